package engine

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

// straddling draws numbers on both sides of every width at which a word overflows.
func straddling(t *rapid.T) Rat {
	part := func() *big.Int {
		n := new(big.Int).Lsh(big.NewInt(rapid.Int64Range(1, 6).Draw(t, "odd")), rapid.SampledFrom([]uint{0, 0, 0, 15, 30, 31, 32, 60, 61, 62, 63, 64, 128, 200}).Draw(t, "bits"))
		return n.Add(n, big.NewInt(rapid.Int64Range(0, 1).Draw(t, "offset")))
	}
	num, den := part(), big.NewInt(1)
	if rapid.Bool().Draw(t, "fraction") {
		den = part()
	}
	return adopt(new(big.Rat).SetFrac(num.Mul(num, big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "sign"))), den))
}

func TestRatAgreesWithBigRat(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := straddling(t), straddling(t)
		check := func(op string, got Rat, want *big.Rat) {
			if got.String() != want.RatString() || got.IsZero() != (want.Sign() == 0) || got.IsInt() != want.IsInt() {
				t.Fatalf("%v %s %v = %v, want %v", x, op, y, got, want)
			}
		}
		check("+", x.Add(y), new(big.Rat).Add(x.Big(), y.Big()))
		check("-", x.Sub(y), new(big.Rat).Sub(x.Big(), y.Big()))
		check("*", x.Mul(y), new(big.Rat).Mul(x.Big(), y.Big()))
		if !y.IsZero() {
			check("/", x.Quo(y), new(big.Rat).Quo(x.Big(), y.Big()))
		}
		if got, want := x.Cmp(y), x.Big().Cmp(y.Big()); got != want {
			t.Fatalf("%v cmp %v = %d, want %d", x, y, got, want)
		}
	})
}

// A table is a dictionary in plain big.Rat: table[basic][nonbasic], with the
// objective as the row None and the constants as the column unit.
type table map[Var]map[Var]*big.Rat

func tableOf(d Dictionary) table {
	cells := table{}
	for i, f := range append([]Form{d.objective}, d.rows...) {
		row := map[Var]*big.Rat{unit: f.Constant().Big()}
		for _, v := range d.nonbasic {
			row[v] = f.Coef(v).Big()
		}
		cells[append([]Var{None}, d.basis...)[i]] = row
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
		number := rapid.SampledFrom([]func(*rapid.T) Rat{small, straddling}).Draw(t, "numbers")
		p := dense(Max, make([]float64, 4), "")
		p.Objective.Terms = randomTerms(t, 4, number)
		for range 4 {
			p.Constraints = append(p.Constraints, Constraint{Terms: randomTerms(t, 4, number), Interval: Interval{Upper: At(number(t).Abs())}})
		}
		d := start(t, p, Options{}).Dictionary()
		want := tableOf(d)
		for range 8 {
			m := Move{rapid.SampledFrom(d.nonbasic).Draw(t, "enter"), rapid.SampledFrom(d.basis).Draw(t, "leave")}
			before := d
			var ok bool
			if d, ok = d.Pivot(m); ok != (want[m.Leave][m.Enter].Sign() != 0) {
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

func checkTable(t fataler, d Dictionary, want table) {
	t.Helper()
	for basic, row := range tableOf(d) {
		for v, got := range row {
			if got.Cmp(want[basic][v]) != 0 {
				t.Fatalf("row %d, column %d is %v, want %v", basic, v, got, want[basic][v])
			}
		}
	}
	for _, f := range d.allRows() {
		checkForm(t, f)
	}
}

// checkForm checks that f holds no zero, is in lowest terms, and is no wider than it must be.
func checkForm(t fataler, f Form) {
	t.Helper()
	common, bitLen := new(big.Int), 0
	for i := range f.words {
		n := f.at(i).view()
		if n.Sign() == 0 {
			t.Fatalf("a row holds a zero: %v", f)
		}
		common.GCD(nil, nil, common, n)
		bitLen = max(bitLen, n.BitLen())
	}
	if common.BitLen() != 1 || f.denominator().sign() <= 0 {
		t.Fatalf("a row is not in lowest terms: %v", f)
	}
	if f.bitLen != bitLen*bit(bitLen > wordBits) {
		t.Fatalf("a row of %d bits is kept as %v", bitLen, f)
	}
}
