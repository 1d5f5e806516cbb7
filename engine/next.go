package engine

import (
	"context"
	"iter"
	"slices"
)

// Next returns the step after s: the next stage of the set-up, the script's
// next pivot, or the rule's. It reports false if the run is over.
func (s Step) Next() (Step, bool) {
	if s.isLast() {
		return s, false
	}
	next := s.clone()
	next.advance()
	return next, true
}

// advance turns s into the next step. The run must not be over.
func (s *Step) advance() {
	switch task := s.state.task; {
	case s.isScripted():
		s.makeScriptedMove()
	case task == Improve:
		s.iterate()
	case task == Repair:
		s.iterateDual()
	case task == Proceed:
		s.proceed()
	default: // EnterAuxiliary or DriveOut, in Phase I
		s.makeMove(s.choice(), ByRule)
	}
	s.prepareNext()
}

// Pivot makes the caller's own move. One whose Leave is None follows a ray, and
// one whose Enter is None shows that no variable can raise a negative row. A
// move that Judge calls Wrong is made all the same, and may leave the run
// Broken. Pivot reports false only if the move cannot be made at all.
func (s Step) Pivot(m Move) (Step, bool) {
	by := ByHand
	judgement := s.Judge(m)
	if judgement.Verdict == Wrong {
		if !judgement.CanBeForced() {
			return s, false
		}
		by = ByForce
	}
	next := s.clone()
	next.makeMove(m, by)
	next.prepareNext()
	return next, true
}

// Steps yields s and every step that Next leads to.
func (s Step) Steps() iter.Seq[Step] {
	return func(yield func(Step) bool) {
		step, ok := s, true
		for ok && yield(step) {
			step, ok = step.Next()
		}
	}
}

// End returns the last step that Next leads to. It is much faster than Next,
// since it does not keep the steps between.
func (s Step) End() Step { return s.runWhile(func(*Step) bool { return true }) }

// Run is End, but it returns the step that it has reached when ctx is done.
func (s Step) Run(ctx context.Context) Step {
	return s.runWhile(func(*Step) bool { return ctx.Err() == nil })
}

// Advance returns the step that n calls of Next would lead to, as fast as End.
func (s Step) Advance(n int) Step {
	if n == 1 { // one step would not repay the cost of preparing for many
		next, _ := s.Next()
		return next
	}
	return s.runWhile(func(*Step) bool {
		n--
		return n >= 0
	})
}

// IsLast reports whether the run is over, so that Next would report false.
func (s Step) IsLast() bool { return s.isLast() }

func (s *Step) isLast() bool { return s.state.status != Running && !s.isScripted() }

// Upcoming returns the move that Next would make, if it would make one.
func (s Step) Upcoming() Move {
	switch {
	case s.isScripted():
		return s.script.moves[0]
	case s.state.status != Running:
		return noMove
	}
	return s.choice()
}

// Choice returns the move that the rule makes here. Leave is None if no row
// limits Enter, and both are None if there is nothing to choose.
func (s Step) Choice() Move { return s.choice() }

func (s *Step) choice() Move {
	switch s.state.task {
	case Improve:
		enter := s.entering()
		leave, _ := s.leaving(enter)
		return Move{Enter: enter, Leave: leave}
	case Repair:
		leave := s.dualLeaving()
		return Move{Enter: s.dualEntering(leave), Leave: leave}
	case EnterAuxiliary:
		return Move{Enter: auxiliaryVar, Leave: slices.Min(s.dict.mostNegative())}
	case DriveOut:
		return s.driveOutMove()
	}
	return noMove
}
