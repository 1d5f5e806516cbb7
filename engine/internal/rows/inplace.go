package rows

import (
	"slices"

	"pivot/engine/internal/linear"
)

// InPlace is a Store whose pivots overwrite its rows, so that a long run
// allocates almost nothing. It is copy-on-write: it shares its first rows with
// an Immutable, and gives a row memory of its own when a pivot first changes it.
//
// The methods that it takes from Immutable leave it as it is. WithoutColumns
// and WithoutRow return an Immutable that shares its rows, and it must then be
// Reset before its next pivot.
type InPlace struct {
	Immutable        // the present rows
	owned     []bool // by row: whether its memory may be overwritten

	// Memory that every pivot reuses.
	column []Limit
	solved linear.Form
	batch  batch
}

// Reset makes p start from the given rows, which it will not change.
func (p *InPlace) Reset(rows Immutable) {
	p.Immutable = slices.Clone(rows)
	p.owned = make([]bool, len(rows))
}

// Freeze returns the present rows. p must be Reset before its next pivot.
func (p *InPlace) Freeze() Immutable { return p.Immutable }

// Column implements Store.
func (p *InPlace) Column(v linear.Var) []Limit {
	p.column = p.appendColumn(p.column[:0], v)
	return p.column
}

// Solve implements Store.
func (p *InPlace) Solve(i int, enter, leave linear.Var) *linear.Form {
	p.solved.SetSolved(p.Row(i), enter, leave)
	return &p.solved
}

// Substitute implements Store. It overwrites the memory of the objective rows,
// which therefore must not be shared.
func (p *InPlace) Substitute(i int, enter linear.Var, solved, objective, penalty *linear.Form) Store {
	// Swap the solved row in. The next Solve reuses the old row's memory, if it may.
	row := p.Row(i)
	*row, *solved = *solved, *row
	if !p.owned[i] {
		*solved = linear.Form{}
		p.owned[i] = true
	}

	b := &p.batch
	b.begin(enter, row)
	b.addRows(p.Immutable, p.owned)
	b.add(objective, true)
	b.add(penalty, true)
	b.run()
	return p
}
