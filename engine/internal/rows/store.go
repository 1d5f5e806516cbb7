package rows

import (
	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
)

// A Store holds the rows of a dictionary: row i is what the i'th basic variable
// equals. Constants are the coefficients of linear.One.
//
// A method that returns a Store may change its receiver and return that, so the
// caller must go on with the result. A row is valid only until the next call,
// and a column until the next call of Column. None of this applies to an
// immutable store, which is also safe for concurrent use.
type Store interface {
	// Row returns row i, which must not be changed.
	Row(i int) *linear.Form

	// Entry returns the coefficient of v in row i, as a fraction that need not
	// be in lowest terms. Its denominator is positive.
	Entry(i int, v linear.Var) (num, den exact.Int)

	// Column returns what the ratio test needs to know about the non-basic
	// variable v: a Limit for each row that has a term in v, from the top row
	// down. The caller may change the list.
	Column(v linear.Var) []Limit

	// Solve is the first half of a pivot. It returns row i, whose basic
	// variable is leave, solved for enter.
	Solve(i int, enter, leave linear.Var) *linear.Form

	// Substitute is the second half. It takes the form that Solve has just
	// returned, makes it row i, and puts it in the place of enter in every
	// other row and in the two objective rows.
	Substitute(i int, enter linear.Var, solved, objective, penalty *linear.Form) Store

	// Restate returns f with each basic variable replaced by its row.
	Restate(f linear.Form, basis []linear.Var) linear.Form

	// WithoutColumns fixes the unwanted non-basic variables at zero.
	WithoutColumns(unwanted func(linear.Var) bool) Store

	// WithoutRow removes row i.
	WithoutRow(i int) Store
}

// A Limit is a quantity Value + Rate·t, which must not become negative as t
// rises from 0. Only the signs and the ratio of the two numbers matter, and the
// ratios in one list may all be scaled by the same positive factor. So
// numerators will do, and no fraction needs to be reduced.
type Limit struct {
	Index       int // identifies the quantity; in a Column, the row
	Value, Rate exact.Int
}
