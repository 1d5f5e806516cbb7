package engine

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// The optimum is unique exactly when every variable has one value over the
// points at which the objective is optimal.
func TestOtherOptimumAgreesWithEachVariablesRange(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := randomProblem(t, 3, 3)
		end := start(t, p, randomOptions(t)).End()
		if end.Status() != Optimal {
			return
		}
		best := At(end.Dictionary().Objective().Constant().Sub(p.Objective.Constant))
		face := append(slices.Clip(p.Constraints), Constraint{Terms: p.Objective.Terms, Interval: Interval{best, best}})
		unique := true
		for j, x := range end.Point() {
			for _, sense := range []Sense{Max, Min} {
				far := start(t, &Problem{sense, Objective{Terms: []Term{{Var(j), Int(1)}}}, p.Variables, face}, Options{}).End()
				unique = unique && far.Status() == Optimal && far.Point()[j].Equal(x)
			}
		}
		moves := end.OtherOptimum()
		if unique != (moves == nil) {
			t.Fatalf("unique is %v, but the way to another optimum is %v", unique, moves)
		}
		other := end
		for _, m := range moves {
			if m.Leave == None {
				return
			}
			other, _ = other.Pivot(m)
			if other.Status() != Optimal {
				t.Fatalf("%v leads to the status %v", m, other.Status())
			}
		}
		if unique != slices.EqualFunc(other.Point(), end.Point(), Rat.Equal) {
			t.Fatalf("%v leads from %v to %v", moves, end.Point(), other.Point())
		}
	})
}
