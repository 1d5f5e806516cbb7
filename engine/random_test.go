package engine

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine/internal/enginetest"
)

func TestMain(m *testing.M) { enginetest.Main(m) }

func nearOverflow(t *rapid.T) Rat { return FromBig(enginetest.NearOverflow(t)) }

// small draws numbers that make ties, zeros and dependent rows likely.
func small(t *rapid.T) Rat {
	return Frac(rapid.Int64Range(-4, 4).Draw(t, "num"), rapid.SampledFrom([]int64{1, 1, 1, 1, 2, 3}).Draw(t, "den"))
}

func randomTerms(t *rapid.T, n int, number func(*rapid.T) Rat) []Term {
	var terms []Term
	for v := range Var(n) {
		terms = append(terms, Term{v, number(t)})
	}
	return Collect(terms)
}

func randomInterval(t *rapid.T, shapes ...Relation) Interval {
	b := At(small(t))
	switch rapid.SampledFrom(shapes).Draw(t, "shape") {
	case AtMost:
		return Interval{Upper: b}
	case AtLeast:
		return Interval{Lower: b}
	case Equal:
		return Interval{b, b}
	case Between:
		return Interval{b, At(b.Value.Add(small(t).Abs()))}
	}
	return Interval{}
}

// randomProblem draws a problem with every kind of row and variable.
func randomProblem(t *rapid.T, maxVars, maxRows int) *Problem {
	n := rapid.IntRange(1, maxVars).Draw(t, "vars")
	p := &Problem{
		Sense:     rapid.SampledFrom([]Sense{Max, Min}).Draw(t, "sense"),
		Objective: Objective{Constant: small(t), Terms: randomTerms(t, n, small)},
	}
	for j := range n {
		v := Variable{fmt.Sprint("x", j+1), NonNegative()}
		if rapid.IntRange(0, 3).Draw(t, "unusual") == 3 {
			v.Interval = randomInterval(t, Free, AtMost, AtLeast, Between, Equal)
		}
		p.Variables = append(p.Variables, v)
	}
	for i := range rapid.IntRange(0, maxRows).Draw(t, "rows") {
		c := Constraint{Terms: randomTerms(t, n, small), Interval: randomInterval(t, AtMost, AtMost, AtLeast, Equal, Between)}
		if i > 0 && rapid.IntRange(0, 7).Draw(t, "repeat") == 7 {
			c = negated(p.Constraints[i-1])
		}
		p.Constraints = append(p.Constraints, c)
	}
	return p
}

func randomOptions(t *rapid.T) Options {
	return Options{
		Rule:            rapid.SampledFrom(Rules()).Draw(t, "rule"),
		Ties:            rapid.SampledFrom([]Ties{BySubscript, ByRow, ByElement}).Draw(t, "ties"),
		PhaseOne:        rapid.SampledFrom(PhaseOnes()).Draw(t, "phase1"),
		Method:          rapid.SampledFrom([]Method{Primal, Primal, Primal, Dual}).Draw(t, "method"),
		Aim:             rapid.SampledFrom([]Aim{AsProblem, MinSum, MaxNegative}).Draw(t, "aim"),
		DropArtificials: rapid.Bool().Draw(t, "drop"),
		Seed:            rapid.Uint64().Draw(t, "seed"),
	}
}

// dense builds a problem in non-negative x1, x2, … from rows of numbers. Each
// row ends in its right-hand side, and relations holds one of <, > or = a row.
func dense(sense Sense, costs []float64, relations string, rows ...[]float64) *Problem {
	number := func(f float64) Rat { return Frac(int64(f*4), 4) }
	terms := func(coefs []float64) (terms []Term) {
		for j, a := range coefs[:len(costs)] {
			terms = append(terms, Term{Var(j), number(a)})
		}
		return Collect(terms)
	}
	p := &Problem{Sense: sense, Objective: Objective{Terms: terms(costs)}}
	for j := range costs {
		p.Variables = append(p.Variables, Variable{fmt.Sprint("x", j+1), NonNegative()})
	}
	for i, row := range rows {
		b := At(number(row[len(costs)]))
		sides := map[byte]Interval{'<': {Upper: b}, '>': {Lower: b}, '=': {b, b}}
		p.Constraints = append(p.Constraints, Constraint{Terms: terms(row), Interval: sides[relations[i]]})
	}
	return p
}

func start(t enginetest.T, p *Problem, o Options) Step {
	t.Helper()
	s, err := Start(p, o)
	if err != nil {
		t.Fatalf("Start: %v", err)
	}
	return s
}
