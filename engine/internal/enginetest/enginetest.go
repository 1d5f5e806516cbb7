// Package enginetest holds what the tests of the engine and of its internal
// packages share: generators of awkward numbers, and a check of a row's invariants.
package enginetest

import (
	"flag"
	"math/big"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
)

// Main runs a package's tests with a fixed seed, so that the property tests are
// repeatable. The same flags on the command line override these values.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1947", "rapid.checks": "3000"} {
		err := flag.Set(name, value)
		if err != nil {
			panic(err)
		}
	}
	m.Run()
}

// T is what a *testing.T and a *rapid.T share.
type T interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Natural draws a positive number whose length is at or near a whole count of
// limbs, often with long runs of ones or zeros for a carry to cross.
func Natural(t *rapid.T, maxLimbs int) *big.Int {
	n := new(big.Int)
	for range rapid.IntRange(1, maxLimbs).Draw(t, "limbs") {
		limb := rapid.OneOf(rapid.Uint64(), rapid.SampledFrom([]uint64{0, 1, 1 << 63, 1<<64 - 1})).Draw(t, "limb")
		if rapid.Bool().Draw(t, "uniform") {
			limb = rand.NewPCG(limb, 1).Uint64() // rapid prefers small numbers
		}
		n.Lsh(n, 64).Add(n, new(big.Int).SetUint64(limb))
	}
	n.Rsh(n, rapid.SampledFrom([]uint{0, 1, 2, 3, 4, 5, 31, 32, 33, 60}).Draw(t, "shorter"))
	if n.Sign() == 0 {
		n.SetInt64(1)
	}
	return n
}

// NearOverflow draws rationals on both sides of every length at which a word overflows.
func NearOverflow(t *rapid.T) *big.Rat {
	shifts := rapid.SampledFrom([]uint{0, 0, 0, 15, 30, 31, 32, 60, 61, 62, 63, 64, 128, 200})
	part := func() *big.Int {
		n := big.NewInt(rapid.Int64Range(1, 6).Draw(t, "odd"))
		n.Lsh(n, shifts.Draw(t, "bits"))
		return n.Add(n, big.NewInt(rapid.Int64Range(0, 1).Draw(t, "offset")))
	}
	num, den := part(), big.NewInt(1)
	if rapid.Bool().Draw(t, "fraction") {
		den = part()
	}
	num.Mul(num, big.NewInt(rapid.Int64Range(-1, 1).Draw(t, "sign")))
	return new(big.Rat).SetFrac(num, den)
}

// CheckForm checks that f holds no zero, is in lowest terms, and is no wider
// than it must be.
func CheckForm(t T, f *linear.Form) {
	t.Helper()
	common := new(big.Int)
	bitLen := 0
	for i := range f.Ints.Len() {
		n := f.Ints.At(i).Big()
		if n.Sign() == 0 {
			t.Fatalf("a row holds a zero: %v", f)
		}
		common.GCD(nil, nil, common, n)
		bitLen = max(bitLen, n.BitLen())
	}
	if common.BitLen() != 1 || f.Denominator().Sign() <= 0 {
		t.Fatalf("a row is not in lowest terms: %v", f)
	}
	want := bitLen
	if bitLen <= exact.WordBits {
		want = 0
	}
	if f.Ints.BitLen != want {
		t.Fatalf("a row of %d bits is kept as %v", bitLen, f)
	}
}
