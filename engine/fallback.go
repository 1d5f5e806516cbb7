package engine

import "slices"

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

// LongestStall is how many pivots in a row may leave the objective unchanged
// before Dantzig's rule gives way to the lexicographic rule, unless the run was
// asked to stop on a cycle. A stall can be very long with no basis coming back.
const LongestStall = 10_000

// checkForCycle looks for a repeated basis after a pivot, and switches to a
// fallback rule if the run is making no progress. stalled says whether the pivot
// left the objective unchanged.
func (s *Step) checkForCycle(stalled bool) {
	if !stalled {
		s.cycles.reset()
		s.rule.blandFallback = false
		return
	}

	task := s.state.task // still that of the step before the pivot
	isDeterministic := s.last.chooser == ByRule && (task == Repair || task == Improve && s.rule.chosen != Random)
	s.cycles.add(s.last.move, isDeterministic)

	if s.cycles.stallLength() == LongestStall && s.mayFallBackToLexicographic() {
		s.rule.lexicographicFrom = s.pivots
		s.rule.blandFallback = false
		s.cycles.reset()
		return
	}

	s.last.repeat = s.cycles.findRepeat(s.number)
	if s.last.repeat.Cycle && !s.stopsOnCycle() {
		s.rule.blandFallback = true
		s.cycles.reset()
	}
}

// mayFallBackToLexicographic reports whether a long stall changes the rule.
func (s *Step) mayFallBackToLexicographic() bool {
	return s.rule.chosen == Dantzig && !s.rule.stopOnCycle && s.rule.lexicographicFrom == 0 && !s.isDual()
}

// stopsOnCycle reports whether a cycle ends the run. The lexicographic and the
// random rule should never cycle, but the dual method has neither and uses
// Dantzig's. So there they fall back to Bland's rule instead of stopping.
func (s *Step) stopsOnCycle() bool {
	if s.isDual() && (s.rule.chosen == Lexicographic || s.rule.chosen == Random) {
		return false
	}
	return s.rule.stopOnCycle
}

// endsInCycle reports whether this step has completed a cycle that ends the run.
func (s *Step) endsInCycle() bool {
	return s.last.repeat.Cycle && (s.state.task == Improve || s.state.task == Repair) && s.stopsOnCycle()
}
