package editor

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"pivot/problems"
	"pivot/tui/internal/route"
	"pivot/tui/internal/session"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/shell"
)

// A reading is a text as a problem, or the reason why it is not one. The zero
// reading is that of a text that has not been read yet.
type reading struct {
	plan *settings.Plan
	err  error
}

// errorPlace returns the place of the error in the text. Its line is 0 if there is none.
func (r reading) errorPlace() problems.Place {
	if err, ok := errors.AsType[*problems.Error](r.err); ok {
		return err.Place
	}
	return problems.Place{}
}

// A reader reads the editor's text. That can be slow, so it is done in jobs.
type reader struct {
	layers   settings.Layers
	settings settings.Layer // of the lesson that is being changed
	format   func() problems.Format
	busy     *sync.Mutex // held during a read for the other pane
}

func detectFormat() problems.Format { return problems.Auto }

// newReader returns the reader for a route. A changed lesson keeps its settings,
// except those that name its variables. It keeps its format too, unless the text
// alone gives that.
func newReader(r route.Editor) reader {
	read := reader{layers: r.Layers.ForAnyProblem(), format: detectFormat, busy: new(sync.Mutex)}
	if r.Changing == nil {
		return read
	}
	read.settings = settings.Layer(r.Changing.Settings).ForAnyProblem()
	read.format = sync.OnceValue(func() problems.Format {
		detected, err := problems.Read("", []byte(r.Text))
		if err != nil || detected.Format != r.Changing.Format {
			return r.Changing.Format
		}
		return problems.Auto
	})
	return read
}

// read reads a text as a problem, and starts its run.
func (r reader) read(text string) reading {
	lesson, err := problems.ReadAs("problem", []byte(text), r.format())
	if err != nil {
		return reading{err: err}
	}
	lesson.Title = cmp.Or(lesson.Title, settings.TypedTitle)
	lesson.Settings = slices.Concat(lesson.Settings, r.settings)
	plan, err := r.layers.Plan(lesson)
	if err != nil {
		return reading{err: err}
	}
	return reading{plan: &plan}
}

// readJob returns the job that reads the text for the other pane.
func (s *Screen) readJob() *shell.Job {
	reader, text := s.reader, s.buffer.text
	if isBlank(text) {
		s.reading = reading{}
		return nil
	}
	return shell.Background(
		func(ctx context.Context) reading {
			// A read cannot be stopped, so each waits for the one before.
			reader.busy.Lock()
			defer reader.busy.Unlock()
			if ctx.Err() != nil {
				return reading{} // the text has changed again
			}
			return reader.read(text)
		},
		func(r reading) shell.Reply {
			s.reading = r
			return shell.Reply{}
		},
	)
}

// solveJob returns the job that reads the text, and goes to the tutor if it is a problem.
func (s *Screen) solveJob() *shell.Job {
	type result struct {
		reading
		session *session.Session
	}
	reader, text := s.reader, s.buffer.text
	work := func(ctx context.Context) (r result) {
		r.reading = reader.read(text)
		if r.err == nil {
			r.session, r.err = session.Open(ctx, *r.plan, func(done, total int) { shell.Progress(ctx, done, total) })
		}
		return r
	}
	done := func(r result) shell.Reply {
		s.reading = r.reading
		tutor := route.Tutor{Session: r.session, Draft: s.draft.file()}
		switch {
		case r.err != nil:
			s.showError()
			return shell.Reply{}
		case s.route.Changing == nil:
			return shell.Reply{Look: &r.plan.Look, Close: true, Open: tutor}
		default:
			return shell.Reply{Close: true, Result: route.EditedMsg(tutor)}
		}
	}
	return shell.Blocking("Reading the problem", work, done)
}
