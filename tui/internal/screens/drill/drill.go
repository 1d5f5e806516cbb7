// Package drill is the screen on which the student types the arithmetic of one
// step. The questions and their marking are in tui/internal/drill.
package drill

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/drill"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/ui"
)

// A Screen asks the questions of a drill.
type Screen struct {
	drill    *drill.Drill
	answer   ui.Field
	feedback rich.Text // on the last answer
}

// New returns the screen, at the drill's first question.
func New(r route.Drill) *Screen { return &Screen{drill: r.Drill, answer: ui.NewField("")} }

// Keys implements shell.Screen.
func (s *Screen) Keys() keys.Map { return keys.Answer }

// Update implements shell.Screen.
func (s *Screen) Update(action keys.Action, msg tea.Msg) shell.Reply {
	if s.drill.IsDone() {
		if action == keys.Choose || action == keys.Back {
			return shell.Reply{Close: true, Result: route.DrilledMsg{Step: s.drill.Next}}
		}
		return shell.Reply{}
	}
	switch action {
	case keys.Back:
		return shell.Reply{Close: true}
	case keys.Choose:
		s.check()
	case keys.Hint:
		s.feedback = s.drill.GiveUp()
		s.answer = ui.NewField("")
	default:
		if s.answer.Update(msg) {
			s.drill.ClearMarks()
		}
	}
	return shell.Reply{}
}

// check marks the typed answer.
func (s *Screen) check() {
	diagnosis, err := s.drill.Answer(s.answer.Value())
	switch {
	case err != nil:
		s.feedback = ui.ErrorSentence(err).As(themes.Key)
	case diagnosis.Mistake != explain.NoMistake:
		s.feedback = ui.Incorrect(diagnosis.Text)
		if s.drill.WantsOneNumber() { // a wrong row stays, so that it can be corrected
			s.answer = ui.NewField("")
		}
	default:
		s.feedback = ui.Correct(rich.Plain("Right."))
		s.answer = ui.NewField("")
	}
}

// Detach implements shell.Detacher.
func (s *Screen) Detach() (shell.Screen, func(bool)) {
	detached := &Screen{drill: s.drill.Snapshot(), answer: s.answer.Clone(), feedback: s.feedback}
	return detached, func(isCurrent bool) {
		if isCurrent {
			s.answer = detached.answer
		}
	}
}

// Layout implements shell.Screen.
func (s *Screen) Layout(w ui.Window) {
	if !s.drill.IsDone() {
		_, label := s.drill.Question()
		s.answer.Layout(w, label, w.Width)
	}
}

// Draw implements shell.Screen.
func (s *Screen) Draw(w ui.Window) ui.Page {
	const minTextHeight = 5
	page := ui.Page{Title: "Drill", Keys: keys.Answer.Bindings}
	right, answered, total := s.drill.Score()
	feedback := w.Wrap(w.TextWidth(), s.feedback)

	// Under the boards go the question and the feedback, or the feedback and the score.
	var upper, lower []rich.Line
	if s.drill.IsDone() {
		upper = feedback
		lower = w.Wrap(w.TextWidth(), rich.Format("{} {} of {} right at the first try. {} goes on from here.",
			rich.Plain("Done:").As(themes.Good), rich.Int(right), rich.Int(total), rich.Key("enter")))
		page.Keys = []keys.Binding{keys.Answer.Binding(keys.Choose).WithShort("go on")}
	} else {
		question, _ := s.drill.Question()
		upper = append(w.Wrap(w.TextWidth(), question), s.answer.Draw())
		lower = feedback
		page.Status = []rich.Text{rich.Format("question {} of {}", rich.Int(answered+1), rich.Int(total)).As(themes.Muted)}
	}
	boardsHeight := w.Height - max(len(upper)+len(lower), minTextHeight)
	page.Body = ui.StackWithin(w.Height, ui.LastLines(s.boards(w, boardsHeight), boardsHeight), upper, lower)
	return page
}

// boards draws the old board and the new one: side by side if they fit, or else one
// under the other, or else only the rows that the question uses.
func (s *Screen) boards(w ui.Window, height int) []rich.Line {
	draw := func(b board.Board) []rich.Line { return b.Draw(w.Glyphs).Lines(w.Width) }
	before := s.drill.Before()
	after, hasAfter := s.drill.After(s.answer.Value())
	if !hasAfter {
		return draw(before)
	}
	left, right := draw(before), draw(after)
	if column := rich.Width(left) + 2*ui.PaneGap; column+rich.Width(right) <= w.Width {
		return rich.Beside(left, column, right)
	}
	if len(left)+len(right) <= height {
		return slices.Concat(left, right)
	}
	before, after = s.drill.RelevantRows(before, after)
	return slices.Concat(draw(before), draw(after))
}
