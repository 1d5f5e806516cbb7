package engine

import "slices"

// A pricing is an objective together with its reduced costs at some basis.
type pricing struct {
	cost     Form   // c
	reduced  Form   // c̄, which is c in terms of the non-basic variables
	isPriced []bool // by variable: whether c̄ is known, as it is unless the variable was dropped
}

// multipliers returns the simplex multipliers of a cost, by row: the y for which
// yᵀA_B = c_B. The reduced costs, which the caller supplies, are then
//
//	c̄ⱼ = cⱼ − yᵀAⱼ
//
// The multiplier of a row that was dropped as redundant is 0.
func (s *Step) multipliers(cost, reduced Form) []Rat {
	std := s.std
	y := make([]Rat, len(std.Rows))
	isKnown := make([]bool, len(std.Rows))
	for _, i := range s.phase.redundantRows {
		isKnown[i] = true
	}

	// The column of a slack, surplus or artificial variable is ±1 in its own
	// row i and 0 elsewhere, so yᵢ = ±(cⱼ − c̄ⱼ).
	p := pricing{cost: cost, reduced: reduced, isPriced: std.setOf(slices.Concat(s.dict.basis, s.dict.nonbasic))}
	s.dict.priceDroppedColumns(&p)
	for j, column := range std.Columns {
		if column.Row < 0 || !p.isPriced[j] {
			continue
		}
		multiplier := p.cost.Coef(Var(j)).Sub(p.reduced.Coef(Var(j)))
		if column.Role == Surplus {
			multiplier = multiplier.Neg()
		}
		y[column.Row] = multiplier
		isKnown[column.Row] = true
	}

	if slices.Contains(isKnown, false) {
		solveSystem(s.multiplierEquations(cost, y, isKnown), y)
	}
	return y
}

// multiplierEquations returns yᵀAⱼ − cⱼ = 0 for each basic variable j, as
// equations in the yᵢ that are not known yet. Variable i stands for yᵢ.
func (s *Step) multiplierEquations(cost Form, y []Rat, isKnown []bool) []Form {
	std := s.std
	isBasic := std.setOf(s.dict.basis)
	knownSums := make([]Rat, len(std.Columns))
	unknownTerms := make([][]Term, len(std.Columns))
	for i, c := range std.Equations.Constraints {
		for _, t := range c.Terms {
			switch {
			case !isBasic[t.Var]:
			case isKnown[i]:
				knownSums[t.Var] = knownSums[t.Var].Add(t.Coef.Mul(y[i]))
			default:
				unknownTerms[t.Var] = append(unknownTerms[t.Var], Term{Var: Var(i), Coef: t.Coef})
			}
		}
	}

	var equations []Form
	for _, v := range s.dict.basis {
		if len(unknownTerms[v]) > 0 {
			equations = append(equations, newForm(knownSums[v].Sub(cost.Coef(v)), unknownTerms[v]))
		}
	}
	return equations
}

// unflipped turns multipliers of the equations into multipliers of the rows as
// they stood before any was multiplied by −1. It overwrites y.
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
