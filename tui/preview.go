package tui

import (
	"context"
	"slices"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// A source reads a lesson.
type source func() (*problems.Lesson, error)

// open reads the lesson afresh and starts the tutor on it, in the place of the
// present screen if that is to close.
func (read source) open(layers settings.Layers, closing bool) reply {
	return aside("Opening", func(context.Context) func() reply {
		lesson, err := read()
		var plan settings.Plan
		if err == nil {
			plan, err = layers.Plan(lesson)
		}
		if err != nil {
			return opening(newReader("This cannot be opened", actChoose, func(w window) []rich.Line { return w.errorLines(err, w.width) }))
		}
		t := newTutor(plan)
		return func() reply { return reply{close: closing, open: t, restyle: &plan.Look} }
	})
}

// A preview is the lesson under a cursor, read once.
type preview struct {
	name string
	plan settings.Plan
	err  error
}

func (p *preview) of(name string, layers settings.Layers, read source) *preview {
	const longRun = 50 // pivots, which a preview has no time to make
	if p.name == name {
		return p
	}
	lesson, err := read()
	if *p = (preview{name: name, err: err}); err == nil {
		shown := *lesson
		if slices.ContainsFunc(shown.Settings, func(s problems.Setting) bool { return len(s.Values) > longRun }) {
			shown.Settings = settings.Layer(shown.Settings).ForAnyProblem()
		}
		p.plan, p.err = layers.Plan(&shown)
	}
	return p
}

func (p *preview) draw(w window, width, height int) []rich.Line {
	if p.err != nil {
		return w.errorLines(p.err, width)
	}
	head := stack(w.wrap(width, rich.Plain(p.plan.Title()).As(themes.Changed)), w.wrap(width, rich.Plain(p.plan.Lesson.About).As(themes.Note)))
	statement := screenStyle(p.plan.Settings).At(p.plan.First).FitStatement(board.Frame{Width: width, Height: height - len(head), Glyphs: w.glyphs})
	return append(head, statement...)
}
