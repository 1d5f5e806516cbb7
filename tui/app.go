package tui

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"slices"
	"syscall"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// A screen is one thing that fills the window.
type screen interface {
	update(msg tea.Msg) reply

	// draw is called after every update, and may note what it has scrolled to.
	draw(w window) page
}

// A starter is a screen that has work to set going as soon as it is shown.
type starter interface{ start() tea.Cmd }

func started(s screen) tea.Cmd {
	if s, ok := s.(starter); ok {
		return s.start()
	}
	return nil
}

// A leaver is a screen that has something to finish when the program ends under it.
type leaver interface{ leave() }

// A reply is what a screen asks of the root model. The zero reply asks nothing.
type reply struct {
	cmd     tea.Cmd
	task    *task          // run this, and then obey the reply that it leads to
	close   bool           // go back to the screen beneath,
	tell    tea.Msg        // and hand it this
	open    screen         // then show this one on top
	home    func() screen  // go back to the library, which this makes if there is none beneath
	restyle *settings.Look // change the theme or the glyphs
}

var quit = reply{cmd: tea.Quit}

// A window is what a screen draws in.
type window struct {
	width, height int // inside the margins, the header and the help bar
	theme         *themes.Theme
	glyphs        themes.Glyphs
}

// A clickMsg says that something on the screen was clicked.
type clickMsg rich.Target

// An addressedMsg is the result of a screen's own command. It finds that screen
// even when another has been opened above it.
type addressedMsg struct {
	to  screen
	msg tea.Msg
}

// app is the root model.
type app struct {
	screens       []screen
	width, height int
	look          settings.Look
	onDark        bool // as far as we know: a terminal may never say
	theme         *themes.Theme
	lines         []rich.Line // the frame as last drawn, for clicks
	frame         string
	wait          *wait
	keeper        store.StateWriter
}

func newApp(look settings.Look, first screen) *app {
	a := &app{screens: []screen{first}, onDark: true}
	a.restyle(look)
	return a
}

func run(look settings.Look, first screen) error {
	a := newApp(look, first)
	// A terminal that is closed ends the program as a quit does.
	hangUp, stop := signal.NotifyContext(context.Background(), syscall.SIGHUP)
	defer stop()
	_, err := tea.NewProgram(a, tea.WithContext(hangUp)).Run()
	if a.leave(); errors.Is(err, tea.ErrInterrupted) || hangUp.Err() != nil {
		return nil
	}
	return err
}

// leave keeps what the screens hold of the user's.
func (a *app) leave() {
	for _, s := range a.screens {
		if s, ok := s.(leaver); ok {
			s.leave()
		}
	}
	a.keep(true)
	a.keeper.Flush()
}

func (a *app) restyle(look settings.Look) {
	a.look = look
	if os.Getenv("NO_COLOR") != "" {
		look.Theme = themes.Monochrome
	}
	a.theme = themes.New(look.Theme, a.onDark)
}

func (a *app) top() screen { return a.screens[len(a.screens)-1] }

func (a *app) Init() tea.Cmd { return tea.Batch(tea.RequestBackgroundColor, started(a.top())) }

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	case tea.BackgroundColorMsg:
		a.onDark = msg.IsDark()
		a.restyle(a.look)
	case tea.MouseClickMsg:
		if msg.Button == tea.MouseLeft && msg.Y >= 0 && msg.Y < len(a.lines) && a.wait == nil {
			cmd = a.handle(clickMsg(a.lines[msg.Y].At(msg.X)))
		}
	case tea.MouseReleaseMsg, tea.MouseMotionMsg:
		return a, nil
	case doneMsg:
		cmd = a.finishWait(msg)
	default:
		cmd = a.handle(msg)
	}
	a.keep(false)
	a.lines = a.compose()
	a.frame = a.paint(a.lines)
	return a, cmd
}

// handle gives a message to its screen, and does what that asks.
func (a *app) handle(msg tea.Msg) tea.Cmd {
	switch sent, isAddressed := msg.(addressedMsg); {
	case a.wait != nil:
		return a.hold(msg)
	case !isAddressed:
		return a.obey(a.dispatch(msg))
	case slices.Contains(a.screens, sent.to):
		return a.obey(sent.to.update(sent.msg))
	}
	return nil
}

func (a *app) dispatch(msg tea.Msg) reply {
	switch everywhere.action(msg) {
	case actQuit:
		return quit
	case actSuspend:
		return reply{cmd: tea.Suspend}
	}
	return a.top().update(msg)
}

func (a *app) obey(r reply) tea.Cmd {
	if r.restyle != nil {
		a.restyle(*r.restyle)
	}
	if r.task != nil {
		return tea.Batch(r.cmd, a.perform(r.task))
	}
	if r.close || r.home != nil {
		a.keep(true)
	}
	if r.home != nil {
		if _, ok := a.screens[0].(*libraryScreen); !ok {
			a.screens[0] = r.home()
		}
		a.screens = a.screens[:1]
	}
	if r.close && len(a.screens) == 1 && r.open == nil {
		return tea.Quit
	}
	if r.close {
		a.screens = a.screens[:len(a.screens)-1]
	}
	if r.tell != nil && len(a.screens) > 0 {
		r.cmd = tea.Batch(r.cmd, a.obey(a.top().update(r.tell)))
	}
	if r.open != nil {
		a.screens = append(a.screens, r.open)
		r.cmd = tea.Batch(r.cmd, started(r.open))
	}
	if l, ok := a.top().(*libraryScreen); ok && (r.close || r.home != nil) {
		a.keeper.Flush()
		l.refresh()
	}
	return r.cmd
}

func (a *app) View() tea.View {
	v := tea.NewView(a.frame)
	v.AltScreen, v.MouseMode = true, tea.MouseModeCellMotion
	return v
}
