package engine

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestTheBestBasicSolutionIsTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		end := start(t, randomProblem(t, 2, 3), randomOptions(t)).End()
		all, count := end.Standard().BasicSolutions(200)
		if count.Int64() > 200 {
			return
		}
		feasible := slices.DeleteFunc(all, func(b BasicSolution) bool { return !b.IsFeasible() })
		if (len(feasible) == 0) != (end.Status() == Infeasible) {
			t.Fatalf("the run ended %v, with %d feasible bases", end.Status(), len(feasible))
		}
		if end.Status() != Optimal {
			return
		}
		sign := end.Dictionary().Sense().Sign()
		best := slices.MaxFunc(feasible, func(a, b BasicSolution) int { return sign * a.Objective.Cmp(b.Objective) })
		if want := end.Dictionary().Objective().Constant(); !best.Objective.Equal(want) {
			t.Fatalf("the best basis gives %v, and the run %v", best.Objective, want)
		}
	})
}

func TestMultipliersPriceEveryColumn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for s := range start(t, randomProblem(t, 4, 4), randomOptions(t)).Steps() {
			if !s.Kind().IsNumbered() {
				continue
			}
			r := s.Revised()
			d := s.Dictionary()
			for _, v := range slices.Concat(d.Basis(), d.Nonbasic()) {
				reduced := Coef(s.Form().Objective.Terms, v)
				for _, i := range r.Kept {
					reduced = reduced.Sub(r.Y[i].Mul(Coef(r.Equations[i].Terms, v)))
				}
				if want := d.Objective().Coef(v); !reduced.Equal(want) {
					t.Fatalf("dictionary %d: y prices %s at %v, want %v", s.Number(), s.Name(v), reduced, want)
				}
			}
		}
	})
}

func TestUnitBasis(t *testing.T) {
	p := dense(Max, []float64{1, 1, 0}, "=<", []float64{2, 1, 1, 4}, []float64{1, 3, 0, 5})
	if got := start(t, p, Options{PhaseOne: Single}).UnitBasis(); !slices.Equal(got, []string{"x3", "s2"}) {
		t.Errorf("got %v, want x3 and s2", got)
	}
	p = dense(Max, []float64{1, 1, 0}, "=<", []float64{2, 1, -1, 4}, []float64{1, 3, 0, 5})
	if got := start(t, p, Options{}).UnitBasis(); got != nil {
		t.Errorf("got %v, though x3 would be negative", got)
	}
}

func TestEachListedBasisSolvesTheEquations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		std := start(t, randomProblem(t, 3, 3), randomOptions(t)).Standard()
		all, _ := std.BasicSolutions(200)
		equations := std.equations()
		for i, f := range equations {
			equations[i] = f.without(std.isArtificial)
		}
		for _, b := range all {
			rows, _ := eliminate(context.Background(), equations, b.Basis)
			if b.Singular != (len(rows) < len(b.Basis)) {
				t.Fatalf("%v has rank %d, and Singular is %v", b.Basis, len(rows), b.Singular)
			}
			for i, value := range b.Values {
				if want := rows[i].Constant(); !value.Equal(want) {
					t.Fatalf("value %d of %v is %v, want %v", i, b.Basis, value, want)
				}
			}
		}
	})
}

func TestListingAndRangingStopWithTheirContext(t *testing.T) {
	end := start(t, dense(Max, []float64{1, 1}, "<<", []float64{2, 1, 4}, []float64{1, 3, 5}), Options{}).End()
	ctx, stop := context.WithCancel(t.Context())
	stop()
	all, count := end.Standard().BasicSolutionsContext(ctx, 200)
	if all != nil || count != nil || end.SensitivityContext(ctx).Costs != nil {
		t.Error("the work went on after its context was done")
	}
}

func TestAStepChoosesItsSteepestEdgeOnce(t *testing.T) {
	p := dense(Max, []float64{1, 1}, "<<", []float64{2, 1, 4}, []float64{1, 3, 5})
	allocations := func(rule Rule) float64 {
		step := start(t, p, Options{Rule: rule})
		return testing.AllocsPerRun(3, func() { step.Choice() })
	}
	if got, want := allocations(Steepest), allocations(Dantzig); got > want {
		t.Errorf("choosing again takes %v allocations, and under Dantzig's rule %v", got, want)
	}
}
