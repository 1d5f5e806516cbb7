package session

import (
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
)

// hints are the hints for the current choice. They stay until that choice is made.
type hints struct {
	all   explain.Hints
	given int
}

// Hint gives one more hint for the current choice. After the last, it repeats the last.
func (s *Session) Hint() Result {
	s.Stop()
	chosen := board.NoFocus
	if s.mode.IsSecondHalf() {
		chosen = s.cursor
	}
	s.hints.all = s.Explainer().Hints(chosen)
	s.hints.given = min(s.hints.given+1, len(s.hints.all))
	return Result{Outcome: Hinted}
}

// Hints returns the hints for the current choice, and how many have been given.
func (s *Session) Hints() (all explain.Hints, given int) { return s.hints.all, s.hints.given }
