// Package editor is the screen on which a problem is typed or pasted. It reads
// the text again at every change, and shows the problem or the error beside it.
package editor

import (
	"cmp"
	"errors"
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/problems"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/session"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
)

// A Screen edits the text of one problem.
type Screen struct {
	route  route.Editor
	buffer buffer

	draft   store.StateName // where the text is saved
	unsaved bool

	// How the text is read, and the result.
	format problems.Format
	plan   settings.Plan
	err    error

	message rich.Text // the response to the last key
	stacked bool      // the problem is under the text, because it has been too wide to go beside it
}

// New returns the editor, with the cursor at the end of the text.
func New(r route.Editor) *Screen {
	s := &Screen{route: r, buffer: newBuffer(r.Text), draft: r.Draft}
	if r.Changing != nil {
		// Keep the lesson's format, unless the text alone gives it.
		detected, err := problems.Read("", []byte(r.Text))
		if err != nil || detected.Format != r.Changing.Format {
			s.format = r.Changing.Format
		}
	}
	s.read()
	if r.Paste != "" {
		s.paste(r.Paste)
	}
	return s
}

// Autosave implements shell.Autosaver. A blank text removes its draft.
func (s *Screen) Autosave(bool) (name store.StateName, data []byte, changed bool) {
	if !s.unsaved {
		return "", nil, false
	}
	s.unsaved = false
	if s.buffer.isBlank() {
		return s.draft, nil, true
	}
	return s.draft, []byte(s.buffer.text), true
}

// Keys implements shell.Screen.
func (s *Screen) Keys() keys.Map { return keys.Editor }

// Update implements shell.Screen.
func (s *Screen) Update(action keys.Action, msg tea.Msg) shell.Reply {
	s.message = nil
	switch action {
	case keys.Back:
		return shell.Reply{Close: true}
	case keys.Choose:
		return s.solve()
	case keys.Edit:
		return s.editExternally()
	case keys.Clear:
		s.draft = store.NewDraft() // the old text keeps its file
		s.format = problems.Auto
		s.stacked = false
		s.replace("")
		return shell.Reply{}
	}
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		if s.buffer.press(msg) {
			s.textChanged()
		}
	case tea.PasteMsg:
		s.paste(msg.Content)
	case externalEditMsg:
		s.finishExternalEdit(msg)
	}
	return shell.Reply{}
}

func (s *Screen) paste(text string) {
	switch {
	case isEditable(s.buffer.text + text):
		if s.buffer.insert(text) {
			s.textChanged()
		}
	case s.buffer.text == "":
		s.replace(text)
	default:
		s.message = rich.Format("That is too long to paste into a text. {} starts a new one, which can take it.", rich.Key("ctrl+x"))
	}
}

func (s *Screen) replace(text string) {
	s.buffer.replace(text)
	s.textChanged()
}

func (s *Screen) textChanged() {
	s.unsaved = true
	s.read()
}

// read reads the text as a problem, and starts its run.
func (s *Screen) read() {
	lesson, err := problems.ReadAs("problem", []byte(s.buffer.text), s.format)
	if err != nil {
		s.err = err
		return
	}
	lesson.Title = cmp.Or(lesson.Title, "Your problem")
	if old := s.route.Changing; old != nil {
		// A changed lesson keeps its settings, except those that name its variables.
		lesson.Settings = slices.Concat(lesson.Settings, settings.Layer(old.Settings).ForAnyProblem())
	}
	s.plan, s.err = s.route.Layers.ForAnyProblem().Plan(lesson)
}

// solve goes to the tutor, if the text is a problem.
func (s *Screen) solve() shell.Reply {
	switch {
	case s.buffer.isBlank():
		s.message = rich.Plain("Type or paste a problem first.")
		return shell.Reply{}
	case s.err != nil:
		s.message = rich.Plain("The problem cannot be read yet: the cursor is now at the fault.")
		s.buffer.moveTo(s.errorPlace())
		return shell.Reply{}
	case s.route.Changing == nil:
		return shell.Reply{Look: &s.plan.Look, Close: true, Open: route.Tutor{Session: session.New(s.plan), Draft: s.draft}}
	case s.buffer.text == s.route.Text:
		return shell.Reply{Close: true} // the tutor keeps its run
	default:
		return shell.Reply{Close: true, Result: route.EditedMsg{Plan: s.plan, Draft: s.draft}}
	}
}

// errorPlace returns the place of the error in the text. Its line is 0 if there is none.
func (s *Screen) errorPlace() problems.Place {
	if err, ok := errors.AsType[*problems.Error](s.err); ok && !s.buffer.isBlank() {
		return err.Place
	}
	return problems.Place{}
}
