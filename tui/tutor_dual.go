package tui

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// A dual pivot is chosen the other way round: the row, and then the column.

func (t *tutorScreen) isDualStep() bool { return t.step.Task() == engine.Repair }

func (t *tutorScreen) isChoosingColumn() bool {
	return t.isDualStep() && t.cursor.Enter != engine.None && !t.previews
}

// dualMove obeys an arrow key at a dual step.
func (t *tutorScreen) dualMove(across, down int) {
	switch formatter := t.formatter(); {
	case t.isChoosingColumn() && (across != 0 || formatter.View.Traits().StacksNonbasic):
		t.cursor.Enter = neighbour(formatter.NonbasicColumns(), t.cursor.Enter, across+down)
	case t.isChoosingColumn():
		t.remark = rich.Format("{} is leaving. {} takes that back, so that you can choose another.", formatter.Var(t.cursor.Leave), rich.Key("esc"))
	case down != 0:
		t.cursor.Leave = neighbour(formatter.Rows(), t.cursor.Leave, down)
	default:
		t.remark = rich.Format("The leaving variable comes first: move to it with {}, and press {}.", rich.Key("↑↓"), rich.Key("enter"))
	}
}

// takeRow takes v as the leaving variable, and reports whether a column is now to be chosen.
func (t *tutorScreen) takeRow(v engine.Var) bool {
	t.cursor = engine.Move{Enter: engine.None, Leave: v}
	if j := t.step.JudgeLeaving(v); j.Verdict == engine.Wrong {
		t.refuse(t.cursor, j)
		return false
	}
	if t.step.Entering(v) == engine.None {
		t.attempt(t.cursor)
		return false
	}
	t.cursor.Enter, t.hints, t.hinted = t.formatter().NonbasicColumns()[0], 0, nil
	return true
}

func (t *tutorScreen) dualClick(on rich.Target) {
	v := engine.Var(on.Index)
	switch {
	case on.Part == rich.Row:
		t.takeRow(v)
	case t.isChoosingColumn():
		if t.step.Dictionary().IsNonbasic(v) {
			t.cursor.Enter = v
		}
		t.attempt(engine.Move{Enter: v, Leave: t.cursor.Leave})
	case on.Part == rich.Column:
		t.dualMove(+1, 0)
	case t.takeRow(engine.Var(on.Other)) && t.step.Dictionary().IsNonbasic(v):
		t.cursor.Enter = v
		t.attempt(t.cursor)
	}
}

func (t *tutorScreen) toggleDual() {
	if t.showsDual = !t.showsDual; t.showsDual && !t.hasDual() {
		t.remark = rich.Plain("The dual dictionary will show as soon as there is a dictionary whose objective is ready and free of M.")
	}
}

func (t *tutorScreen) hasDual() bool {
	return t.showsDual && t.explainer().HasDual()
}

// withDual sets the dual dictionary beside the board, or else under it.
func (t *tutorScreen) withDual(w window, primal []rich.Line, height int) []rich.Line {
	scene := t.scene().Dual()
	dual := func(width, height int) []rich.Line {
		lines, _ := scene.Fit(board.Frame{Width: width, Height: height - 1, Glyphs: w.glyphs})
		title := rich.Format("  The dual: {} {}", rich.Plain(scene.Step.Dictionary().Sense().String()), scene.ObjectiveName())
		return slices.Insert(lines, 0, w.line(title.As(themes.Muted)))
	}
	at, beside := max(rich.Width(primal), t.layout.reach)+panelGap, dual(w.width, height)
	if at+rich.Width(beside) > w.width {
		at = rich.Width(primal) + 1
	}
	if at+rich.Width(beside) <= w.width {
		return rich.Beside(append([]rich.Line{nil}, primal...), at, beside)
	}
	// The choice is made on the primal, so it comes first, and the explanation gives way.
	const leastDual, borrowed = 6, 3
	height += borrowed
	primal = t.board(w, height-leastDual+2) // with no line for the basic solution
	return slices.Concat(primal, dual(w.width, height-len(primal)))
}
