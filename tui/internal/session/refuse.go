package session

import (
	"pivot/engine"
	"pivot/tui/internal/board"
)

// refuse reports a wrong move, and remembers it for Force.
func (s *Session) refuse(m engine.Move, judgement engine.Judgement) Result {
	// If only one variable was chosen, the ratio test gives the other.
	whole := m
	if m.Leave == engine.None {
		whole.Leave = s.step.Leaving(m.Enter)
	} else if m.Enter == engine.None {
		whole.Enter = s.step.Entering(m.Leave)
	}
	canForce := whole.Enter != engine.None && whole.Leave != engine.None && s.step.Judge(whole).CanBeForced()
	s.refused = board.NoFocus
	if canForce {
		s.refused = whole
	}
	return Result{Outcome: Refused, Refusal: Refusal{Move: m, Judgement: judgement, CanForce: canForce}}
}

// CheckCursor refuses the pivot under the cursor, as Choose would, if it breaks
// the method. Otherwise it does nothing.
func (s *Session) CheckCursor() Result {
	s.Stop()
	if judgement := s.step.Judge(s.cursor); judgement.Verdict == engine.Wrong {
		return s.refuse(s.cursor, judgement)
	}
	return Result{Outcome: Unchanged}
}

// CanForce reports whether there is a refused pivot for Force to make.
func (s *Session) CanForce() bool { return s.refused != board.NoFocus }

// Force makes the pivot that was just refused, to show what it does.
func (s *Session) Force() Result {
	s.Stop()
	if !s.CanForce() {
		return Result{Outcome: NothingToForce}
	}
	return s.pivot(s.refused)
}

// DismissRefusal forgets the refused pivot. A change of step also does so.
func (s *Session) DismissRefusal() { s.refused = board.NoFocus }
