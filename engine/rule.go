package engine

import (
	"math/rand/v2"
	"sync"
)

// A Rule chooses the entering variable. Its ties go to the lowest subscript.
type Rule int

// The pivot rules.
const (
	Dantzig       Rule = iota // the improving reduced cost that is largest in size
	Bland                     // the lowest subscript enters, and the lowest tied one leaves
	Hybrid                    // Bland at a degenerate vertex, Dantzig elsewhere
	Lexicographic             // Dantzig's column; ε terms choose the row
	Greatest                  // the largest gain in the objective
	Steepest                  // the largest c² / (1 + Σ column²)
	Random                    // any improving variable, drawn from the seed
)

// Rules returns every rule.
func Rules() []Rule { return []Rule{Dantzig, Bland, Hybrid, Lexicographic, Greatest, Steepest, Random} }

// String returns the rule's name in lower case.
func (r Rule) String() string {
	return [...]string{"dantzig", "bland", "hybrid", "lexicographic", "greatest", "steepest", "random"}[r]
}

// entering returns the candidate that the rule in force chooses.
func (s *Step) entering() Var {
	d, candidates := &s.dict, s.state.candidates
	switch rule := s.ruleInForce(); {
	case rule == Bland:
		return candidates[0]
	case rule == Random:
		return randomChoice(candidates, s.options.Seed, s.pivots)
	case rule.readsEveryColumn():
		return s.best.find(d, rule, candidates)
	case !d.penalty.isZero():
		return d.highestMeritWithM(rule, candidates)
	default: // Dantzig and Lexicographic
		return d.objective.largestWithSign(d.sense.Sign())
	}
}

// A bestCandidate remembers the choice of a rule that reads every column, which can
// take longer than the pivot. The copies of a step share it, on any goroutine.
type bestCandidate struct {
	once sync.Once
	v    Var
}

// find returns the candidate with the highest merit.
func (b *bestCandidate) find(d *Dictionary, rule Rule, candidates []Var) Var {
	b.once.Do(func() {
		if d.penalty.isZero() {
			b.v = d.highestMerit(rule, candidates)
		} else {
			b.v = d.highestMeritWithM(rule, candidates)
		}
	})
	return b.v
}

// randomChoice draws a candidate. The draw depends only on the seed and the
// number of pivots so far, so that a step that is taken again goes the same way.
func randomChoice(candidates []Var, seed uint64, pivots int) Var {
	source := rand.NewPCG(seed, uint64(pivots))
	source.Uint64() // the first output is discarded
	return candidates[source.Uint64()%uint64(len(candidates))]
}

// highestMerit returns the first candidate with the highest Merit.
func (d *Dictionary) highestMerit(rule Rule, candidates []Var) Var {
	best := None
	var highest Rat
	index := d.indexColumns(rule, candidates)
	for _, v := range candidates {
		merit, finite := d.merit(rule, v, index)
		if !finite {
			return v
		}
		if best == None || merit.Cmp(highest) > 0 {
			best, highest = v, merit
		}
	}
	return best
}

// Merit returns the score by which a rule ranks the improving variable v, whose
// reduced cost is c. The highest score enters.
//
//	Greatest    |c| · (the minimum ratio)   the improvement in the objective
//	Steepest    c² / (1 + Σ column²)        the squared slope of the edge
//	otherwise   |c|
//
// Under Greatest, it reports false if the improvement is unbounded. It takes no
// account of Big-M's penalty.
func (d Dictionary) Merit(rule Rule, v Var) (merit Rat, finite bool) { return d.merit(rule, v, nil) }

func (d *Dictionary) merit(rule Rule, v Var, index columnIndex) (merit Rat, finite bool) {
	c := d.objective.Coef(v).Abs()
	switch rule {
	case Greatest:
		length, finite := d.stepLength(v, index)
		return c.Mul(length), finite
	case Steepest:
		return c.Mul(c).Quo(d.squaredEdgeLength(v, index)), true
	}
	return c, true
}
