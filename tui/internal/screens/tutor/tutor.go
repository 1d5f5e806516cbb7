package tutor

import (
	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/session"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
	"pivot/tui/internal/ui"
)

// A Screen steps through one run.
type Screen struct {
	session *session.Session
	draft   store.StateName // where the editor saves the problem; empty until it is edited

	// The response to the last key, which the next key clears.
	message rich.Text
	refusal rich.Text

	speed           ui.Speed
	pivotsBeforeRun int // when a run to the end started

	showDual bool
	picture  picture
	layout   layout

	savedRevision int // the session's, when it was last autosaved
	savedLength   int // the length of its history then
}

// New returns the tutor for a session.
func New(r route.Tutor) *Screen {
	// Only a step by the student replaces the last run, so the session starts as saved.
	return &Screen{session: r.Session, draft: r.Draft, savedRevision: r.Session.Revision()}
}

// Keys implements shell.Screen.
func (s *Screen) Keys() keys.Map { return keys.Tutor }

// Update implements shell.Screen.
func (s *Screen) Update(action keys.Action, msg tea.Msg) shell.Reply {
	wasAutomatic := s.session.Mode().IsAutomatic()
	var reply shell.Reply
	switch msg := msg.(type) {
	case tea.KeyPressMsg, tea.MouseWheelMsg:
		reply = s.press(action, msg)
	case ui.ClickMsg:
		reply = s.click(rich.Target(msg))
	case route.DrilledMsg:
		reply = s.handleResult(s.session.Append(msg.Step))
	case route.EditedMsg:
		reply = shell.Reply{Close: true, Open: route.Tutor{Session: session.New(msg.Plan), Draft: msg.Draft}}
	case route.SettingsChangedMsg:
		s.resetLayoutAndPlot()
	case route.SavedMsg:
		s.message = rich.Format("Written to {}.", rich.Plain(store.Printable(msg.Path)))
	}
	reply.StopJob = wasAutomatic && !s.session.Mode().IsAutomatic()
	return reply
}

// resetLayoutAndPlot drops what was computed from the session's old plan.
func (s *Screen) resetLayoutAndPlot() {
	s.layout = layout{}
	s.picture.plotter = nil
}

// Autosave implements shell.Autosaver. It saves the run as a lesson.
func (s *Screen) Autosave(final bool) (name store.StateName, data []byte, changed bool) {
	const longRun = 2000 // steps; saving so many would slow each undo and redo
	history := s.session.History()
	isSlow := s.session.Mode() == session.RunningToEnd || history.Position() > longRun && history.Len() == s.savedLength
	if s.session.Revision() == s.savedRevision || isSlow && !final {
		return "", nil, false
	}
	s.savedRevision = s.session.Revision()
	s.savedLength = history.Len()
	lesson := s.session.SavedLesson()
	lesson.Title = s.session.Plan().Title()
	return store.LastRun, lesson.Bytes(), true
}
