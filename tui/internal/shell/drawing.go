package shell

import (
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/ui"
)

// defaultDrawingWait is how long Update waits for a Detacher's page.
const defaultDrawingWait = 30 * time.Millisecond

// A drawing is a call of Layout and Draw on a copy of a Detacher, on its own goroutine.
type drawing struct {
	of         version
	keepLayout func(isCurrent bool)
	began      time.Time

	finished chan struct{} // closed when one of the next two is set
	page     ui.Page
	panicked any
}

// A version identifies what a page shows.
type version struct {
	entry   *entry
	window  ui.Window
	changes int // see entry.changes
}

// A drawingMsg says that a drawing has finished, or that its seconds should be shown.
type drawingMsg struct{}

// updatePage lays out and draws the top screen. If that is a Detacher and is slow,
// the old page stays until a later call. A screen has one drawing at a time, so
// keys that arrive during one share the next.
func (s *Shell) updatePage(w ui.Window) {
	top := s.top()
	now := version{entry: top, window: w, changes: top.changes}
	screen, canDetach := top.screen.(Detacher)
	if !canDetach {
		top.screen.Layout(w)
		s.page, s.pageOf = top.screen.Draw(w), now
		return
	}

	s.collectDrawing(now, 0)
	// A blocking job is about to change the screen, so its old page will do.
	willChange := s.jobs.blocking != nil && s.pageOf.entry == top && s.pageOf.window == w
	if top.drawing != nil || s.pageOf == now || willChange {
		return
	}
	top.drawing = startDrawing(screen, now)
	s.collectDrawing(now, s.drawingWait)
}

func startDrawing(screen Detacher, of version) *drawing {
	detached, keepLayout := screen.Detach()
	d := &drawing{of: of, keepLayout: keepLayout, began: time.Now(), finished: make(chan struct{})}
	go func() {
		defer close(d.finished)
		defer func() { d.panicked = recover() }()
		detached.Layout(of.window)
		d.page = detached.Draw(of.window)
	}()
	return d
}

// collectDrawing shows the top screen's drawing, if it finishes within a time.
func (s *Shell) collectDrawing(now version, within time.Duration) {
	d := now.entry.drawing
	if d == nil || !d.wait(within) {
		return
	}
	now.entry.drawing = nil
	if d.panicked != nil {
		panic(d.panicked) // in Update, where Bubble Tea restores the terminal
	}
	d.keepLayout(d.of == now)
	s.page, s.pageOf = d.page, d.of
}

// wait reports whether the drawing finishes within a time.
func (d *drawing) wait(within time.Duration) bool {
	select {
	case <-d.finished:
	case <-time.After(within):
	}
	select {
	case <-d.finished:
		return true
	default:
		return false
	}
}

// awaitDrawing returns the command that waits for the top screen's drawing, unless
// there is none or a command is waiting already.
func (s *Shell) awaitDrawing() tea.Cmd {
	d := s.top().drawing
	if d == nil || s.awaitsDrawing || s.isTooSmall() {
		return nil
	}
	s.awaitsDrawing = true
	return func() tea.Msg {
		d.wait(progressInterval)
		return drawingMsg{}
	}
}

// isNoticeable reports whether the user has waited long enough to be told of the drawing.
func (d *drawing) isNoticeable() bool { return d != nil && time.Since(d.began) >= progressInterval }

// statusLine says that the page is not ready yet.
func (d *drawing) statusLine(w ui.Window) rich.Line {
	return w.Line(rich.Sentences(rich.Plain("Drawing…"), secondsSince(d.began)).As(themes.Good))
}
