package marking

import (
	"pivot/engine"
	"pivot/tui/internal/board"
)

// A Cell is a place in a dictionary or a tableau. Row None is the objective,
// and Column None the constant or right-hand side.
type Cell struct{ Row, Column engine.Var }

// CellValue returns the number in a cell of formatter.Step, with the sign that the
// formatter's view gives it.
func CellValue(formatter board.Formatter, c Cell) engine.Rat {
	switch {
	case c.Row == engine.None && c.Column == engine.None:
		return formatter.ObjectiveConstant()
	case c.Row == engine.None:
		return formatter.Cost(c.Column)
	case c.Column == engine.None:
		return formatter.Step.Dictionary().Value(c.Row)
	case c.Row == c.Column && formatter.View.Traits().SolvedForBasic:
		return engine.Rat{} // the basic variable is on the left-hand side, and has no term on the right
	}
	return formatter.Entry(engine.Move{Enter: c.Column, Leave: c.Row})
}
