package tui

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// newProblemPage shows the problem as stated, and the step's point put into it.
// No number on this page is shortened.
func newProblemPage(plan settings.Plan, step engine.Step) screen {
	const mostRows, mostColumns = 200, 40
	return newReader(plan.Title(), actProblem, func(w window) []rich.Line {
		formatter := plan.Style().At(step)
		frame := board.Frame{Width: 16 * mostColumns, Height: mostRows, Glyphs: w.glyphs}
		blocks := [][]rich.Line{w.wrap(w.width, rich.Plain(plan.Lesson.About).As(themes.Note)), formatter.FitStatement(frame)[1:]}
		for _, notice := range plan.Lesson.Notices {
			blocks = append(blocks, w.wrap(w.width, rich.Plain(notice)))
		}
		if !step.Kind().IsSetUp() {
			explainer := explain.For(formatter)
			blocks = append(blocks, w.wrap(w.width, explainer.BasicSolution()), rich.Indented(rich.Space(2), w.wrap(w.width-2, explainer.CheckSolution()...)), w.wrap(w.width, explainer.SenseReminder()))
		}
		return stack(blocks...)
	})
}
