package engine

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine/internal/enginetest"
)

// A table is a dictionary in plain big.Rat: table[basic][nonbasic], with the
// objective as the row None and the constants as the column constantTerm.
type table map[Var]map[Var]*big.Rat

func tableOf(d Dictionary) table {
	cellsOf := func(f Form) map[Var]*big.Rat {
		row := map[Var]*big.Rat{constantTerm: f.Constant().Big()}
		for _, v := range d.nonbasic {
			row[v] = f.Coef(v).Big()
		}
		return row
	}
	cells := table{None: cellsOf(d.objective)}
	for i, v := range d.basis {
		cells[v] = cellsOf(d.row(i))
	}
	return cells
}

func (cells table) pivot(m Move) {
	solved := cells[m.Leave]
	element := solved[m.Enter]
	delete(cells, m.Leave)
	delete(solved, m.Enter)
	solved[m.Leave] = big.NewRat(-1, 1)
	for _, a := range solved {
		a.Neg(a.Quo(a, element))
	}
	for _, row := range cells {
		row[m.Leave] = new(big.Rat)
		for v, a := range solved {
			row[v].Add(row[v], new(big.Rat).Mul(row[m.Enter], a))
		}
		delete(row, m.Enter)
	}
	cells[m.Enter] = solved
}

func TestPivotAgreesWithBigRat(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		number := rapid.SampledFrom([]func(*rapid.T) Rat{small, nearOverflow}).Draw(t, "numbers")
		p := dense(Max, make([]float64, 4), "")
		p.Objective.Terms = randomTerms(t, 4, number)
		for range 4 {
			p.Constraints = append(p.Constraints, Constraint{Terms: randomTerms(t, 4, number), Interval: Interval{Upper: At(number(t).Abs())}})
		}
		d := start(t, p, Options{}).Dictionary()
		want := tableOf(d)
		for range 8 {
			m := Move{Enter: rapid.SampledFrom(d.nonbasic).Draw(t, "enter"), Leave: rapid.SampledFrom(d.basis).Draw(t, "leave")}
			before := d
			var ok bool
			d, ok = before.Pivot(m)
			if ok != (want[m.Leave][m.Enter].Sign() != 0) {
				t.Fatalf("Pivot(%v) reports %v", m, ok)
			}
			checkTable(t, before, want) // a pivot leaves its source as it was
			if ok {
				want.pivot(m)
			}
			checkTable(t, d, want)
		}
	})
}

func checkTable(t enginetest.T, d Dictionary, want table) {
	t.Helper()
	for basic, row := range tableOf(d) {
		for v, got := range row {
			if got.Cmp(want[basic][v]) != 0 {
				t.Fatalf("row %d, column %d is %v, want %v", basic, v, got, want[basic][v])
			}
		}
	}
	for i := range d.basis {
		enginetest.CheckForm(t, d.rows.Row(i))
	}
}
