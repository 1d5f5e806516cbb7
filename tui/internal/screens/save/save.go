// Package save is the screen that asks for a file name and writes the file. It
// never replaces a file without asking.
package save

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/host"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
	"pivot/tui/internal/ui"
)

// A Screen writes one file.
type Screen struct {
	route      route.Save
	path       ui.Field
	confirming bool  // the name is taken, and the screen is asking whether to replace the file
	err        error // from the last attempt
}

// New returns the screen, with the suggested name filled in.
func New(r route.Save) *Screen { return &Screen{route: r, path: ui.NewField(r.Name)} }

// Path returns the path that has been typed.
func (s *Screen) Path() string { return strings.TrimSpace(s.path.Value()) }

// Keys implements shell.Screen.
func (s *Screen) Keys() keys.Map {
	if s.confirming {
		return keys.Confirm
	}
	return keys.Typing
}

// Update implements shell.Screen.
func (s *Screen) Update(action keys.Action, msg tea.Msg) shell.Reply {
	if s.confirming {
		switch action {
		case keys.Choose:
			return s.write(store.Replace)
		case keys.Back:
			s.confirming = false
		}
		return shell.Reply{}
	}
	switch action {
	case keys.Choose:
		return s.write(store.Create)
	case keys.Back:
		return shell.Reply{Close: true}
	}
	if s.path.Update(msg) {
		s.err = nil
	}
	return shell.Reply{}
}

// write starts the job that writes the file, with store.Create or store.Replace.
func (s *Screen) write(writeFile func(string, store.Contents) error) shell.Reply {
	path, contents := s.Path(), s.route.Contents
	if path == "" {
		s.err = errors.New("the file needs a name")
		return shell.Reply{}
	}
	work := func(ctx context.Context) error {
		return writeFile(host.ExpandHome(path), func(w io.Writer) error { return contents(contextWriter{ctx, w}) })
	}
	done := func(err error) shell.Reply {
		if err == nil {
			return shell.Reply{Close: true, Result: route.SavedMsg{Path: path}}
		}
		s.err = err
		s.confirming = errors.Is(err, fs.ErrExist)
		return shell.Reply{}
	}
	return shell.Reply{Job: shell.Blocking("Writing", work, done)}
}

// A contextWriter fails once its context is cancelled, so that a stopped job leaves no file.
type contextWriter struct {
	ctx context.Context
	w   io.Writer
}

func (c contextWriter) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}

// Layout implements shell.Screen.
func (s *Screen) Layout(w ui.Window) { s.path.Layout(w, rich.Plain("file: "), w.Width) }

// Draw implements shell.Screen.
func (s *Screen) Draw(w ui.Window) ui.Page {
	page := ui.Page{
		Title: s.route.Title,
		Keys:  []keys.Binding{keys.Typing.Binding(keys.Choose).WithShort("write"), keys.Typing.Binding(keys.Back)},
	}
	var response []rich.Line
	switch {
	case s.confirming:
		response = w.Wrap(w.TextWidth(), rich.Format("{} Replace it? {} does, and {} lets you choose another name.",
			rich.Plain("There is already a file of that name.").As(themes.Bad), rich.Key("y"), rich.Key("n")))
		page.Keys = keys.Confirm.Bindings
	case s.err != nil:
		response = w.ErrorLines(s.err, w.TextWidth())
	}
	page.Body = ui.Stack(w.Wrap(w.TextWidth(), s.route.About), []rich.Line{s.path.Draw()}, response)
	return page
}
