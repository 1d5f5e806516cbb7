package engine

import (
	"math/rand/v2"
	"slices"
)

// A Rule chooses the entering variable. Its ties go to the lowest subscript.
type Rule int

// The pivot rules.
const (
	Dantzig       Rule = iota // the largest improving coefficient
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

// readsEveryColumn reports whether the rule looks at the column of each
// candidate, and not only at its reduced cost.
func (r Rule) readsEveryColumn() bool { return r == Greatest || r == Steepest }

// entering returns the candidate that the rule in force chooses.
func (s *Step) entering() Var {
	d, candidates := &s.dict, s.state.candidates
	switch rule := s.ruleInForce(); {
	case rule == Bland:
		return candidates[0]
	case rule == Random:
		return randomChoice(candidates, s.options.Seed, s.pivots)
	case !d.penalty.isZero():
		return d.highestMeritWithM(rule, candidates)
	case rule == Greatest, rule == Steepest:
		return d.highestMerit(rule, candidates)
	default: // Dantzig and Lexicographic
		return d.objective.largestWithSign(d.sense.Sign())
	}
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
	for _, v := range candidates {
		merit, finite := d.Merit(rule, v)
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
// It reports false if the improvement is unbounded. It takes no account of M.
func (d Dictionary) Merit(rule Rule, v Var) (merit Rat, finite bool) {
	c := d.objective.Coef(v).Abs()
	switch rule {
	case Greatest:
		length, finite := d.stepLength(v)
		return c.Mul(length), finite
	case Steepest:
		return c.Mul(c).Quo(d.squaredEdgeLength(v)), true
	}
	return c, true
}

// squaredEdgeLength returns 1 + Σ column²: the square of the distance that the
// basic solution moves when v rises by 1.
func (d *Dictionary) squaredEdgeLength(v Var) Rat {
	length := Int(1)
	for i := range d.basis {
		a := d.coef(i, v)
		length = length.Add(a.Mul(a))
	}
	return length
}

// A ruleState is the rule of a run, and any fallback that has replaced it
// because it made no progress.
type ruleState struct {
	chosen      Rule
	stopOnCycle bool // a cycle ends the run, and there is no fallback

	// blandFallback is set from a cycle until the objective next improves.
	blandFallback bool

	// lexicographicFrom is the number of pivots after which the lexicographic
	// rule took over for good, because of a long stall, or 0.
	lexicographicFrom int
}

func (r *ruleState) isLexicographic() bool {
	return r.chosen == Lexicographic || r.lexicographicFrom > 0
}

// primal returns the rule that chooses a primal pivot at d.
func (r *ruleState) primal(d *Dictionary) Rule {
	switch {
	case r.lexicographicFrom > 0:
		return Lexicographic
	case r.blandFallback, r.chosen == Hybrid && d.isDegenerate():
		return Bland
	case r.chosen == Hybrid:
		return Dantzig
	}
	return r.chosen
}

// dual returns the rule that chooses a dual pivot at d: Bland or Dantzig, the
// two that the dual method has. For that method, a dictionary is degenerate when
// a reduced cost is 0.
func (r *ruleState) dual(d *Dictionary) Rule {
	hasZeroCost := func(v Var) bool { return d.gain(v) == 0 }
	if r.blandFallback || r.chosen == Bland || r.chosen == Hybrid && slices.ContainsFunc(d.nonbasic, hasZeroCost) {
		return Bland
	}
	return Dantzig
}

// Rule returns the rule that the run is following.
func (s Step) Rule() Rule { return s.rule.chosen }

// RuleInForce returns the rule that chooses the next pivot. That is the run's
// own, except that Hybrid acts as Bland or Dantzig, and that a fallback may have
// taken over; see [Step.IsEscaping] and [Step.Relief].
func (s Step) RuleInForce() Rule { return s.ruleInForce() }

func (s *Step) ruleInForce() Rule {
	if s.isDual() && len(s.state.candidates) == 0 {
		return s.rule.dual(&s.dict)
	}
	return s.rule.primal(&s.dict)
}

// IsEscaping reports whether the run's rule has cycled, so that Bland's rule is
// in force until the objective improves.
func (s Step) IsEscaping() bool { return s.rule.blandFallback }

// Relief reports whether the run has switched from Dantzig's rule to the
// lexicographic rule, because of [LongestStall] degenerate pivots in a row. It
// also returns how many pivots the run had made by then.
func (s Step) Relief() (pivots int, ok bool) {
	return s.rule.lexicographicFrom, s.rule.lexicographicFrom > 0
}

// WithRule returns s under another rule, and abandons any script. The caller
// has asked for this rule, so a cycle under it ends the run with the status
// Cycling.
func (s Step) WithRule(r Rule) Step {
	s = s.clone()
	s.rule = ruleState{chosen: r, stopOnCycle: true}
	s.script.moves = nil
	s.dict = s.dict.unperturbed()

	// Earlier pivots were another rule's, so they are no part of a cycle of this one.
	s.cycles.ruleChanged()
	s.last.repeat.Cycle = false

	s.assess()
	s.prepareNext()
	return s
}
