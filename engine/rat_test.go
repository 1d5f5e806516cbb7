package engine

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

func TestRatAgreesWithBigRat(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := nearOverflow(t), nearOverflow(t)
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
