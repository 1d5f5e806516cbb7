package engine

import (
	"cmp"
	"slices"
)

// A Move names a pivot: the variable that enters the basis and the one that leaves.
type Move struct {
	Enter, Leave Var
}

// A Dictionary is a system of equations solved for its basic variables,
// together with an objective.
type Dictionary struct {
	sense     Sense
	objective Form
	penalty   Form   // the objective's multiples of M
	basis     []Var  // by row
	rows      []Form // rows[i] is what basis[i] equals
	nonbasic  []Var  // by column
	epsilons  int    // how many rows the lexicographic rule has perturbed

	sparse *sparse // if set, it stands in for rows: read them with row or allRows
}

// Sense returns the direction in which the objective improves.
func (d Dictionary) Sense() Sense { return d.sense }

// Objective returns the objective row.
func (d Dictionary) Objective() Form { return d.objective }

// Penalty returns the multiples of M that Big-M adds to the objective row. M is
// a symbol, larger than any number. Under every other method they are 0.
func (d Dictionary) Penalty() Form { return d.penalty }

// Basis returns the basic variables by row.
func (d Dictionary) Basis() []Var { return d.basis }

// Nonbasic returns the non-basic variables by column.
func (d Dictionary) Nonbasic() []Var { return d.nonbasic }

// IsBasic reports whether v has a row.
func (d Dictionary) IsBasic(v Var) bool { return slices.Contains(d.basis, v) }

// IsNonbasic reports whether v has a column. A dropped variable has neither.
func (d Dictionary) IsNonbasic(v Var) bool { return slices.Contains(d.nonbasic, v) }

// Row returns what v equals. For a variable that is not basic, that is 0.
func (d Dictionary) Row(v Var) Form {
	if i := slices.Index(d.basis, v); i >= 0 {
		return *d.row(i)
	}
	return Form{}
}

// row returns the i'th row, for reading until the next call.
func (d *Dictionary) row(i int) *Form {
	if d.sparse.isLive() {
		return d.sparse.rowOf(d.basis[i])
	}
	return &d.allRows()[i]
}

func (d *Dictionary) allRows() []Form {
	switch s := d.sparse; {
	case s == nil:
		return d.rows
	case s.isLive():
		return s.writeOut(d.basis)
	}
	return d.sparse.written()
}

// writeOut gives d rows of its own, if a sparse stood in for them.
func (d *Dictionary) writeOut() {
	if d.sparse.isLive() {
		d.objective, d.penalty = d.objective.reduced(), d.penalty.reduced()
	}
	d.rows, d.sparse = d.allRows(), nil
}

// coef returns the coefficient of v in the i'th row, which for unit is its constant.
func (d *Dictionary) coef(i int, v Var) Rat {
	switch s := d.sparse; {
	case s != nil && v == unit:
		return s.constants().ratio(d.basis[i])
	case s.isLive():
		return s.columnOf(v).ratio(d.basis[i])
	}
	return d.row(i).Coef(v)
}

// valueSign returns the sign of the i'th row's constant.
func (d *Dictionary) valueSign(i int) int {
	if d.sparse != nil {
		return int(d.sparse.constants().sign(d.basis[i]))
	}
	return d.rows[i].constant().sign()
}

// Value returns the value of v in the basic solution.
func (d Dictionary) Value(v Var) Rat {
	if i := slices.Index(d.basis, v); i >= 0 {
		return d.coef(i, unit)
	}
	return Rat{}
}

// ValueSign returns the sign of v's value without working it out.
func (d Dictionary) ValueSign(v Var) int {
	if i := slices.Index(d.basis, v); i >= 0 {
		return d.valueSign(i)
	}
	return 0
}

// Negative returns the basic variables below zero, by row. The dictionary is
// feasible when there is none.
func (d Dictionary) Negative() []Var { return d.basicsWithSign(-1) }

// Zero returns the basic variables at zero, by row. The vertex is degenerate
// when there is one.
func (d Dictionary) Zero() []Var { return d.basicsWithSign(0) }

func (d Dictionary) basicsWithSign(sign int) []Var {
	var found []Var
	for i, v := range d.basis {
		if d.valueSign(i) == sign {
			found = append(found, v)
		}
	}
	return found
}

// Gain returns +1 if raising v improves the objective, −1 if that worsens it,
// and 0 if it makes no difference.
func (d Dictionary) Gain(v Var) int { return d.gain(v) }

func (d *Dictionary) gain(v Var) int {
	return d.sense.Sign() * cmp.Or(d.penalty.numerator(v).sign(), d.objective.numerator(v).sign())
}

// Candidates returns the variables that improve the objective, in subscript
// order. A feasible dictionary is optimal when there is none.
func (d Dictionary) Candidates() []Var { return d.candidates(nil) }

// candidates appends those variables to an empty list.
func (d *Dictionary) candidates(found []Var) []Var {
	if found = d.objective.withSign(found, d.sense.Sign()); d.penalty.isZero() {
		return found
	}
	found = slices.DeleteFunc(found, func(v Var) bool { return d.penalty.Sign(v) != 0 })
	found = d.penalty.withSign(found, d.sense.Sign())
	slices.Sort(found)
	return found
}

// restated returns f in terms of the non-basic variables alone.
func (d Dictionary) restated(f Form) Form {
	if d.sparse.isLive() {
		return d.sparse.restated(f, d.basis)
	}
	var s scratch
	made := false
	for i, v := range d.basis {
		if at := f.index(v); at >= 0 {
			change{&f, at, made}.make(&s, d.row(i))
			made = true
		}
	}
	return f
}

// without returns d with the unwanted non-basic variables fixed at zero.
func (d Dictionary) without(unwanted func(Var) bool) Dictionary {
	if d.sparse.isLive() {
		d.sparse.hide(d.nonbasic, unwanted)
	} else {
		d.writeOut()
		d.rows = slices.Clone(d.rows)
		for i, row := range d.rows {
			d.rows[i] = row.without(unwanted)
		}
	}
	d.objective, d.penalty = d.objective.without(unwanted), d.penalty.without(unwanted)
	d.nonbasic = slices.DeleteFunc(slices.Clone(d.nonbasic), unwanted)
	return d
}

// withoutRow returns d less the basic variable v and its row.
func (d Dictionary) withoutRow(v Var) Dictionary {
	i := slices.Index(d.basis, v)
	if !d.sparse.isLive() { // a live one goes on working v out, and nobody asks
		d.writeOut()
		d.rows = slices.Concat(d.rows[:i], d.rows[i+1:])
	}
	d.basis = slices.Concat(d.basis[:i], d.basis[i+1:])
	return d
}
