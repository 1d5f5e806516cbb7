package engine

import "slices"

// multipliers returns y, by row, such that yᵀA_B = c_B for the given cost. Then
// every column's coefficient in the restated cost is c̄ⱼ = cⱼ − yᵀAⱼ.
//
// A row with a variable of its own, whose column is ±1 there and 0 elsewhere,
// gives its y away: y = ±(c − c̄). A sparse can tell c̄ even of one that has been
// dropped. The others are solved for.
func (s Step) multipliers(cost, restated Form) []Rat {
	std := s.std
	y, known := make([]Rat, len(std.Rows)), make([]bool, len(std.Rows))
	for _, i := range s.redundant {
		known[i] = true
	}
	present := std.marks(slices.Concat(s.dict.basis, s.dict.nonbasic))
	if sparse := s.dict.sparse; sparse != nil && slices.Contains(present, false) {
		cost = cost.without(func(v Var) bool { return v >= 0 && !present[v] })
		restated = sparse.unhidden().restated(cost, s.dict.basis)
		for v := range Var(len(present)) {
			present[v] = sparse.holds(v)
		}
	}
	for j, c := range std.Columns {
		if v := Var(j); c.Row >= 0 && present[v] {
			y[c.Row], known[c.Row] = cost.Coef(v).Sub(restated.Coef(v)), true
			if c.Role == Surplus {
				y[c.Row] = y[c.Row].Neg()
			}
		}
	}
	if !slices.Contains(known, false) {
		return y
	}

	// One equation a basic column, in the unknown multipliers: Σ aᵢⱼyᵢ − cⱼ = 0.
	constants, terms := make([]Rat, len(std.Columns)), make([][]Term, len(std.Columns))
	basic := std.marks(s.dict.basis)
	for i, c := range std.Equations.Constraints {
		for _, t := range c.Terms {
			if basic[t.Var] && known[i] {
				constants[t.Var] = constants[t.Var].Add(t.Coef.Mul(y[i]))
			} else if basic[t.Var] {
				terms[t.Var] = append(terms[t.Var], Term{Var(i), t.Coef})
			}
		}
	}
	var equations []Form
	for _, v := range s.dict.basis {
		if len(terms[v]) > 0 {
			equations = append(equations, newForm(constants[v].Sub(cost.Coef(v)), terms[v]))
		}
	}
	solve(equations, y)
	return y
}

// solve sets the unknowns of a consistent system of equations. Taking the
// shortest equation first keeps a sparse system sparse.
func solve(equations []Form, unknowns []Rat) {
	type solution struct {
		v   Var
		row Form
	}
	var solved []solution
	for len(equations) > 0 {
		shortest := 0
		for i, f := range equations {
			if len(f.vars) < len(equations[shortest].vars) {
				shortest = i
			}
		}
		f := equations[shortest]
		equations = slices.Delete(equations, shortest, shortest+1)
		for v := range f.numerators() {
			solved = append(solved, solution{v, f.solvedFor(v)})
			substituteAll(equations, v, solved[len(solved)-1].row)
			break
		}
	}
	for _, s := range slices.Backward(solved) {
		unknowns[s.v] = s.row.Constant().Add(dot(s.row.Terms(), unknowns))
	}
}

// unflipped turns multipliers of the equations into multipliers of the rows as
// they stood before any was multiplied by −1.
func (std *Standard) unflipped(y []Rat) []Rat {
	for i, row := range std.Rows {
		if row.Flipped {
			y[i] = y[i].Neg()
		}
	}
	return y
}

// byConstraint adds up multipliers of the equations by the constraint that each
// came from. Those of upper bounds are left to the variables' own intervals.
func (std *Standard) byConstraint(y []Rat) []Rat {
	sum := make([]Rat, len(std.Problem.Constraints))
	for i, weight := range std.unflipped(y) {
		if c := std.Rows[i].Constraint; c >= 0 {
			sum[c] = sum[c].Add(weight)
		}
	}
	return sum
}
