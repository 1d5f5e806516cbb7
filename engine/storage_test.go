package engine

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine/internal/enginetest"
	"pivot/engine/internal/rows"
	"pivot/engine/internal/sparse"
)

// madeSparse returns s with its rows in the sparse store, however small and full they are.
func madeSparse(s Step) Step {
	if d := &s.dict; !s.Kind().IsSetUp() && d.epsilons == 0 {
		d.useMutable(sparse.New(d.rows.(rows.Immutable), linearVars(d.basis), linearVars(d.nonbasic), len(s.std.Columns)))
		d.freeze()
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
func checkSameStep(t enginetest.T, got, want Step) {
	t.Helper()
	facts := func(s Step) string {
		return fmt.Sprint(s.state, s.last, s.pivots, s.degenerate, s.dict.basis, s.dict.nonbasic,
			s.dict.Zero(), s.Point(), s.Proof(), s.dict.penalty.Terms(), s.dict.penalty.Constant())
	}
	if facts(got) != facts(want) {
		t.Fatalf("the step is\n%s, want\n%s", facts(got), facts(want))
	}
	checkTable(t, got.dict, tableOf(want.dict))
	if !got.dict.objective.isZero() {
		enginetest.CheckForm(t, &got.dict.objective.linear)
	}
}

// The run is made by several calls of Advance, and the steps are compared only at
// the end, so a call that changed the step that it started from would show.
func TestSparseAgreesWithNext(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := randomProblem(t, 8, 8)
		for i := range p.Constraints {
			if rapid.IntRange(0, 2).Draw(t, "wide") == 2 {
				p.Constraints[i].Terms = randomTerms(t, len(p.Variables), nearOverflow)
			}
		}
		from := start(t, p, randomOptions(t))
		for from.Kind().IsSetUp() {
			from, _ = from.Next()
		}
		from = afterNext(from, rapid.IntRange(0, 2).Draw(t, "first"))
		got, want := []Step{madeSparse(from)}, []Step{from}
		for i := range 4 {
			a, b := got[i], want[i]
			n := rapid.IntRange(0, 9).Draw(t, "steps")
			if rapid.IntRange(0, 3).Draw(t, "change") == 3 {
				rule := rapid.SampledFrom(Rules()).Draw(t, "rule")
				a, b = a.WithRule(rule), b.WithRule(rule)
			}
			got = append(got, a.Advance(n))
			want = append(want, afterNext(b, n))
		}
		for i := range got {
			checkSameStep(t, got[i], want[i])
		}
	})
}

// randomSparse draws a problem like an industrial model: a few decimals in each
// row, many equalities, a repeated row, and a degenerate feasible point.
func randomSparse(constraints, variables int, seed uint64) *Problem {
	random := rand.New(rand.NewPCG(seed, 2))
	p := &Problem{Sense: Min}
	decimal := func() Rat { return Frac(random.Int64N(199_999)-99_999, []int64{1, 100, 10_000}[random.IntN(3)]) }
	point := make([]Rat, variables)
	for j := range variables {
		point[j] = Int(max(random.Int64N(9)-4, 0))
		p.Variables = append(p.Variables, Variable{fmt.Sprint("x", j+1), NonNegative()})
		p.Objective.Terms = append(p.Objective.Terms, Term{Var(j), decimal().Abs().Add(Int(1))})
	}
	for range constraints - 1 {
		var terms []Term
		for range 2 + random.IntN(5) {
			terms = append(terms, Term{Var(random.IntN(variables)), decimal()})
		}
		side := At(dot(terms, point))
		shapes := []Interval{{Upper: side}, {Lower: side}, {side, side}}
		p.Constraints = append(p.Constraints, Constraint{Terms: Collect(terms), Interval: shapes[random.IntN(3)]})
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
		if _, isSparse := got.dict.rows.(*sparse.Snapshot); !isSparse || got.Status() != Optimal {
			t.Fatalf("%+v ends %v, with its rows in a %T", o, got.Status(), got.dict.rows)
		}
		checkSameStep(t, got, afterNext(first, 10_000))
		checkProof(t, got)
	}
}

// Run this with -race, too.
func TestASparseStepServesManyGoroutines(t *testing.T) {
	first := start(t, randomSparse(40, 50, 1), Options{})
	middle := first.Advance(30)
	want := first.End().dict.objective.Constant()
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
	c.left--
	if c.left < 0 {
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
	first := start(b, randomSparse(200, 300, 1), Options{})
	for b.Loop() {
		b.ReportMetric(float64(first.End().Pivots()), "pivots")
	}
}

func TestDegeneratePivotsAreCountedWhenStepsAreSkipped(t *testing.T) {
	first := start(t, randomSparse(40, 50, 1), Options{})
	want := 0
	for s := range first.Steps() {
		if s.IsDegenerate() {
			want++
		}
	}
	if got := first.End().DegeneratePivots(); got != want || want == 0 {
		t.Errorf("got %d, want %d, which is not 0", got, want)
	}
}
