package engine

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"
)

// madeSparse returns s with a sparse for its rows, however small and full they are.
func madeSparse(s Step) Step {
	if !s.kind.IsSetUp() && s.dict.epsilons == 0 {
		s.dict.condense(len(s.std.Columns))
		s.dict.freeze()
	}
	return s
}

func afterNext(s Step, n int) Step {
	for range n {
		s, _ = s.Next()
	}
	return s
}

// checkSameStep compares a step with one that was reached by substituting into every row.
func checkSameStep(t fataler, got, want Step) {
	t.Helper()
	facts := func(s Step) string {
		return fmt.Sprint(s.status, s.task, s.kind, s.pivots, s.move, s.repeat, s.candidates, s.dict.basis, s.dict.nonbasic,
			s.dict.Zero(), s.Point(), s.Proof(), s.dict.penalty.Terms(), s.dict.penalty.Constant())
	}
	if facts(got) != facts(want) {
		t.Fatalf("the step is\n%s, want\n%s", facts(got), facts(want))
	}
	checkTable(t, got.dict, tableOf(want.dict))
	if !got.dict.objective.isZero() {
		checkForm(t, got.dict.objective)
	}
}

// The run goes in legs, and each step is read only at the end, so a leg that
// changed the step that it started from would show.
func TestSparseAgreesWithNext(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := randomProblem(t, 8, 8)
		for i := range p.Constraints {
			if rapid.IntRange(0, 2).Draw(t, "wide") == 2 {
				p.Constraints[i].Terms = randomTerms(t, len(p.Variables), straddling)
			}
		}
		from := start(t, p, randomOptions(t))
		for from.kind.IsSetUp() {
			from, _ = from.Next()
		}
		from = afterNext(from, rapid.IntRange(0, 2).Draw(t, "first"))
		got, want := []Step{madeSparse(from)}, []Step{from}
		for i := range 4 {
			a, b, n := got[i], want[i], rapid.IntRange(0, 9).Draw(t, "steps")
			if rapid.IntRange(0, 3).Draw(t, "change") == 3 {
				rule := rapid.SampledFrom(Rules()).Draw(t, "rule")
				a, b = a.WithRule(rule), b.WithRule(rule)
			}
			got, want = append(got, a.Advance(n)), append(want, afterNext(b, n))
		}
		for i := range got {
			checkSameStep(t, got[i], want[i])
		}
	})
}

// randomSparse draws a problem like those of industry: a few decimals in each
// row, many equalities, a repeated row, and a degenerate feasible point.
func randomSparse(rows, variables int, seed uint64) *Problem {
	chance, p := rand.New(rand.NewPCG(seed, 2)), &Problem{Sense: Min}
	decimal := func() Rat { return Frac(chance.Int64N(199_999)-99_999, []int64{1, 100, 10_000}[chance.IntN(3)]) }
	point := make([]Rat, variables)
	for j := range variables {
		point[j] = Int(max(chance.Int64N(9)-4, 0))
		p.Variables = append(p.Variables, Variable{fmt.Sprint("x", j+1), NonNegative()})
		p.Objective.Terms = append(p.Objective.Terms, Term{Var(j), decimal().Abs().Add(Int(1))})
	}
	for range rows - 1 {
		var terms []Term
		for range 2 + chance.IntN(5) {
			terms = append(terms, Term{Var(chance.IntN(variables)), decimal()})
		}
		side := At(dot(terms, point))
		shapes := []Interval{{Upper: side}, {Lower: side}, {side, side}}
		p.Constraints = append(p.Constraints, Constraint{Terms: Collect(terms), Interval: shapes[chance.IntN(3)]})
	}
	equality := slices.IndexFunc(p.Constraints, func(c Constraint) bool { return c.Relation() == Equal })
	p.Constraints = append(p.Constraints, negated(p.Constraints[equality]))
	return p
}

func TestLargeSparseRunsAgreeWithNext(t *testing.T) {
	for seed, o := range []Options{
		{}, {Rule: Bland}, {Rule: Hybrid}, {Rule: Random}, {Ties: ByRow}, {Ties: ByElement},
		{DropArtificials: true}, {PhaseOne: All}, {PhaseOne: Single}, {PhaseOne: BigM},
	} {
		first := start(t, randomSparse(40, 50, uint64(seed)), o)
		got := first.End()
		if got.dict.sparse == nil || got.status != Optimal {
			t.Fatalf("%+v ends %v, and sparse is %v", o, got.status, got.dict.sparse != nil)
		}
		checkSameStep(t, got, afterNext(first, 10_000))
		checkProof(t, got)
	}
}

// Run this with -race, too.
func TestASparseStepServesManyGoroutines(t *testing.T) {
	first := start(t, randomSparse(40, 50, 1), Options{})
	middle, want := first.Advance(30), first.End().dict.objective.Constant()
	var all sync.WaitGroup
	for n := range 6 {
		all.Go(func() {
			middle.Point()
			if got := middle.Advance(n).End().dict.objective.Constant(); !got.Equal(want) {
				t.Errorf("by way of %d steps, the optimum is %v, want %v", n, got, want)
			}
		})
	}
	all.Wait()
}

// A countdown is a context that is done once it has been asked so often.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestRunStopsWhenItsContextIsDone(t *testing.T) {
	first := start(t, randomSparse(40, 50, 1), Options{})
	stopped := first.Run(&countdown{t.Context(), 25})
	checkSameStep(t, stopped, afterNext(first, 25))
	checkSameStep(t, stopped.Run(t.Context()), afterNext(first, 10_000))
}

func BenchmarkSparse200(b *testing.B) {
	for first := start(b, randomSparse(200, 300, 1), Options{}); b.Loop(); {
		b.ReportMetric(float64(first.End().Pivots()), "pivots")
	}
}
