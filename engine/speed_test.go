package engine

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// kleeMinty is the cube on which Dantzig's rule visits all 2ⁿ vertices.
func kleeMinty(n int) *Problem {
	p := &Problem{}
	side := Int(1)
	for i := range n {
		var terms []Term
		for j := range i {
			terms = append(terms, Term{Var(j), Int(2 << (i - j))})
		}
		side = side.Mul(Int(5))
		p.Variables = append(p.Variables, Variable{fmt.Sprint("x", i+1), NonNegative()})
		p.Objective.Terms = append(p.Objective.Terms, Term{Var(i), Int(1 << (n - 1 - i))})
		p.Constraints = append(p.Constraints, Constraint{Terms: append(terms, Term{Var(i), Int(1)}), Interval: Interval{Upper: At(side)}})
	}
	return p
}

func randomDense(n int, seed uint64) *Problem {
	random := rand.New(rand.NewPCG(seed, 1))
	p := &Problem{}
	terms := func(low int64) (terms []Term) {
		for j := range n {
			terms = append(terms, Term{Var(j), Int(low + random.Int64N(100-low))})
		}
		return Collect(terms)
	}
	p.Objective.Terms = terms(1)
	for i := range n {
		p.Variables = append(p.Variables, Variable{fmt.Sprint("x", i+1), NonNegative()})
		p.Constraints = append(p.Constraints, Constraint{Terms: terms(-30), Interval: Interval{Upper: At(Int(500 + random.Int64N(500)))}})
	}
	return p
}

// Advance overwrites its own rows. It must reach what Next does, and leave the
// step that it started from as it was.
func TestAdvanceAgreesWithNext(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := randomProblem(t, 6, 6)
		for i := range p.Constraints {
			if rapid.Bool().Draw(t, "wide") {
				p.Constraints[i].Terms = randomTerms(t, len(p.Variables), nearOverflow)
			}
		}
		from := start(t, p, randomOptions(t)).Advance(rapid.IntRange(0, 6).Draw(t, "first"))
		before := tableOf(from.Dictionary())
		n := rapid.IntRange(0, 12).Draw(t, "then")
		got, want := from.Advance(n), from
		checkTable(t, from.Dictionary(), before)
		for range n {
			want, _ = want.Next()
		}
		checkTable(t, got.Dictionary(), tableOf(want.Dictionary()))
		if got.Status() != want.Status() || got.Pivots() != want.Pivots() || !slices.Equal(got.Dictionary().Basis(), want.Dictionary().Basis()) {
			t.Fatalf("Advance is %v after %d pivots, and Next %v after %d", got.Status(), got.Pivots(), want.Status(), want.Pivots())
		}
	})
}

// These pivots are large enough to be shared among goroutines, and their
// numbers grow from words to many words.
func TestSharedPivotsAgreeWithBigRat(t *testing.T) {
	first := start(t, randomDense(50, 1), Options{})
	want := tableOf(first.Dictionary())
	for s := range first.Steps() {
		if s.Kind() == Pivoted {
			want.pivot(s.Move())
		}
	}
	checkTable(t, first.End().Dictionary(), want)
	checkProof(t, first.End())
}

func BenchmarkKleeMinty16(b *testing.B) {
	first := start(b, kleeMinty(16), Options{})
	for b.Loop() {
		first.End()
	}
}

// Next keeps every step intact, as undo needs, so its allocations matter too.
func BenchmarkNextOnKleeMinty12(b *testing.B) {
	first := start(b, kleeMinty(12), Options{})
	b.ReportAllocs()
	for b.Loop() {
		afterNext(first, 1<<12)
	}
}

func BenchmarkDense120(b *testing.B) {
	first := start(b, randomDense(120, 1), Options{})
	for b.Loop() {
		b.ReportMetric(float64(first.End().Pivots()), "pivots")
	}
}
