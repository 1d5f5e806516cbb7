package engine

import (
	"slices"
	"strconv"
	"strings"
)

// Dual returns the dual problem. Each side of a constraint gets a variable,
// whose optimal value is that side's dual value, and so does each bound that is
// more than a sign. Each variable gets a constraint, which bears its name.
func (p *Problem) Dual() *Problem {
	dual := &Problem{Sense: Max + Min - p.Sense, Objective: Objective{Constant: p.Objective.Constant}}
	rows := slices.Clone(p.Constraints)
	for j, v := range p.Variables {
		sign, rest := v.split()
		cost := At(Coef(p.Objective.Terms, Var(j)))
		c := Constraint{Name: v.Name, Interval: Interval{cost, cost}}
		if sign*p.Sense.Sign() > 0 {
			c.Upper = Bound{}
		} else if sign != 0 {
			c.Lower = Bound{}
		}
		dual.Constraints = append(dual.Constraints, c)
		if rest.Relation() != Free {
			rows = append(rows, Constraint{Terms: []Term{{Var(j), Int(1)}}, Interval: rest})
		}
	}

	stem := p.dualStem()
	add := func(row Constraint, side Rat, sign Interval) {
		y := Var(len(dual.Variables))
		dual.Variables = append(dual.Variables, Variable{stem + strconv.Itoa(int(y)+1), sign})
		dual.Objective.Terms = append(dual.Objective.Terms, Term{y, side})
		for _, t := range row.Terms {
			dual.Constraints[t.Var].Terms = append(dual.Constraints[t.Var].Terms, Term{y, t.Coef})
		}
	}
	// Raising an upper side helps the objective, and raising a lower one hurts it.
	upper, lower := NonNegative(), Interval{Upper: At(Rat{})}
	if p.Sense == Min {
		upper, lower = lower, upper
	}
	var twoSided []Constraint
	for _, row := range rows {
		switch row.Relation() {
		case Equal:
			add(row, row.Side(), Interval{})
		case AtLeast:
			add(row, row.Side(), lower)
		case Between:
			twoSided = append(twoSided, row)
			fallthrough
		case AtMost:
			add(row, row.Side(), upper)
		}
	}
	for _, row := range twoSided {
		add(row, row.Lower.Value, lower)
	}
	dual.Objective.Terms = Collect(dual.Objective.Terms)
	return dual
}

// split parts a variable's bounds into a sign, which is 0 if it has none, and the rest.
func (i Interval) split() (sign int, rest Interval) {
	switch {
	case i.Lower.Finite && i.Lower.Value.IsZero():
		return +1, Interval{Upper: i.Upper}
	case i.Upper.Finite && i.Upper.Value.IsZero():
		return -1, Interval{Lower: i.Lower}
	}
	return 0, i
}

// dualStem returns a letter for the dual variables that no numbered variable has.
func (p *Problem) dualStem() string {
	for _, stem := range []string{"y", "x", "u"} {
		if !slices.ContainsFunc(p.Variables, func(v Variable) bool {
			return strings.EqualFold(strings.TrimRight(v.Name, "0123456789"), stem) && len(v.Name) > 1
		}) {
			return stem
		}
	}
	return "λ"
}

// Transposed returns the dual of the step's dictionary, as a step to show and
// not to go on from. Each variable gives its place to its partner, which is
// basic where it is not. With z = z₀ + Σ cⱼxⱼ and xᵢ = bᵢ + Σ aᵢⱼxⱼ, the dual of
// a maximum is
//
//	min z₀ + Σ bᵢyᵢ,  where  yⱼ = −cⱼ − Σ aᵢⱼyᵢ
//
// and for a minimum b and c change sign. Under Big-M the artificial columns are
// left out, and the dual is right only once no artificial variable is basic.
func (s Step) Transposed() Step {
	d, sign := s.dict.unperturbed(), Int(int64(s.dict.sense.Sign()))
	if s.std.Penalty != nil {
		d = d.without(func(v Var) bool { return s.std.isArtificial(v) && !d.IsBasic(v) })
	}
	var costs []Term
	columns := map[Var][]Term{}
	for i, basic := range d.basis {
		costs = append(costs, Term{basic, d.row(i).Constant().Mul(sign)})
		for _, t := range d.row(i).Terms() {
			columns[t.Var] = append(columns[t.Var], Term{basic, t.Coef.Neg()})
		}
	}
	dual := Dictionary{sense: Max + Min - d.sense, objective: newForm(d.objective.Constant(), Collect(costs)), basis: d.nonbasic, nonbasic: d.basis}
	for _, v := range d.nonbasic {
		dual.rows = append(dual.rows, newForm(d.objective.Coef(v).Mul(sign).Neg(), Collect(columns[v])))
	}
	p := &Problem{Sense: dual.sense}
	std := &Standard{Problem: p, Equations: p, Columns: s.std.partners(d.sense)}
	return Step{std: std, options: &Options{}, kind: Started, phase: 2, number: s.number, dict: dual, move: Move{None, None}, task: Finished}
}

// partners names the dual's variables. A slack's partner is its row's dual
// value, or yᵢ_n if that is the negative; any other's is a slack of the dual.
func (std *Standard) partners(sense Sense) []Column {
	names, stem := newNamer(std.Equations), std.Problem.dualStem()
	partners, slacks := make([]Column, len(std.Columns)), 0
	for v, c := range std.Columns {
		if c.Role == Original || c.Role == Artificial {
			slacks++
			partners[v] = Column{names.fresh("v" + strconv.Itoa(slacks)), Slack, -1}
			continue
		}
		name := stem + strconv.Itoa(c.Row+1)
		if isUpper := (c.Role == Slack) != std.Rows[c.Row].Flipped; isUpper != (sense == Max) {
			name += "_n"
		}
		partners[v] = Column{names.fresh(name), Original, -1}
	}
	return partners
}
