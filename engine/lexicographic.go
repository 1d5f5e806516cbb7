package engine

// The lexicographic rule prevents cycling by perturbation. It adds a symbol εᵢ
// to the constant of row i, where 1 ≫ ε₁ ≫ ε₂ ≫ … > 0. Pivots keep the rows' ε
// terms linearly independent, so no two rows have the same ratio, and no pivot of
// the perturbed problem is degenerate.

// epsilon returns the variable that stands for the ε of row i, counting from 0.
func epsilon(i int) Var { return firstEpsilon + Var(i) }

// Epsilons returns the number of ε terms: the rows that there were when the
// lexicographic rule perturbed them, or 0 if it has not.
func (d Dictionary) Epsilons() int { return d.epsilons }

// perturbIfNeeded adds the ε terms at the first dictionary from which the
// lexicographic rule is to choose a pivot.
func (s *Step) perturbIfNeeded() {
	if s.state.task == Improve && s.rule.isLexicographic() && s.dict.epsilons == 0 && !s.isScriptedByHand() {
		s.dict.mapRows(func(i int, row Form) Form { return row.plus(+1, epsilon(i)) })
		s.dict.epsilons = len(s.dict.basis)
	}
}

// unperturbed returns d without its ε terms.
func (d Dictionary) unperturbed() Dictionary {
	if d.epsilons > 0 {
		d = d.withoutColumns(func(v Var) bool { return v >= firstEpsilon })
		d.epsilons = 0
	}
	return d
}

// lexicographicMinimum breaks a tie in the ratio test. It repeats the test on
// the tied rows with the coefficients of ε₁ in the place of the constants, then
// with those of ε₂, and so on until one row is left.
func (d *Dictionary) lexicographicMinimum(tied []limit, enter Var) Var {
	for e := 0; e < d.epsilons && len(tied) > 1; e++ {
		for k := range tied {
			row := d.row(tied[k].Index)
			tied[k].Value = row.numerator(epsilon(e))
			tied[k].Rate = row.numerator(enter)
		}
		tied = minimumRatio(tied)
	}
	return d.basis[tied[0].Index]
}
