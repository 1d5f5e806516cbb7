package marking

import (
	"fmt"
	"slices"

	"pivot/engine"
)

// A formulation is the problem in standard form under one kind of Phase I: its
// variables, and the correct tableau from which the work would start.
type formulation struct {
	first   engine.Step        // the engine's first dictionary
	columns []engine.Column    // by variable
	initial tableau            // the numbers of first
	stated  map[engine.Var]row // each objective, before any basic variable is substituted out

	// extraArtificials says that the slack basis is feasible, so that the engine
	// has no Phase I, but that each row has been given an artificial variable
	// anyway, as a student might do.
	extraArtificials bool
}

// singleAuxiliary is the variable x₀ that engine.Single subtracts from every row.
const singleAuxiliary engine.Var = 0

// formulations returns the formulation that the options ask for, and then the
// others that a student may have chosen.
func formulations(p *engine.Problem, given engine.Options) []*formulation {
	// The student chooses the pivots, so the lesson's script does not apply.
	given.Script = nil
	given.Ruled = 0
	variants := []engine.Options{given}
	for _, phaseOne := range []engine.PhaseOne{engine.Needed, engine.All, engine.Single} {
		if phaseOne != given.PhaseOne || given.Basis != nil {
			other := given
			other.PhaseOne = phaseOne
			other.Basis = nil
			variants = append(variants, other)
		}
	}

	var all []*formulation
	for _, options := range variants {
		first, err := engine.Start(p, options)
		if err != nil {
			continue // only a named basis can fail, and the plan has checked it
		}
		for first.Kind().IsSetUp() {
			first, _ = first.Next()
		}
		all = append(all, newFormulation(first, false))
		if first.Phase() == 2 && options.Basis == nil && options.PhaseOne == engine.All {
			all = append(all, newFormulation(first, true))
		}
	}
	return all
}

// newFormulation copies the engine's first dictionary into a tableau.
func newFormulation(first engine.Step, extraArtificials bool) *formulation {
	std := first.Standard()
	dict := first.Dictionary()
	f := &formulation{first: first, columns: slices.Clone(std.Columns), extraArtificials: extraArtificials}
	if extraArtificials {
		for i := range std.Rows {
			f.columns = append(f.columns, engine.Column{Name: fmt.Sprint("a", i+1), Role: engine.Artificial, Row: i})
		}
	}

	// The constraint rows.
	f.initial = tableau{slices.Clone(dict.Basis()), map[engine.Var]row{}}
	for i, basic := range dict.Basis() {
		r := f.rowFor(dict.Value(basic), dict.Row(basic).Terms())
		r.set(basic, one)
		if extraArtificials {
			if std.Rows[i].Flipped && r.rhs().IsZero() {
				r = r.times(one.Neg()) // back to the ≥ constraint that was written
			}
			// The row's artificial variable is basic, in place of its slack.
			basic = engine.Var(len(std.Columns) + i)
			r.set(basic, one)
			f.initial.basis[i] = basic
		}
		f.initial.rows[basic] = r
	}

	// The two objective rows.
	var sumOfArtificials []engine.Term
	for _, v := range f.vars(f.isArtificial) {
		sumOfArtificials = append(sumOfArtificials, engine.Term{Var: v, Coef: one})
	}
	objective := std.Equations.Objective
	f.stated = map[engine.Var]row{
		originalObjective: f.rowFor(objective.Constant, objective.Terms),
		phaseOneObjective: f.rowFor(engine.Rat{}, sumOfArtificials),
	}
	for key, r := range f.stated {
		f.initial.rows[key] = f.initial.substituteBasics(r)
	}
	return f
}

func (f *formulation) zeroRow() row { return make(row, len(f.columns)+1) }

// rowFor turns the dictionary row y = constant + terms into the tableau row
// y − terms = constant. It leaves out the coefficient of y.
func (f *formulation) rowFor(constant engine.Rat, terms []engine.Term) row {
	r := f.zeroRow()
	r.set(engine.None, constant)
	for _, term := range terms {
		r.set(term.Var, term.Coef.Neg())
	}
	return r
}

func (f *formulation) problem() *engine.Problem { return f.first.Standard().Problem }

func (f *formulation) numConstraints() int { return len(f.initial.basis) }

// vars returns the variables that pass a test, in subscript order.
func (f *formulation) vars(test func(engine.Var) bool) []engine.Var {
	var found []engine.Var
	for v := range engine.Var(len(f.columns)) {
		if test(v) {
			found = append(found, v)
		}
	}
	return found
}

func (f *formulation) isArtificial(v engine.Var) bool { return f.columns[v].Role == engine.Artificial }

func (f *formulation) isNonArtificial(v engine.Var) bool { return !f.isArtificial(v) }

// isAdded reports whether v is a slack, surplus or artificial variable.
func (f *formulation) isAdded(v engine.Var) bool { return f.columns[v].Role != engine.Original }

func (f *formulation) hasPhaseOne() bool { return len(f.vars(f.isArtificial)) > 0 }

// hasSingleAuxiliary reports whether Phase I uses the one variable singleAuxiliary.
func (f *formulation) hasSingleAuxiliary() bool {
	return len(f.columns) > 0 && f.isArtificial(singleAuxiliary) && f.columns[singleAuxiliary].Row < 0
}

// improvement returns +1 if raising v improves an objective of t, −1 if that
// worsens it, and 0 if it makes no difference.
func (f *formulation) improvement(t tableau, objective, v engine.Var) int {
	sense := engine.Min
	if objective == originalObjective {
		sense = f.problem().Sense
	}
	return -sense.Sign() * t.rows[objective].at(v).Sign() // the row holds −c̄ⱼ
}

// enteringCandidates returns the non-artificial variables that improve an objective.
func (f *formulation) enteringCandidates(t tableau, objective engine.Var) []engine.Var {
	return f.vars(func(v engine.Var) bool {
		return f.isNonArtificial(v) && !t.isBasic(v) && f.improvement(t, objective, v) > 0
	})
}

func (f *formulation) positiveArtificials(t tableau) []engine.Var {
	return t.basicVars(func(v engine.Var) bool { return f.isArtificial(v) && t.value(v).Sign() > 0 })
}

// noPositiveArtificial reports whether Phase I has reached its aim in t.
func (f *formulation) noPositiveArtificial(t tableau) bool { return len(f.positiveArtificials(t)) == 0 }

// basicSolution returns the values of the problem's own variables. A variable
// that the standard form shifts or splits is put together from its parts.
func (f *formulation) basicSolution(t tableau) []engine.Rat {
	var point []engine.Rat
	for _, part := range f.first.Standard().Parts {
		x := part.Constant
		for _, term := range part.Terms {
			x = x.Add(term.Coef.Mul(t.value(term.Var)))
		}
		point = append(point, x)
	}
	return point
}

// solve returns the last step of the engine's own run, which has the true
// status and optimum of the problem.
func (f *formulation) solve() engine.Step {
	// Whatever the settings, the run must reach a verdict.
	options := f.first.Options()
	options.Rule = engine.Dantzig
	options.StopOnCycle = false
	options.MaxPivots = 0
	first, err := engine.Start(f.problem(), options)
	if err != nil {
		first = f.first // not expected: the same problem and basis have been started before
	}
	return first.End()
}
