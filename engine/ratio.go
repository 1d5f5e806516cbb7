package engine

import "slices"

// Ratio returns how far m.Enter can rise before m.Leave reaches zero. It
// reports false if m.Leave does not fall as m.Enter rises, and so sets no limit.
func (d Dictionary) Ratio(m Move) (Rat, bool) {
	row := d.Row(m.Leave)
	if row.Sign(m.Enter) >= 0 {
		return Rat{}, false
	}
	return row.numerator(unit).over(row.numerator(m.Enter)).Neg(), true
}

// Blocking returns the basic variables that reach zero first as enter rises,
// by row. None means that enter can rise without end. Several are a tie: those
// that stay in the basis are left at zero, so the next vertex is degenerate.
func (d Dictionary) Blocking(enter Var) []Var { return d.blocking(nil, enter) }

// blocking appends those variables to an empty list. A row's denominator cancels
// from its ratio, so only numerators are read.
func (d *Dictionary) blocking(tied []Var, enter Var) []Var {
	var lowest limit
	if s := d.sparse; s.isLive() {
		column, values := s.columnOf(enter), s.constants()
		for _, v := range d.basis {
			if column.sign(v) < 0 {
				tied = lowest.meet(tied, v, values.at(v), column.at(v))
			}
		}
		return tied
	}
	rows := d.allRows()
	for i := range rows {
		row := &rows[i]
		if at := row.index(enter); at >= 0 && row.words[at] < 0 {
			tied = lowest.meet(tied, d.basis[i], row.constant(), row.at(at))
		}
	}
	return tied
}

// A limit is the ratio −value/rate, where the rate is negative.
type limit struct{ value, rate integer }

// meet takes one more row into a ratio test, in which l is the least ratio so
// far and the tied rows have it.
func (l *limit) meet(tied []Var, v Var, value, rate integer) []Var {
	order := -1
	if len(tied) > 0 {
		order = compareProducts(l.value, rate, value, l.rate)
	}
	if order < 0 {
		tied, l.value, l.rate = tied[:0], value, rate
	}
	if order <= 0 {
		tied = append(tied, v)
	}
	return tied
}

// leastRatio keeps the rows in which (coefficient of top) / −(coefficient of
// enter) is least.
func (d Dictionary) leastRatio(rows []int, top, enter Var) []int {
	return least(rows, func(i, k int) int {
		a, b := d.rows[i], d.rows[k]
		return compareProducts(b.numerator(top), a.numerator(enter), a.numerator(top), b.numerator(enter))
	})
}

// least keeps, in place and in order, the items that tie for the minimum.
func least[T int | Var](items []T, compare func(a, b T) int) []T {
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

// Epsilons returns the number of ε terms: the rows that there were when the
// lexicographic rule perturbed them, or 0 if it has not.
func (d Dictionary) Epsilons() int { return d.epsilons }

// perturbed adds εi to row i, where ε1 ≫ ε2 ≫ … > 0. No two rows then have
// the same ratio, because their ε terms stay linearly independent.
func (d Dictionary) perturbed() Dictionary {
	d.writeOut()
	rows := make([]Form, len(d.rows))
	for i, row := range d.rows {
		rows[i] = row.plus(+1, firstEpsilon+Var(i))
	}
	d.rows, d.epsilons = rows, len(rows)
	return d
}

func (d Dictionary) unperturbed() Dictionary {
	if d.epsilons > 0 {
		d = d.without(func(v Var) bool { return v >= firstEpsilon })
		d.epsilons = 0
	}
	return d
}

// leastPerturbed breaks a tie in the ratio test by ε1, then by ε2, and so on.
func (d Dictionary) leastPerturbed(tied []Var, enter Var) Var {
	rows := make([]int, len(tied))
	for k, v := range tied {
		rows[k] = slices.Index(d.basis, v)
	}
	for e := 0; e < d.epsilons && len(rows) > 1; e++ {
		rows = d.leastRatio(rows, firstEpsilon+Var(e), enter)
	}
	return d.basis[rows[0]]
}
