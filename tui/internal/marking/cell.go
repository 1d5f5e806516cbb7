package marking

import (
	"pivot/engine"
	"pivot/tui/internal/board"
)

// A Cell is a place in a dictionary or a tableau. Row None is the objective,
// and Column None the constant or right-hand side.
type Cell struct{ Row, Column engine.Var }

// Shown returns the number that formatter's view shows in a cell of formatter.Step.
func Shown(formatter board.Formatter, c Cell) engine.Rat {
	switch {
	case c.Row == engine.None && c.Column == engine.None:
		return formatter.Corner()
	case c.Row == engine.None:
		return formatter.Cost(c.Column)
	case c.Column == engine.None:
		return formatter.Step.Dictionary().Value(c.Row)
	case c.Row == c.Column && formatter.View.Traits().SolvedForBasic:
		return engine.Rat{} // it stands on the left
	}
	return formatter.Entry(engine.Move{Enter: c.Column, Leave: c.Row})
}
