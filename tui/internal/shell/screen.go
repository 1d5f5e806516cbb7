package shell

import (
	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/keys"
	"pivot/tui/internal/route"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
	"pivot/tui/internal/ui"
)

// A Screen fills the window. It never uses the terminal, the stack or another
// screen directly: it asks the shell through a Reply.
type Screen interface {
	// Keys returns the keys that apply now. The shell handles keys.Quit itself.
	Keys() keys.Map

	// Update handles a key, a paste, a ui.ClickMsg, or a message from package
	// route. The action is keys.None unless msg is a key in Keys.
	Update(action keys.Action, msg tea.Msg) Reply

	// Layout fits the screen to the window: it sets sizes and scroll positions.
	// The shell calls it before every Draw.
	Layout(w ui.Window)

	// Draw returns what the screen shows. It changes nothing.
	Draw(w ui.Window) ui.Page
}

// A Reply is what a screen asks the shell to do. The zero Reply asks for nothing.
// The shell takes the fields in this order, but ignores Close and Open if Library is set.
type Reply struct {
	Look    *settings.Look // change the theme and the glyphs
	Cmd     tea.Cmd        // run a Bubble Tea command; for background work, use Job
	StopJob bool           // stop this screen's job
	Job     *Job           // start a job, in place of this screen's old one

	Close   bool           // close this screen; closing the last one ends the program
	Result  tea.Msg        // with Close: a message for the screen beneath
	Open    route.Route    // open a screen on top
	Library *route.Library // close every screen but the library, and open this one if there is none
}

// A screen may also implement any of the interfaces below.

// A Detacher may be slow to lay out and draw, as any board is if its numbers are
// long enough. The shell does that on a copy, on another goroutine. Meanwhile it
// shows the old page, and the screen goes on getting keys.
type Detacher interface {
	// Detach returns a copy whose Layout and Draw use nothing that the screen may
	// change. When those are done, the shell calls keepLayout, which takes what
	// Layout has set from the copy. IsCurrent is false if the screen or the window
	// may have changed in between.
	Detach() (detached Screen, keepLayout func(isCurrent bool))
}

// A Starter has something to do as soon as it opens.
type Starter interface{ Start() Reply }

// A Resumer has something to do when the screens above it close with no result. All
// unsaved work is on the disk by then.
type Resumer interface{ Resume() }

// An Exiter has something to do if it is open when the program ends.
type Exiter interface{ Exit() }

// An Autosaver holds work that must survive a quit, a closed terminal or a crash.
type Autosaver interface {
	// Autosave returns the state files that have changed since the last call. The
	// shell calls it after every message, and with final set before a screen closes.
	Autosave(final bool) []store.Save
}

// A TextTaker treats a series of text keys as it treats a paste of that text.
type TextTaker interface{ TakesText() }
