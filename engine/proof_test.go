package engine

import (
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine/internal/enginetest"
)

// checkProof checks the verdict of a finished run against the problem as stated.
func checkProof(t enginetest.T, end Step) {
	t.Helper()
	p := end.Standard().Problem
	proof := end.Proof()
	sign := Int(int64(p.Sense.Sign()))
	switch end.Status() {
	case Optimal:
		checkFeasible(t, p, end.Point())
		best := end.Dictionary().Objective().Constant()
		if got := p.Objective.Value(end.Point()); !got.Equal(best) {
			t.Fatalf("the point gives %v, the dictionary %v", got, best)
		}
		weights := slices.Clone(proof.Duals)
		for i := range weights {
			weights[i] = weights[i].Mul(sign)
		}
		sum, side := combine(t, p, weights)
		rest := p.Highest(Collect(append(scaled(p.Objective.Terms, sign), scaled(sum, Int(-1))...)))
		if bound := side.Add(rest.Value).Mul(sign).Add(p.Objective.Constant); !rest.Finite || !bound.Equal(best) {
			t.Fatalf("duals %v bound the objective by %v, not %v", proof.Duals, bound, best)
		}
	case Infeasible:
		sum, side := combine(t, p, proof.Farkas)
		if lowest := p.Highest(scaled(sum, Int(-1))); !lowest.Finite || lowest.Value.Neg().Cmp(side) <= 0 {
			t.Fatalf("weights %v prove nothing", proof.Farkas)
		}
	case Unbounded:
		checkFeasible(t, p, end.Point())
		far := slices.Clone(end.Point())
		for j := range far {
			far[j] = far[j].Add(proof.Ray[j].Mul(Int(1 << 50)))
		}
		checkFeasible(t, p, far)
		if dot(p.Objective.Terms, proof.Ray).Sign() != p.Sense.Sign() {
			t.Fatalf("ray %v does not improve", proof.Ray)
		}
	default:
		t.Fatalf("the run ended %v", end.Status())
	}
}

func combine(t enginetest.T, p *Problem, weights []Rat) ([]Term, Rat) {
	t.Helper()
	for i, c := range p.Constraints {
		if !weights[i].IsZero() && !c.maxTimes(weights[i]).Finite {
			t.Fatalf("weight %v is on a side that constraint %d lacks", weights[i], i)
		}
	}
	return p.Combine(weights)
}

func isFeasible(p *Problem, point []Rat) bool {
	for j, v := range p.Variables {
		if !v.Contains(point[j]) {
			return false
		}
	}
	return !slices.ContainsFunc(p.Constraints, func(c Constraint) bool { return !c.Contains(c.Value(point)) })
}

func checkFeasible(t enginetest.T, p *Problem, point []Rat) {
	t.Helper()
	if !isFeasible(p, point) {
		t.Fatalf("%v is not feasible", point)
	}
}

func TestEveryVerdictIsProved(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkProof(t, start(t, randomProblem(t, 6, 6), randomOptions(t)).End())
	})
}

func TestAnySoundPathIsProved(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := start(t, randomProblem(t, 4, 4), randomOptions(t))
		for range 12 {
			if moves := soundMoves(s); len(moves) > 0 {
				s, _ = s.Pivot(rapid.SampledFrom(moves).Draw(t, "move"))
			} else {
				s, _ = s.Next()
			}
			if d := s.Dictionary(); s.Kind() == Pivoted && s.isDual() && len(d.Candidates()) > 0 {
				t.Fatalf("a sound dual move made %v improving", d.Candidates())
			} else if s.Kind() == Pivoted && !s.isDual() && len(d.Negative()) > 0 {
				t.Fatalf("a sound move made %v negative", d.Negative())
			}
		}
		checkProof(t, s.End())
	})
}

func soundMoves(s Step) (moves []Move) {
	for _, enter := range append([]Var{None}, s.Dictionary().Nonbasic()...) {
		for _, leave := range append([]Var{None}, s.Dictionary().Basis()...) {
			if m := (Move{Enter: enter, Leave: leave}); s.Judge(m).Verdict != Wrong {
				moves = append(moves, m)
			}
		}
	}
	return moves
}

func TestAgreesWithASearchOfAllBases(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := randomProblem(t, 3, 3)
		end := start(t, p, randomOptions(t)).End()
		best, feasible := bestVertex(p)
		switch {
		case feasible != (end.Status() != Infeasible):
			t.Fatalf("the run ended %v, and the search says feasible = %v", end.Status(), feasible)
		case end.Status() == Optimal && !best.Equal(end.Dictionary().Objective().Constant()):
			t.Fatalf("the run found %v, and the search %v", end.Dictionary().Objective().Constant(), best)
		}
	})
}

// bestVertex tries every choice of n tight constraints. The coordinate planes
// are among the choices, so that a region without a vertex is found too.
func bestVertex(p *Problem) (best Rat, feasible bool) {
	n := len(p.Variables)
	var planes []Constraint
	add := func(terms []Term, bounds ...Bound) {
		for _, b := range bounds {
			if b.Finite {
				planes = append(planes, Constraint{Terms: terms, Interval: Interval{Upper: b}})
			}
		}
	}
	for j, v := range p.Variables {
		add([]Term{{Var(j), Int(1)}}, v.Lower, v.Upper, Bound{Finite: !v.Lower.Finite && !v.Upper.Finite})
	}
	for _, c := range p.Constraints {
		add(c.Terms, c.Lower, c.Upper)
	}
	for set := range uint(1) << len(planes) {
		if bits.OnesCount(set) != n {
			continue
		}
		var chosen []Constraint
		for i, c := range planes {
			if set>>i&1 == 1 {
				chosen = append(chosen, c)
			}
		}
		if point, ok := intersect(chosen); ok && isFeasible(p, point) {
			if z := p.Objective.Value(point); !feasible || z.Cmp(best) == p.Sense.Sign() {
				best, feasible = z, true
			}
		}
	}
	return best, feasible
}

// intersect solves a square system in plain big.Rat, independently of the engine's forms.
func intersect(planes []Constraint) ([]Rat, bool) {
	n := len(planes)
	a := make([][]*big.Rat, n)
	for i, c := range planes {
		for j := range Var(n) {
			a[i] = append(a[i], Coef(c.Terms, j).Big())
		}
		a[i] = append(a[i], c.Side().Big())
	}
	for j := range n {
		k := slices.IndexFunc(a[j:], func(row []*big.Rat) bool { return row[j].Sign() != 0 })
		if k < 0 {
			return nil, false
		}
		a[j], a[j+k] = a[j+k], a[j]
		for i := range n {
			factor := new(big.Rat).Quo(a[i][j], a[j][j])
			for k := 0; i != j && k <= n; k++ {
				a[i][k].Sub(a[i][k], new(big.Rat).Mul(factor, a[j][k]))
			}
		}
	}
	point := make([]Rat, n)
	for j := range n {
		point[j] = FromBig(a[j][n].Quo(a[j][n], a[j][j]))
	}
	return point, true
}
