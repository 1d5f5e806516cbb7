package session

import "pivot/engine"

// Next stops playing, and takes one step by the lesson's script or by the rule.
func (s *Session) Next() Result {
	s.Stop()
	return s.next()
}

func (s *Session) next() Result {
	if s.step.IsLast() {
		return Result{Outcome: RunIsOver}
	}
	return s.takeStep(engine.Step.Next)
}

// takeStep records the step that follows the current one.
func (s *Session) takeStep(following func(engine.Step) (engine.Step, bool)) Result {
	from := s.step
	return s.doOrDefer(Pivoting, func() Change {
		next, _ := following(from)
		return Change{apply: func() { s.record(next) }}
	})
}

// Append adds steps that the caller has computed from the current one: the result
// of a drill, or a batch of a run to the end.
func (s *Session) Append(steps ...engine.Step) Result {
	s.record(steps...)
	return Result{Outcome: StepChanged}
}

// Undo goes back one step.
func (s *Session) Undo() Result { return s.seek(s.history.Position()-1, NothingToUndo) }

// Redo goes forward one step, after Undo.
func (s *Session) Redo() Result { return s.seek(s.history.Position()+1, NothingToRedo) }

// Rewind goes back to the first step.
func (s *Session) Rewind() Result { return s.seek(0, AlreadyAtStart) }

// Seek goes to step i of the history.
func (s *Session) Seek(i int) Result { return s.seek(i, AlreadyThere) }

// seek stops playing and goes to step i. If that is the current step, or there is
// no such step, it returns the outcome ifNoMove.
func (s *Session) seek(i int, ifNoMove Outcome) Result {
	s.Stop()
	if i < 0 || i >= s.history.Len() || i == s.history.Position() {
		return Result{Outcome: ifNoMove}
	}
	replay := s.history.Replay(i)
	return s.doOrDefer(Replaying, func() Change {
		steps := replay()
		return Change{apply: func() {
			s.history.Seek(i, steps...)
			s.loadStep()
		}}
	})
}
