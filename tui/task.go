package tui

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A task is work that may take long. It runs aside, so it must not touch its
// screen, and returns what is then to be done there.
type task struct {
	doing string // as in "Pivoting"
	run   func(context.Context) func() reply
}

// aside returns the reply that asks for a task.
func aside(doing string, run func(context.Context) func() reply) reply {
	return reply{task: &task{doing, run}}
}

// A wait is a task that has outlasted a frame. Keys are held until it ends.
type wait struct {
	doing string
	stop  context.CancelFunc
	held  []tea.Msg
}

// A doneMsg says that a wait is over.
type doneMsg struct {
	wait *wait
	then func() reply
}

// perform runs a task. Most are over at once, and are then never seen as one.
func (a *app) perform(t *task) tea.Cmd {
	const unnoticed = 2 * time.Millisecond
	ctx, stop := context.WithCancel(context.Background())
	done, w := make(chan func() reply, 1), &wait{doing: t.doing, stop: stop}
	go func() {
		defer stop()
		defer func() { // only the program's own goroutine can restore the terminal
			if p := recover(); p != nil {
				done <- func() reply { panic(p) }
			}
		}()
		done <- t.run(ctx)
	}()
	select {
	case then := <-done:
		return a.obey(then())
	case <-time.After(unnoticed):
		a.wait = w
		return func() tea.Msg { return doneMsg{w, <-done} }
	}
}

// finishWait takes up a task's result, and then the messages that were held.
func (a *app) finishWait(msg doneMsg) tea.Cmd {
	if msg.wait != a.wait {
		return nil // it was stopped
	}
	a.wait = nil
	cmds := []tea.Cmd{a.obey(msg.then())}
	for _, held := range msg.wait.held {
		cmds = append(cmds, a.handle(held))
	}
	return tea.Batch(cmds...)
}

// hold keeps a message for later, unless it stops the wait.
func (a *app) hold(msg tea.Msg) tea.Cmd {
	switch action := waitKeys.action(msg); action {
	case actQuit, actBack:
		a.wait.stop()
		if a.wait = nil; action == actQuit {
			return tea.Quit
		}
	default:
		a.wait.held = append(a.wait.held, msg)
	}
	return nil
}

func (w *wait) line() rich.Text {
	return rich.Format("{} {} stops", rich.Plain(w.doing+"…").As(themes.Good), rich.Key("esc"))
}

// opening is the end of a task that has made a screen.
func opening(s screen) func() reply { return func() reply { return reply{open: s} } }
