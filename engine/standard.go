package engine

import "slices"

// A Role says what a variable of the standard form stands for.
type Role int

// The roles of variables.
const (
	Original   Role = iota // a variable of the problem, or a part of one
	Slack                  // what a ≤ row has to spare
	Surplus                // what a ≥ row has in excess
	Artificial             // how far a row is from holding; the auxiliary variable too
)

// A Column describes a variable of the standard form.
type Column struct {
	Name string
	Role Role
	Row  int // the row that it was added to, or −1
}

// A Row says where an equation of the standard form came from.
type Row struct {
	Constraint int  // the problem's constraint, or −1 for a variable's upper bound
	Bounded    Var  // that variable of the problem, or None
	Added      bool // an upper bound or a second side, after the problem's own rows
	Flipped    bool // multiplied by −1
}

// A Part writes a variable of the problem in the variables of the standard form.
type Part struct {
	Constant Rat
	Terms    []Term
}

// A Standard is a problem brought to the form Ax = b, x ≥ 0, with a record of
// how it got there. Every step of a run shares one.
type Standard struct {
	Problem *Problem // as stated
	Columns []Column // by Var, in subscript order
	Rows    []Row
	Parts   []Part // by variable of the problem

	// Equations holds A, b and the problem's objective, over all the Columns.
	Equations *Problem

	// Auxiliary is Equations with Phase I's objective, or nil if there is no Phase I.
	Auxiliary *Problem

	// Penalty holds the multiples of M in the objective, under BigM.
	Penalty []Term

	// Method is the one that the run uses on the problem's own objective, and
	// PhaseOne the way in which it finds a start. They differ from the options
	// when the dual method cannot start.
	Method   Method
	PhaseOne PhaseOne

	stages    []stage
	variables []Variable // by column; each stage has as many as there were then
	first     Dictionary // without its objective
	redundant []int      // the rows that a named basis does without
}

// A stage is the problem as one set-up step leaves it.
type stage struct {
	kind    Kind
	problem *Problem
}

// standardize runs the problem through each conversion in turn.
func standardize(p *Problem, o Options) *Standard {
	std := &Standard{Problem: p, PhaseOne: o.PhaseOne, stages: []stage{{Stated, p}}}
	if o.Method == Dual {
		std.PhaseOne = DualFirst
	}
	names := newNamer(p)
	asInequalities := (std.PhaseOne == Single || std.PhaseOne == DualFirst) && o.Basis == nil

	std.addRows(asInequalities)
	std.substituteVariables(names)
	slackBasisWillDo := std.slackBasisIsFeasible()
	switch {
	case o.Basis != nil:
	case asInequalities || slackBasisWillDo:
		std.flip(func(c Constraint) bool { return c.Relation() == AtLeast })
	default:
		std.flip(func(c Constraint) bool { return c.Side().Sign() < 0 })
	}
	inequalities := std.Equations
	std.addSlacks(names, o)
	if o.Method == Dual && (o.Basis != nil || std.slackBasisIsDualFeasible()) {
		std.Method = Dual
	}
	switch {
	case o.Basis != nil || slackBasisWillDo || std.Method == Dual:
	case std.PhaseOne == DualFirst:
		std.poseUnitCosts(o.Aim)
	case asInequalities:
		std.addAuxiliary(names, o)
	default:
		std.addArtificials(names, o, inequalities)
	}
	return std
}

// record makes p the present form, and a set-up step if it differs from the last.
func (std *Standard) record(kind Kind, p *Problem, changed bool) {
	std.Equations = p
	if changed {
		std.stages = append(std.stages, stage{kind, p})
	}
}

// draft returns a copy of the present form whose constraints may be changed.
func (std *Standard) draft() *Problem {
	p := *std.Equations
	p.Constraints = slices.Clone(p.Constraints)
	return &p
}

// addRows leaves every row one relation, and makes rows of upper bounds. The
// bound x ≤ 0 is a sign, not a row.
func (std *Standard) addRows(splitEqualities bool) {
	p := *std.Problem
	isTwoSided := func(c Constraint) bool { return c.Relation() == Between || c.Relation() == Equal && splitEqualities }
	isCapped := func(v Variable) bool { return v.Upper.Finite && (v.Lower.Finite || !v.Upper.Value.IsZero()) }
	capped := count(p.Variables, isCapped)
	added := capped + count(p.Constraints, isTwoSided)
	p.Constraints, std.Rows = slices.Grow([]Constraint(nil), len(p.Constraints)+added), slices.Grow(std.Rows, len(p.Constraints)+added)
	add := func(c Constraint, row Row) {
		p.Constraints, std.Rows = append(p.Constraints, c), append(std.Rows, row)
	}
	for i, c := range std.Problem.Constraints {
		if isTwoSided(c) {
			c.Lower = Bound{}
		}
		if c.Relation() != Free {
			add(c, Row{Constraint: i, Bounded: None})
		}
	}
	if capped > 0 {
		p.Variables = slices.Clone(p.Variables)
	}
	for j, v := range p.Variables {
		if isCapped(v) {
			bound := Constraint{v.Name, []Term{{Var(j), Int(1)}}, Interval{Upper: v.Upper}}
			add(bound, Row{Constraint: -1, Bounded: Var(j), Added: true})
			p.Variables[j].Upper = Bound{Finite: !v.Lower.Finite && v.Upper.Value.Sign() < 0}
		}
	}
	for i, c := range std.Problem.Constraints {
		if isTwoSided(c) {
			c.Upper = Bound{}
			add(c, Row{Constraint: i, Bounded: None, Added: true})
		}
	}
	std.record(RowsAdded, &p, added > 0)
}

func count[T Variable | Constraint](items []T, counts func(T) bool) (n int) {
	for _, item := range items {
		n += bit(counts(item))
	}
	return n
}

// substituteVariables writes each variable in non-negative ones.
func (std *Standard) substituteVariables(names *namer) {
	old := std.Equations.Variables
	// There is room for a slack and an artificial variable in every row.
	most := len(old) + count(old, func(v Variable) bool { return v.Relation() == Free }) + 2*len(std.Rows)
	std.Columns, std.variables, std.Parts = slices.Grow(std.Columns, most), slices.Grow(std.variables, most), slices.Grow(std.Parts, len(old))
	add := func(name string, sign int64) Term {
		return Term{std.addColumn(Column{name, Original, -1}), Int(sign)}
	}
	for _, v := range old {
		var part Part
		switch {
		case v.IsNonNegative():
			part.Terms = []Term{add(v.Name, +1)}
		case v.Lower.Finite:
			part = Part{v.Lower.Value, []Term{add(names.fresh(v.Name+"_p"), +1)}}
		case v.Upper.Finite:
			part.Terms = []Term{add(names.fresh(v.Name+"_n"), -1)}
		default:
			part.Terms = []Term{add(names.fresh(v.Name+"_p"), +1), add(names.fresh(v.Name+"_n"), -1)}
		}
		std.Parts = append(std.Parts, part)
	}
	if slices.ContainsFunc(old, func(v Variable) bool { return !v.IsNonNegative() }) {
		std.record(Substituted, std.rewritten(), true)
	}
}

// rewritten returns the present form with each variable replaced by its part.
func (std *Standard) rewritten() *Problem {
	rewrite := func(terms []Term) (constant Rat, sum []Term) {
		sum = slices.Grow(sum, len(terms))
		for _, t := range terms {
			part := std.Parts[t.Var]
			constant = constant.Add(t.Coef.Mul(part.Constant))
			for _, u := range part.Terms {
				sum = append(sum, Term{u.Var, u.Coef.Mul(t.Coef)})
			}
		}
		return constant, sum
	}
	p := std.draft()
	constant, terms := rewrite(p.Objective.Terms)
	p.Variables, p.Objective.Constant, p.Objective.Terms = slices.Clip(std.variables), p.Objective.Constant.Add(constant), terms
	for i, c := range p.Constraints {
		constant, terms := rewrite(c.Terms)
		p.Constraints[i] = Constraint{c.Name, terms, c.mapped(func(b Rat) Rat { return b.Sub(constant) })}
	}
	return p
}

func (std *Standard) addColumn(c Column) Var {
	std.Columns, std.variables = append(std.Columns, c), append(std.variables, Variable{c.Name, NonNegative()})
	return Var(len(std.Columns) - 1)
}

// slackBasisIsFeasible reports whether every row has a slack and holds at the origin.
func (std *Standard) slackBasisIsFeasible() bool {
	return !slices.ContainsFunc(std.Equations.Constraints, func(c Constraint) bool {
		return c.Relation() == Equal || !c.Contains(Rat{})
	})
}

// flip multiplies the chosen rows by −1.
func (std *Standard) flip(chosen func(Constraint) bool) {
	if !slices.ContainsFunc(std.Equations.Constraints, chosen) {
		return
	}
	p := std.draft()
	for i, c := range p.Constraints {
		if chosen(c) {
			p.Constraints[i], std.Rows[i].Flipped = negated(c), true
		}
	}
	std.record(Flipped, p, true)
}

func negated(c Constraint) Constraint {
	return Constraint{c.Name, scaled(c.Terms, Int(-1)), Interval{c.Upper, c.Lower}.mapped(Rat.Neg)}
}

// addTo gives row i of the draft p a new variable of its own.
func (std *Standard) addTo(p *Problem, i int, c Column) Var {
	v, coef := std.addColumn(c), Int(1)
	if c.Role == Surplus {
		coef = Int(-1)
	}
	row := &p.Constraints[i]
	p.Variables, row.Terms = slices.Clip(std.variables), slices.Concat(row.Terms, []Term{{v, coef}})
	row.Interval = Interval{At(row.Side()), At(row.Side())}
	return v
}

// addSlacks turns each inequality into an equation.
func (std *Standard) addSlacks(names *namer, o Options) {
	p, before := std.draft(), len(std.Columns)
	slack, surplus := names.slackSeries(o, len(p.Constraints))
	for i, c := range p.Constraints {
		if r := c.Relation(); r == AtMost {
			std.addTo(p, i, Column{slack(i), Slack, i})
		} else if r == AtLeast {
			std.addTo(p, i, Column{surplus(i), Surplus, i})
		}
	}
	std.record(SlacksAdded, p, len(std.Columns) > before)
}

// addArtificials gives a variable that can start in the basis to each row that
// has none, or under All to every row.
func (std *Standard) addArtificials(names *namer, o Options, inequalities *Problem) {
	p := std.draft()
	name := names.artificialSeries(o, len(p.Constraints))
	needsOne := func(c Constraint) bool { return o.PhaseOne == All || c.Relation() != AtMost }
	sum := slices.Grow([]Term(nil), count(inequalities.Constraints, needsOne))
	for i, c := range inequalities.Constraints {
		if needsOne(c) {
			sum = append(sum, Term{std.addTo(p, i, Column{name(i), Artificial, i}), Int(1)})
		}
	}
	if o.PhaseOne != BigM {
		std.poseAuxiliary(p, sum, o.Aim)
		return
	}
	std.Penalty = scaled(sum, Int(int64(-p.Sense.Sign())))
	std.record(ArtificialsAdded, p, true)
}

// addAuxiliary subtracts one variable from every row. It has the lowest
// subscript, so every other variable moves up by one.
func (std *Standard) addAuxiliary(names *namer, o Options) {
	p, name := std.draft(), names.auxiliary(o)
	std.Columns = slices.Insert(std.Columns, 0, Column{name, Artificial, -1})
	p.Variables = slices.Concat([]Variable{{name, NonNegative()}}, p.Variables)
	movedUp := func(terms []Term, first ...Term) []Term {
		for _, t := range terms {
			first = append(first, Term{t.Var + 1, t.Coef})
		}
		return first
	}
	for j, part := range std.Parts {
		std.Parts[j].Terms = movedUp(part.Terms)
	}
	for i, c := range p.Constraints {
		p.Constraints[i].Terms = movedUp(c.Terms, Term{0, Int(-1)})
	}
	p.Objective.Terms = movedUp(p.Objective.Terms)
	std.poseAuxiliary(p, []Term{{0, Int(1)}}, o.Aim)
}

// poseAuxiliary sets Phase I the task of bringing sum down to zero.
func (std *Standard) poseAuxiliary(p *Problem, sum []Term, aim Aim) {
	aux := *p
	aux.Sense, aux.Objective = Min, Objective{Terms: sum}
	if aim == MaxNegative || aim == AsProblem && p.Sense == Max {
		aux.Sense, aux.Objective.Terms = Max, scaled(sum, Int(-1))
	}
	std.Equations, std.Auxiliary = p, &aux
	std.stages = append(std.stages, stage{ArtificialsAdded, &aux})
}

// isArtificial accepts any Var that a Form may hold.
func (std *Standard) isArtificial(v Var) bool {
	return v >= 0 && v < firstEpsilon && std.Columns[v].Role == Artificial
}
