package engine

import (
	"math/rand/v2"
	"slices"
)

// Rule returns the rule that the run is following.
func (s Step) Rule() Rule { return s.rule }

// RuleInForce returns the rule that chooses the next pivot: Bland's after a
// cycle, the lexicographic after a Relief, either of its two halves under Hybrid, and otherwise the run's own.
func (s Step) RuleInForce() Rule { return s.ruleInForce() }

func (s *Step) ruleInForce() Rule {
	switch {
	case s.isDual() && len(s.candidates) == 0:
		return s.dualRule()
	case s.relief > 0:
		return Lexicographic
	case s.escaping, s.rule == Hybrid && len(s.dict.Zero()) > 0:
		return Bland
	case s.rule == Hybrid:
		return Dantzig
	}
	return s.rule
}

// WithRule returns s under another rule, which abandons any script. The user
// asked for this rule, so a cycle under it is an outcome and is not escaped.
func (s Step) WithRule(r Rule) Step {
	s.rule, s.stopOnCycle, s.script, s.escaping, s.relief = r, true, nil, false, 0
	s.dict, s.trail = s.dict.unperturbed(), s.trail.restarted()
	s.repeat.Cycle = false
	return s.settled()
}

// entering returns the rule's choice among the candidates.
func (s *Step) entering() Var {
	d, rule, candidates := &s.dict, s.ruleInForce(), s.candidates
	switch rule {
	case Bland:
		return candidates[0]
	case Random:
		// The draw depends on the step alone, so that undo and redo agree.
		draw := rand.NewPCG(s.options.Seed, uint64(s.pivots))
		draw.Uint64()
		return candidates[draw.Uint64()%uint64(len(candidates))]
	}
	if !d.penalty.isZero() {
		return slices.MaxFunc(candidates, func(a, b Var) int { return d.compareWithM(rule, a, b) })
	}
	if rule == Greatest || rule == Steepest {
		best, most := None, Rat{}
		for _, v := range candidates {
			merit, finite := d.Merit(rule, v)
			if !finite {
				return v
			}
			if best == None || merit.Cmp(most) > 0 {
				best, most = v, merit
			}
		}
		return best
	}
	return d.objective.extreme(d.sense.Sign())
}

// extreme returns the first variable whose coefficient is the furthest to one side of 0.
func (f *Form) extreme(sign int) Var {
	best, most := None, integer{}
	for i, v := range f.vars {
		if v == unit || v >= firstEpsilon || f.words[i]*int64(sign) < 0 {
			continue
		}
		if n := f.at(i); n.compare(most) == sign {
			best, most = v, n
		}
	}
	return best
}

// Merit returns the figure by which a rule ranks the improving variable v:
// under Greatest the gain in the objective, under Steepest the squared slope
// of the edge, and otherwise the size of the coefficient. It reports false for
// a gain without end. It takes no account of M.
func (d Dictionary) Merit(rule Rule, v Var) (merit Rat, finite bool) {
	c := d.objective.Coef(v).Abs()
	switch rule {
	case Greatest:
		blocking := d.Blocking(v)
		if len(blocking) == 0 {
			return Rat{}, false
		}
		ratio, _ := d.Ratio(Move{v, blocking[0]})
		return c.Mul(ratio), true
	case Steepest:
		return c.Mul(c).Quo(d.squaredLength(v)), true
	}
	return c, true
}

// squaredLength returns 1 + Σ column², for the edge along which v rises.
func (d Dictionary) squaredLength(v Var) Rat {
	length := Int(1)
	for i := range d.basis {
		a := d.coef(i, v)
		length = length.Add(a.Mul(a))
	}
	return length
}

// Leaving returns the variable that the rule lets leave when enter enters, or
// None if no row limits it.
func (s Step) Leaving(enter Var) Var { return s.leaving(enter) }

func (s *Step) leaving(enter Var) Var {
	var room [8]Var
	d := &s.dict
	tied := d.blocking(room[:0], enter)
	switch {
	case len(tied) == 0:
		return None
	case len(tied) == 1:
		return tied[0]
	case s.ruleInForce() == Bland:
		return slices.Min(tied)
	case d.epsilons > 0:
		return d.leastPerturbed(tied, enter)
	case s.options.Ties == ByRow:
		return tied[0]
	case s.options.Ties == ByElement:
		// The elements are negative in a dictionary, so the least is the largest.
		element := func(v Var) Rat { return d.coef(slices.Index(d.basis, v), enter) }
		tied = least(tied, func(a, b Var) int { return element(a).Cmp(element(b)) })
	}
	return slices.Min(tied)
}

// mostNegative returns the basic variables with the lowest value, by row.
func (d Dictionary) mostNegative() []Var {
	return least(d.Negative(), func(a, b Var) int { return d.Value(a).Cmp(d.Value(b)) })
}
