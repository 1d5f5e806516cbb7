package rows

import (
	"slices"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
)

// Immutable is a Store that never changes. Each edit returns a new list, which
// shares the memory of the rows that stay the same.
type Immutable []linear.Form

// Row implements Store.
func (rows Immutable) Row(i int) *linear.Form { return &rows[i] }

// Entry implements Store.
func (rows Immutable) Entry(i int, v linear.Var) (num, den exact.Int) {
	row := &rows[i]
	if v == linear.One {
		return row.ConstantNumerator(), row.Denominator()
	}
	return row.Numerator(v), row.Denominator()
}

// Column implements Store.
func (rows Immutable) Column(v linear.Var) []Limit {
	return rows.appendColumn(make([]Limit, 0, len(rows)), v)
}

func (rows Immutable) appendColumn(column []Limit, v linear.Var) []Limit {
	for i := range rows {
		row := &rows[i]
		if at := row.Index(v); at >= 0 {
			column = append(column, Limit{Index: i, Value: row.ConstantNumerator(), Rate: row.Ints.At(at)})
		}
	}
	return column
}

// Solve implements Store.
func (rows Immutable) Solve(i int, enter, leave linear.Var) *linear.Form {
	solved := new(linear.Form)
	solved.SetSolved(&rows[i], enter, leave)
	return solved
}

// Substitute implements Store. It replaces the objective rows with new forms,
// and leaves the memory of the old ones as it is.
func (rows Immutable) Substitute(i int, enter linear.Var, solved, objective, penalty *linear.Form) Store {
	next := slices.Clone(rows)
	next[i] = *solved

	var b batch
	b.begin(enter, solved)
	b.addRows(next, make([]bool, len(next)))
	b.add(objective, false)
	b.add(penalty, false)
	b.run()
	return next
}

// Restate implements Store.
func (rows Immutable) Restate(f linear.Form, basis []linear.Var) linear.Form {
	var s linear.Substituter
	isCopy := false // whether f's memory is no longer the caller's
	for i, v := range basis {
		if at := f.Index(v); at >= 0 {
			rowOperation{form: &f, at: at, overwrite: isCopy}.apply(&s, &rows[i])
			isCopy = true
		}
	}
	return f
}

// WithoutColumns implements Store.
func (rows Immutable) WithoutColumns(unwanted func(linear.Var) bool) Store {
	next := make(Immutable, len(rows))
	for i := range rows {
		next[i] = rows[i].Without(unwanted)
	}
	return next
}

// WithoutRow implements Store.
func (rows Immutable) WithoutRow(i int) Store { return slices.Concat(rows[:i], rows[i+1:]) }
