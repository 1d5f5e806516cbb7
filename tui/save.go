package tui

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/host"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/store"
)

// A saveScreen asks for a file's name and writes the file. It never replaces
// another without asking.
type saveScreen struct {
	title    string
	about    rich.Text
	contents store.Contents
	path     field
	taken    bool // the name is taken, and the question has been put
	err      error
}

// A savedMsg tells the screen beneath which file was written.
type savedMsg string

// stem returns a name for files made from the lesson, with no extension.
func (t *tutorScreen) stem() string {
	name := filepath.Base(t.plan.Lesson.Name)
	return strings.TrimSuffix(name, filepath.Ext(name))
}

func (t *tutorScreen) save() reply {
	return reply{open: &saveScreen{
		title: "Save this run", path: newField(strings.TrimSuffix(t.stem(), "-run") + "-run" + store.Extension),
		about:    rich.Plain("The file holds the problem, the settings and your pivots, and opens again at this step. It is a lesson: plain text, to which you can add a title and notes."),
		contents: store.Bytes(t.plan.SavedLesson(t.history, t.rule).Bytes()),
	}}
}

func (s *saveScreen) update(msg tea.Msg) reply {
	if s.taken {
		switch confirmKeys.action(msg) {
		case actChoose:
			return s.write(store.Replace)
		case actBack:
			s.taken = false
		}
		return reply{}
	}
	switch typingKeys.action(msg) {
	case actBack:
		return reply{close: true}
	case actChoose:
		return s.write(store.Create)
	}
	if s.path.take(msg) {
		s.err = nil
	}
	return reply{}
}

func (s *saveScreen) write(how func(string, store.Contents) error) reply {
	path := strings.TrimSpace(s.path.Value())
	if path == "" {
		s.err = errors.New("the file needs a name")
		return reply{}
	}
	contents := s.contents
	return aside("Writing", func(ctx context.Context) func() reply {
		err := how(host.ExpandHome(path), func(w io.Writer) error { return contents(stoppable{ctx, w}) })
		return func() reply {
			if s.err, s.taken = err, errors.Is(err, fs.ErrExist); err != nil {
				return reply{}
			}
			return reply{close: true, tell: savedMsg(path)}
		}
	})
}

// A stoppable fails once its context is done, so that no file comes of it.
type stoppable struct {
	ctx context.Context
	io.Writer
}

func (s stoppable) Write(p []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	return s.Writer.Write(p)
}

func (s *saveScreen) draw(w window) page {
	width := min(w.width, proseWidth)
	p := page{title: s.title, keys: []binding{typingKeys.key(actChoose).saying("write"), backKey}}
	var answer []rich.Line
	if s.taken {
		answer = w.wrap(width, rich.Format("{} Replace it? {} does, and {} lets you choose another name.",
			rich.Plain("There is already a file of that name.").As(themes.Bad), rich.Key("y"), rich.Key("n")))
		p.keys = confirmKeys.bindings
	} else if s.err != nil {
		answer = w.errorLines(s.err, width)
	}
	p.body = stack(w.wrap(width, s.about), []rich.Line{s.path.draw(w, rich.Plain("file: "), w.width)}, answer)
	return p
}
