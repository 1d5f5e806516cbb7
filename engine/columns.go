package engine

import (
	"slices"

	"pivot/engine/internal/linear"
)

// A dictionary is stored by row, so finding one column takes a search of every
// row. A columnIndex finds them all in one pass over the non-zero entries. It
// holds, by variable, the rows that have a term in it.
type columnIndex [][]int32

// indexColumns returns the index that a rule needs to score these candidates,
// or nil if searching for their columns is as fast.
func (d *Dictionary) indexColumns(rule Rule, candidates []Var) columnIndex {
	const minSearches = 1000
	if !rule.readsEveryColumn() || len(candidates)*len(d.basis) < minSearches {
		return nil
	}
	index := make(columnIndex, slices.Max(d.nonbasic)+1)
	for i := range d.basis {
		for _, v := range d.rows.Row(i).Vars {
			if isOrdinary(Var(v)) {
				index[v] = append(index[v], int32(i))
			}
		}
	}
	return index
}

// column returns a limit for each row that has a term in v. The index may be nil.
func (d *Dictionary) column(v Var, index columnIndex) []limit {
	if d.rows == nil { // the zero Dictionary
		return nil
	}
	if index == nil {
		return d.rows.Column(linear.Var(v))
	}
	column := make([]limit, len(index[v]))
	for k, i := range index[v] {
		row := d.rows.Row(int(i))
		column[k] = limit{Index: int(i), Value: row.ConstantNumerator(), Rate: row.Numerator(linear.Var(v))}
	}
	return column
}
