package tui

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

func (t *tutorScreen) isChoosingRow() bool {
	return t.cursor.Leave != engine.None && !t.previews && !t.isDualStep()
}

// isHalfway reports whether the first half of a move has been chosen.
func (t *tutorScreen) isHalfway() bool { return t.isChoosingRow() || t.isChoosingColumn() }

// neighbour returns the item next to the present one, or the first if there is no present one.
func neighbour(items []engine.Var, present engine.Var, by int) engine.Var {
	if !slices.Contains(items, present) {
		return items[0]
	}
	return cycled(items, present, by)
}

func (t *tutorScreen) moveColumn(by int) {
	choices := t.formatter().NonbasicColumns()
	switch {
	case t.isDualStep():
		t.dualMove(by, 0)
	case t.isChoosingRow():
		t.remark = rich.Format("{} is entering. {} takes that back, so that you can choose another.", t.formatter().Var(t.cursor.Enter), rich.Key("esc"))
	case t.step.Task() != engine.Proceed && len(choices) > 0:
		t.cursor.Enter = neighbour(choices, t.cursor.Enter, by)
	case !t.layout.scroll(&t.layout.window.Columns, by, t.layout.columns):
		t.remark = t.nothingToChoose()
	}
}

func (t *tutorScreen) moveRow(by int) {
	switch {
	case t.isDualStep():
		t.dualMove(0, by)
	case t.isChoosingRow():
		t.cursor.Leave = neighbour(t.formatter().Rows(), t.cursor.Leave, by)
	case t.plan.Notation.View.Traits().StacksNonbasic && !t.step.Kind().IsSetUp() && by != 0:
		t.moveColumn(by) // its columns are priced one under another
	case t.layout.scroll(&t.layout.window.Rows, by, t.layout.rows):
	case t.hasChoice():
		t.remark = columnFirst()
	default:
		t.remark = t.nothingToChoose()
	}
}

func columnFirst() rich.Text {
	return rich.Format("The entering variable comes first: move to it with {}, and press {}.", rich.Key("←→"), rich.Key("enter"))
}

func (t *tutorScreen) nothingToChoose() rich.Text {
	if t.step.Task() == engine.Proceed {
		return rich.Format("There is nothing to choose at this step. {} goes on.", rich.Key("space"))
	}
	return t.runIsOver()
}

func (t *tutorScreen) runIsOver() rich.Text {
	if t.step.Status() == engine.Cycling {
		return rich.Format("This rule has nowhere new to go. {} changes the rule, and {} goes back.", rich.Key("r"), rich.Key("u"))
	}
	return rich.Format("The run is over. {} goes back a step, and {} to the start.", rich.Key("u"), rich.Key("home"))
}

func (t *tutorScreen) choose() {
	switch {
	case t.step.Task() == engine.Proceed:
		t.next()
	case t.isHalfway():
		t.attempt(t.cursor)
	case t.isDualStep():
		t.takeRow(t.cursor.Leave)
	case t.cursor.Enter == engine.None:
		t.remark = t.runIsOver()
	default:
		t.enter(t.cursor.Enter)
	}
}

// enter takes v as the entering variable, and reports whether a row is now to be chosen.
func (t *tutorScreen) enter(v engine.Var) bool {
	half := engine.Move{Enter: v, Leave: engine.None}
	if t.step.Dictionary().IsNonbasic(v) && t.step.Task() != engine.Proceed {
		t.cursor = half
	}
	if j := t.step.JudgeEntering(v); j.Verdict == engine.Wrong {
		t.refuse(half, j)
		return false
	}
	if t.formatter().HasRatioTest() && len(t.step.Dictionary().Blocking(v)) == 0 && (t.step.Phase() == 2 || t.step.Task() == engine.Finished) {
		t.attempt(half)
		return false
	}
	t.cursor.Leave, t.hints, t.hinted = t.formatter().Rows()[0], 0, nil
	return true
}

// attempt makes a move of the user's own, unless it breaks the method.
func (t *tutorScreen) attempt(m engine.Move) {
	if j := t.step.Judge(m); j.Verdict == engine.Wrong {
		t.refuse(m, j)
		return
	}
	t.pivot(m)
}

func (t *tutorScreen) refuse(m engine.Move, j engine.Judgement) {
	t.refusal = t.explainer().Refusal(m, j)
	if m.Leave == engine.None { // a refused half is forced through its own ratio test
		m.Leave = t.step.Leaving(m.Enter)
	} else if m.Enter == engine.None {
		m.Enter = t.step.Entering(m.Leave)
	}
	if m.Leave != engine.None && m.Enter != engine.None && t.step.Judge(m).CanBeForced() {
		t.refused = m
		t.refusal = rich.Cat(t.refusal, rich.Format("\n{} forces it, to show what happens.", rich.Key("f")).As(themes.Muted))
	}
}

func (t *tutorScreen) force() {
	if t.refused.Enter == engine.None {
		t.remark = rich.Format("There is no refused pivot to force. Straight after a refusal, {} shows what that pivot would do.", rich.Key("f"))
		return
	}
	t.pivot(t.refused)
}

// hint gives one more hint, and stays at the last.
func (t *tutorScreen) hint() {
	chosen := board.NoFocus
	if t.isHalfway() {
		chosen = t.cursor
	}
	hints := t.explainer().Hints(chosen)
	t.hints = min(t.hints+1, len(hints))
	t.hinted = hintText(hints, t.hints)
}

// hintText returns the n'th hint, and says how to get the next.
func hintText(hints explain.Hints, n int) rich.Text {
	if n == len(hints) {
		return hints.Hint(n)
	}
	return rich.Cat(hints.Hint(n), rich.Format("\n{} tells more.", rich.Key("i")).As(themes.Muted))
}

func (t *tutorScreen) takeBack() {
	if !t.isHalfway() {
		t.remark = rich.Format("There is no choice to take back. {} undoes a step, and {} goes to the library.", rich.Key("u"), rich.Key("L"))
	}
	if t.hints, t.hinted = 0, nil; t.isDualStep() {
		t.cursor.Enter = engine.None
	} else {
		t.cursor.Leave = engine.None
	}
}

func (t *tutorScreen) click(on rich.Target) {
	if on.Part == rich.Nothing || t.work != nil {
		return
	}
	t.pause()
	t.remark, t.refusal, t.refused, t.readOn = nil, nil, board.NoFocus, 0
	v, row := engine.Var(on.Index), engine.Var(on.Other)
	if on.Part == rich.Cell && t.isChoosingRow() && !t.step.Dictionary().IsNonbasic(v) {
		on.Part, v = rich.Row, row
	}
	switch {
	case on.Part == rich.Item:
		t.seek(int(on.Index), "You are at that step.")
	case t.step.Kind().IsSetUp():
		t.remark = t.nothingToChoose()
	case t.isDualStep():
		t.dualClick(on)
	case on.Part == rich.Row && !t.isChoosingRow():
		t.moveRow(0)
	case on.Part == rich.Row:
		t.cursor.Leave = v
		t.attempt(t.cursor)
	case t.enter(v) && on.Part == rich.Cell:
		t.cursor.Leave = row
		t.attempt(t.cursor)
	}
}
