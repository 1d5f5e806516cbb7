package engine

import (
	"cmp"
	"slices"
)

// Collect returns the same sum in ascending order of Var, with like terms
// added up and zeros left out.
func Collect(terms []Term) []Term {
	sorted := slices.Clone(terms)
	slices.SortFunc(sorted, func(a, b Term) int { return cmp.Compare(a.Var, b.Var) })
	sum := sorted[:0]
	for _, t := range sorted {
		if last := len(sum) - 1; last >= 0 && sum[last].Var == t.Var {
			sum[last].Coef = sum[last].Coef.Add(t.Coef)
		} else {
			sum = append(sum, t)
		}
	}
	return slices.Clip(slices.DeleteFunc(sum, func(t Term) bool { return t.Coef.IsZero() }))
}

// Coef returns the coefficient of v in a collected list of terms.
func Coef(terms []Term, v Var) Rat {
	if i, ok := slices.BinarySearchFunc(terms, v, func(t Term, v Var) int { return cmp.Compare(t.Var, v) }); ok {
		return terms[i].Coef
	}
	return Rat{}
}

// dot returns the value of a sum of terms at a point, given by variable.
func dot(terms []Term, point []Rat) Rat {
	var sum Rat
	for _, t := range terms {
		sum = sum.Add(t.Coef.Mul(point[t.Var]))
	}
	return sum
}

// scaled returns a new list with each term multiplied by a number.
func scaled(terms []Term, by Rat) []Term {
	product := make([]Term, len(terms))
	for i, t := range terms {
		product[i] = Term{Var: t.Var, Coef: t.Coef.Mul(by)}
	}
	return product
}
