// Package preview shows the lesson under a menu's cursor, and opens it in the
// tutor. The library and the list of files share it.
package preview

import (
	"context"
	"slices"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/session"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
	"pivot/tui/internal/ui"
)

// A Source reads a lesson.
type Source func() (*problems.Lesson, error)

// File returns the source for a file.
func File(path string) Source {
	return func() (*problems.Lesson, error) { return store.ReadLesson(path) }
}

// Open returns a job that reads a lesson and opens the tutor on it, or else shows
// the error. If replace is true, the tutor replaces the current screen.
func Open(read Source, layers settings.Layers, replace bool) *shell.Job {
	open := func(context.Context) shell.Reply {
		lesson, err := read()
		if err != nil {
			return showError(err)
		}
		plan, err := layers.Plan(lesson)
		if err != nil {
			return showError(err)
		}
		return shell.Reply{Look: &plan.Look, Close: replace, Open: route.Tutor{Session: session.New(plan)}}
	}
	return shell.Blocking("Opening", open, func(r shell.Reply) shell.Reply { return r })
}

func showError(err error) shell.Reply {
	return shell.Reply{Open: route.Reader{
		Title:   "This cannot be opened",
		Content: func(w ui.Window) []rich.Line { return w.ErrorLines(err, w.Width) },
	}}
}

// A Preview is a lesson that has been read, or the error from reading it. The
// zero value holds no lesson.
type Preview struct {
	Plan settings.Plan
	Err  error

	name string
}

// Load reads the lesson with this name, unless p holds it already.
func (p *Preview) Load(name string, read Source, layers settings.Layers) {
	const maxPivots = 50 // a longer script would take too long to check
	if p.name == name {
		return
	}
	lesson, err := read()
	*p = Preview{name: name, Err: err}
	if err != nil {
		return
	}
	shown := *lesson
	if slices.ContainsFunc(shown.Settings, func(s problems.Setting) bool { return len(s.Values) > maxPivots }) {
		shown.Settings = settings.Layer(shown.Settings).ForAnyProblem()
	}
	p.Plan, p.Err = layers.Plan(&shown)
}

// Draw draws the lesson's title, its description and as much of its problem as fits.
func (p *Preview) Draw(w ui.Window, width, height int) []rich.Line {
	if p.Err != nil {
		return w.ErrorLines(p.Err, width)
	}
	heading := ui.Stack(
		w.Wrap(width, rich.Plain(p.Plan.Title()).As(themes.Changed)),
		w.Wrap(width, rich.Plain(p.Plan.Lesson.About).As(themes.Note)),
	)
	problem := p.Plan.ScreenStyle().At(p.Plan.First).FitStatement(w.Frame(width, height-len(heading)))
	return append(heading, problem...)
}
