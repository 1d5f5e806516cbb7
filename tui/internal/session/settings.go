package session

import (
	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/circular"
	"pivot/tui/internal/settings"
)

// ChangeRule changes to the next pivot rule (+1) or the one before (−1). The steps
// so far stay as they are, and playing goes on under the new rule.
func (s *Session) ChangeRule(by int) Result {
	s.rule = circular.Move(engine.Rules(), s.rule, by)
	s.loadStep()
	return Result{Outcome: RuleChanged}
}

// NextView changes to the next view.
func (s *Session) NextView() {
	s.plan.Notation.View = circular.Move(board.Views(), s.plan.Notation.View, +1)
	s.revision++
}

// SetLayers replaces the flags and the config from which later plans are made.
// The current run does not change.
func (s *Session) SetLayers(layers settings.Layers) { s.plan.Layers = layers }
