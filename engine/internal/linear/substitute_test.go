package linear_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine/internal/enginetest"
	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

// formOf returns the form in which variable i has the coefficient coefs[i].
func formOf(coefs []*big.Rat) linear.Form {
	var vars []linear.Var
	var nonZero []exact.Rat
	for i, coef := range coefs {
		if coef.Sign() != 0 {
			vars = append(vars, linear.Var(i))
			nonZero = append(nonZero, exact.FromBig(coef))
		}
	}
	return linear.New(vars, nonZero)
}

// The result is drawn first and f is computed from it, so that terms vanish, long
// factors cancel from some terms or from all, and wide forms become words again.
func TestSubstituteAgreesWithBigRat(t *testing.T) {
	var s linear.Substituter // whatever one case leaves in it must not harm the next
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.IntRange(1, 4).Draw(t, "size")
		factor := rapid.SampledFrom([]*big.Int{
			big.NewInt(1), big.NewInt(2), big.NewInt(15), enginetest.Natural(t, size), enginetest.Natural(t, size),
		})
		number := func() *big.Rat {
			num := new(big.Int).Mul(factor.Draw(t, "above"), big.NewInt(rapid.Int64Range(-3, 3).Draw(t, "times")))
			return new(big.Rat).SetFrac(num, factor.Draw(t, "below"))
		}
		n := rapid.IntRange(1, 20).Draw(t, "variables")
		v := rapid.IntRange(0, n-1).Draw(t, "v")
		a := new(big.Rat).SetFrac(enginetest.Natural(t, size), factor.Draw(t, "under"))
		if rapid.Bool().Draw(t, "negative") {
			a.Neg(a)
		}

		// f = want − a·g + a·v
		inF, inG, want := make([]*big.Rat, n), make([]*big.Rat, n), make([]*big.Rat, n)
		for u := range n {
			if u == v {
				inF[u], inG[u], want[u] = a, new(big.Rat), new(big.Rat)
				continue
			}
			inG[u] = number()
			added := new(big.Rat).Mul(a, inG[u])
			want[u] = number()
			if rapid.Bool().Draw(t, "only in g") {
				want[u] = added
			}
			inF[u] = new(big.Rat).Sub(want[u], added)
		}

		f, g := formOf(inF), formOf(inG)
		at := f.Index(linear.Var(v))
		fresh := s.Substituted(&f, at, &g)
		s.Substitute(&f, &f, at, &g)
		for _, got := range []*linear.Form{&fresh, &f} {
			enginetest.CheckForm(t, got)
			for u := range n {
				if coef := got.Coef(linear.Var(u)); coef.Big().Cmp(want[u]) != 0 {
					t.Fatalf("variable %d has %v, want %v", u, coef, want[u])
				}
			}
		}
	})
}
