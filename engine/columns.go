package engine

import (
	"math/big"
	"slices"

	"pivot/engine/internal/exact"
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

// squaredEdgeLength returns 1 + Σ column²: the square of the distance that the
// basic solution moves when v rises by 1.
func (d *Dictionary) squaredEdgeLength(v Var, index columnIndex) Rat {
	// Reducing a long fraction is slow, and most rows share a denominator. So add
	// the squared numerators over each denominator first.
	type group struct {
		den     exact.Int
		squares *big.Int
	}
	const maxGroups = 16 // that are searched; any other row is a group of its own
	var groups []group
	for _, entry := range d.column(v, index) {
		num, den := d.rows.Entry(entry.Index, linear.Var(v))
		square := new(big.Int).Mul(num.Big(), num.Big())
		k := slices.IndexFunc(groups[:min(len(groups), maxGroups)], func(g group) bool { return g.den.Cmp(den) == 0 })
		if k < 0 {
			groups = append(groups, group{den: den, squares: square})
		} else {
			groups[k].squares.Add(groups[k].squares, square)
		}
	}

	length := Int(1)
	for _, g := range groups {
		den := new(big.Int).Mul(g.den.Big(), g.den.Big())
		length = length.Add(FromBig(new(big.Rat).SetFrac(g.squares, den)))
	}
	return length
}
