package exact_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine/internal/enginetest"
	"pivot/engine/internal/exact"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

func TestGCDAgreesWithBigInt(t *testing.T) {
	var divider exact.Divider
	rapid.Check(t, func(t *rapid.T) {
		a, b := enginetest.Natural(t, 5), enginetest.Natural(t, 5)
		common := enginetest.Natural(t, 3)
		a.Mul(a, common)
		b.Mul(b, common)
		divider.GCD(common, a.Bits(), b.Bits())
		if common.Cmp(new(big.Int).GCD(nil, nil, a, b)) != 0 {
			t.Fatalf("gcd(%v, %v) = %v", a, b, common)
		}
	})
}

func TestCompareProductsAgreesWithBigInt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.SampledFrom([]int{1, 2, 24}).Draw(t, "size")
		a, b := enginetest.Natural(t, size), enginetest.Natural(t, size)
		c, d := enginetest.Natural(t, size), enginetest.Natural(t, size)
		if rapid.Bool().Draw(t, "close") {
			c.Set(b)
			d.Add(a, big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "by")))
		}
		var x [4]exact.Int
		for i, n := range []*big.Int{a, b, c, d} {
			if rapid.Bool().Draw(t, "negative") {
				n.Neg(n)
			}
			x[i], _ = exact.FromBig(new(big.Rat).SetInt(n)).Parts()
		}
		got := exact.CompareProducts(&x[0], &x[1], &x[2], &x[3])
		want := new(big.Int).Mul(a, b).Cmp(new(big.Int).Mul(c, d))
		if got != want {
			t.Fatalf("%v·%v against %v·%v is %d, want %d", a, b, c, d, got, want)
		}
	})
}
