package drill

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
)

// Before returns the board that the step starts from, with the ratios found so far.
func (d *Drill) Before() board.Board {
	s := d.old.Scene()
	s.Focus = d.Move
	// The half of the move that the ratio test decides is not marked until the test is done.
	if d.isAsking(askRatio) && d.isDual() {
		s.Focus.Enter = engine.None
	} else if d.isAsking(askRatio) || d.isAsking(askDirection) {
		s.Focus.Leave = engine.None
	}
	return d.view.boardBefore(s)
}

// After returns the next board as far as the student has written it, including
// the row that is being typed. It reports false while there is none to write.
func (d *Drill) After(typing string) (board.Board, bool) { return d.view.boardAfter(typing) }

// ClearMarks is called when the student edits an answer. It removes the marks
// on the last answer, if they would hide the new one.
func (d *Drill) ClearMarks() { d.view.clearMarks() }

// RelevantRows returns the two boards with only the rows that the current question uses.
func (d *Drill) RelevantRows(before, after board.Board) (board.Board, board.Board) {
	if d.Move.Enter == engine.None {
		// Only the objective changes, so the other rows need to be shown just once.
		// A cⱼ − zⱼ row is still blank before the step, so it is left out too.
		before.Grid.Rows = slices.DeleteFunc(before.Grid.Rows, func(r board.Row) bool {
			return !r.Objective || d.old.CostRow == board.CjZj
		})
		return before, after
	}
	asked := d.questions[min(d.current, len(d.questions)-1)].variable
	isUnused := func(r board.Row) bool {
		return !r.Heading && r.Var != asked && r.Var != d.Move.Enter && r.Var != d.Move.Leave
	}
	before.Grid.Rows = slices.DeleteFunc(before.Grid.Rows, isUnused)
	after.Grid.Rows = slices.DeleteFunc(after.Grid.Rows, isUnused)
	return before, after
}
