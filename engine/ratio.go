package engine

import (
	"pivot/engine/internal/exact"
	"pivot/engine/internal/rows"
)

// A limit is a quantity Value + Rate·t that must not become negative as t rises
// from 0. Its Index says which quantity it is.
type limit = rows.Limit

// minimumRatio is the ratio test. Only a quantity that falls can reach zero, so
// t can rise as far as
//
//	min { Value / −Rate : Rate < 0 }
//
// It returns the limits that attain this minimum, in their original order, and
// none if t can rise without end. It overwrites its argument.
//
// Every ratio test in the package is a call of this function:
//
//	caller              t                            the quantities
//	primal method       the entering variable        the basic variables
//	lexicographic rule  the entering variable        their coefficients of one ε
//	dual method         a multiple of the pivot row  the reduced costs
//	range of a cost     the change in that cost      the reduced costs
//	range of a side     the change in that side      the basic variables
func minimumRatio(limits []limit) []limit {
	tied := limits[:0]
	for i := range limits {
		next := &limits[i]
		if next.Rate.Sign() >= 0 {
			continue
		}
		if len(tied) > 0 {
			order := compareRatios(next, &tied[0])
			if order > 0 {
				continue
			}
			if order < 0 {
				tied = tied[:0] // a new minimum
			}
		}
		tied = append(tied, *next)
	}
	return tied
}

// compareRatios returns the sign of a.Value/−a.Rate − b.Value/−b.Rate, where
// both rates are negative. Cross-multiplication avoids reducing the fractions.
func compareRatios(a, b *limit) int {
	return exact.CompareProducts(&b.Value, &a.Rate, &a.Value, &b.Rate)
}

// ratioTest applies the ratio test to the rows xᵢ = bᵢ + aᵢₑxₑ, as the entering
// variable xₑ rises. The indexes in the result are rows.
func (d *Dictionary) ratioTest(enter Var) []limit { return minimumRatio(d.column(enter, nil)) }

// Blocking returns the result of the ratio test: the basic variables that reach
// zero first as enter rises, by row. If there is none, enter can rise without
// end. Several are a tie: those that stay in the basis are left at zero, so the
// next vertex is degenerate.
func (d Dictionary) Blocking(enter Var) []Var {
	var blocking []Var
	for _, tied := range d.ratioTest(enter) {
		blocking = append(blocking, d.basis[tied.Index])
	}
	return blocking
}

// Ratio returns one row's ratio, bᵢ / −aᵢₑ: how far m.Enter can rise before
// m.Leave reaches zero. It reports false if m.Leave does not fall as m.Enter
// rises, and so sets no limit.
func (d Dictionary) Ratio(m Move) (Rat, bool) {
	row := d.Row(m.Leave)
	if row.sign(m.Enter) >= 0 {
		return Rat{}, false
	}
	return Rat{row.numerator(constantTerm).Over(row.numerator(m.Enter).Neg())}, true
}

// stepLength returns the minimum ratio, which is how far enter can rise. It
// reports false if enter can rise without end.
func (d *Dictionary) stepLength(enter Var, index columnIndex) (Rat, bool) {
	tied := minimumRatio(d.column(enter, index))
	if len(tied) == 0 {
		return Rat{}, false
	}
	return d.Ratio(Move{Enter: enter, Leave: d.basis[tied[0].Index]})
}

// Leaving returns the variable that the rule lets leave when enter enters, or
// None if no row limits it.
func (s Step) Leaving(enter Var) Var {
	leave, _ := s.leaving(enter)
	return leave
}

// leaving applies the ratio test and breaks a tie. It returns None and false if
// no row limits enter.
func (s *Step) leaving(enter Var) (Var, bool) {
	tied := s.dict.ratioTest(enter)
	switch len(tied) {
	case 0:
		return None, false
	case 1:
		return s.dict.basis[tied[0].Index], true
	}
	return s.breakTie(tied, enter), true
}

// breakTie chooses the leaving variable among rows with the same ratio.
func (s *Step) breakTie(tied []limit, enter Var) Var {
	d := &s.dict
	switch {
	case s.ruleInForce() == Bland:
		return d.lowestSubscript(tied)
	case d.epsilons > 0:
		return d.lexicographicMinimum(tied, enter)
	case s.options.Ties == ByRow:
		return d.basis[tied[0].Index]
	case s.options.Ties == ByElement:
		// The elements are negative, so the least is the largest in size.
		byElement := func(a, b limit) int { return d.coef(a.Index, enter).Cmp(d.coef(b.Index, enter)) }
		return d.lowestSubscript(minima(tied, byElement))
	}
	return d.lowestSubscript(tied)
}

// lowestSubscript returns the lowest of the basic variables of the tied rows.
func (d *Dictionary) lowestSubscript(tied []limit) Var {
	lowest := d.basis[tied[0].Index]
	for i := range tied {
		lowest = min(lowest, d.basis[tied[i].Index])
	}
	return lowest
}

// minima returns the items that tie for the minimum, in their original order.
// It overwrites its argument.
func minima[T any](items []T, compare func(a, b T) int) []T {
	kept := items[:0]
	for _, item := range items {
		order := 0
		if len(kept) > 0 {
			order = compare(item, kept[0])
		}
		if order < 0 {
			kept = kept[:0]
		}
		if order <= 0 {
			kept = append(kept, item)
		}
	}
	return kept
}
