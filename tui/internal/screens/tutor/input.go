package tutor

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/session"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/ui"
)

// keepPlaying lists the actions that work while a run plays. Any other key but tab pauses it first.
var keepPlaying = []keys.Action{
	keys.Faster, keys.Slower, keys.NextRule, keys.PreviousRule, keys.NextView, keys.ToggleDual,
	keys.TogglePicture, keys.TurnLeft, keys.TurnRight, keys.TiltUp, keys.TiltDown,
}

// press handles a key, or the mouse wheel.
func (s *Screen) press(action keys.Action, msg tea.Msg) shell.Reply {
	mode := s.session.Mode()
	switch {
	case action == keys.ReadMore:
		if !s.layout.text.nextPage() {
			s.message = rich.Plain("There is no more to read at this step.")
		}
		return shell.Reply{}
	case mode == session.RunningToEnd:
		if action == keys.Back {
			s.stopRunToEnd()
		}
		return shell.Reply{}
	}

	s.clearResponse()
	if action != keys.Force {
		s.session.DismissRefusal()
	}
	if !slices.Contains(keepPlaying, action) {
		s.session.Stop()
	}
	if mode.IsPlaying() && (action == keys.Play || action == keys.Back) {
		return shell.Reply{} // these only pause
	}

	result, handled := s.command(action)
	if handled {
		return s.handleResult(result)
	}
	handled = s.changeDisplay(action)
	if handled {
		return shell.Reply{}
	}
	reply, handled := s.open(action)
	if !handled {
		s.message = ui.UnknownKey(msg)
	}
	return reply
}

// command sends the session the command for an action. It reports false if the
// action is not a command.
func (s *Screen) command(action keys.Action) (result session.Result, ok bool) {
	switch action {
	case keys.Left:
		result = s.moveAcross(-1)
	case keys.Right:
		result = s.moveAcross(+1)
	case keys.Up:
		result = s.moveDown(-1)
	case keys.Down:
		result = s.moveDown(+1)
	case keys.Choose:
		result = s.session.Choose()
	case keys.Back:
		result = s.session.TakeBack()
	case keys.Force:
		result = s.session.Force()
	case keys.Hint:
		result = s.session.Hint()
	case keys.Next:
		result = s.session.Next()
	case keys.Undo:
		result = s.session.Undo()
	case keys.Redo:
		result = s.session.Redo()
	case keys.Home:
		result = s.session.Rewind()
	case keys.End:
		s.pivotsBeforeRun = s.session.Step().Pivots()
		result = s.session.RunToEnd()
	case keys.Play:
		result = s.session.Play()
	case keys.NextRule:
		result = s.session.ChangeRule(+1)
	case keys.PreviousRule:
		result = s.session.ChangeRule(-1)
	case keys.UnitBasis:
		result = s.startFromUnitBasis()
	default:
		return session.Result{}, false
	}
	return result, true
}

// changeDisplay changes how the run is shown. It reports false for any other action.
func (s *Screen) changeDisplay(action keys.Action) bool {
	switch action {
	case keys.Faster:
		s.changeSpeed(+1)
	case keys.Slower:
		s.changeSpeed(-1)
	case keys.NextView:
		s.session.NextView()
	case keys.ToggleDual:
		s.showDual = !s.showDual
		if s.showDual && !s.hasDual() {
			s.message = rich.Plain("The dual dictionary will show as soon as there is a dictionary whose objective is ready and free of M.")
		}
	case keys.TogglePicture:
		s.picture.wanted = new(s.layout.picturePlace == noPicture)
		s.showDual = false
	case keys.TurnLeft:
		s.message = s.picture.turn(s.session, -1, 0)
	case keys.TurnRight:
		s.message = s.picture.turn(s.session, +1, 0)
	case keys.TiltUp:
		s.message = s.picture.turn(s.session, 0, +1)
	case keys.TiltDown:
		s.message = s.picture.turn(s.session, 0, -1)
	default:
		return false
	}
	return true
}

// moveAcross handles ← and →. If there is no column to choose, they scroll a large board.
func (s *Screen) moveAcross(by int) session.Result {
	result := s.session.MoveEntering(by)
	if hasNoChoice(result) && s.layout.board.canScrollColumns() {
		s.layout.board.scrollColumns(by)
		return session.Result{Outcome: session.Unchanged}
	}
	return result
}

// moveDown handles ↑ and ↓. If there is no row to choose, they scroll a large board.
func (s *Screen) moveDown(by int) session.Result {
	mode := s.session.Mode()
	choosingRow := mode == session.ChoosingLeaving || mode == session.DualChoosingLeaving
	stacked := s.session.Formatter().View.Traits().StacksNonbasic && !s.session.Step().Kind().IsSetUp()
	if stacked && !choosingRow {
		return s.moveAcross(by) // this view lists the non-basic variables one under another
	}
	result := s.session.MoveLeaving(by)
	if hasNoRowChoice(result) && s.layout.board.canScrollRows() {
		s.layout.board.scrollRows(by)
		return session.Result{Outcome: session.Unchanged}
	}
	return result
}

func hasNoChoice(r session.Result) bool {
	return r.Outcome == session.NothingToChoose || r.Outcome == session.RunIsOver
}

func hasNoRowChoice(r session.Result) bool {
	return hasNoChoice(r) || r.Outcome == session.EnteringFirst
}

func (s *Screen) changeSpeed(by int) {
	s.speed = s.speed.Plus(by)
	if !s.session.Mode().IsPlaying() { // while playing, the timeline shows the speed
		s.message = s.speed.Message()
	}
}

func (s *Screen) startFromUnitBasis() session.Result {
	result, err := s.session.StartFromUnitBasis()
	if err != nil {
		s.message = rich.Plain(err.Error())
	} else if result.Outcome == session.StepChanged {
		s.resetLayoutAndPlot()
	}
	return result
}

// click handles a click on the board or on the timeline.
func (s *Screen) click(on rich.Target) shell.Reply {
	if on.Kind == rich.Nothing || s.session.Mode() == session.RunningToEnd {
		return shell.Reply{}
	}
	s.clearResponse()
	s.session.DismissRefusal()

	var result session.Result
	switch v := engine.Var(on.Index); on.Kind {
	case rich.Item:
		result = s.session.Seek(int(on.Index))
	case rich.Column:
		result = s.session.ChooseColumn(v)
	case rich.Cell:
		result = s.session.ChooseCell(engine.Move{Enter: v, Leave: engine.Var(on.RowVar)})
	case rich.Row:
		result = s.session.ChooseRow(v)
		if hasNoRowChoice(result) && !s.session.Step().Kind().IsSetUp() && s.layout.board.canScrollRows() {
			return shell.Reply{} // as for ↑ and ↓, a board that scrolls gives no message
		}
	}
	return s.handleResult(result)
}

// clearResponse removes the response to the last key, and goes back to the first
// page of the explanation.
func (s *Screen) clearResponse() {
	s.message = nil
	s.refusal = nil
	s.layout.text.firstPage()
}
