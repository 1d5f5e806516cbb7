package shell

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/route"
)

// An entry is an open screen, and the route that opened it.
type entry struct {
	route   route.Route
	screen  Screen
	changes int      // grows whenever the screen may have changed
	drawing *drawing // the one that is not shown yet, if any
}

func (s *Shell) top() *entry { return s.stack[len(s.stack)-1] }

// navigate closes and opens the screens that the top screen's reply asks for.
func (s *Shell) navigate(r Reply) tea.Cmd {
	switch {
	case r.Library != nil:
		s.autosave(true)
		return s.returnToLibrary(*r.Library)
	case r.Close && r.Open != nil:
		s.autosave(true)
		s.pop()
		return s.start(s.push(r.Open))
	case r.Close:
		s.autosave(true)
		return s.close(r.Result)
	case r.Open != nil:
		return s.start(s.push(r.Open))
	default:
		return nil
	}
}

// close closes the top screen, and gives its result to the screen beneath.
func (s *Shell) close(result tea.Msg) tea.Cmd {
	if len(s.stack) == 1 {
		return s.quit()
	}
	s.pop()
	if result != nil {
		return s.dispatch(result)
	}
	return s.resume()
}

// returnToLibrary leaves only a library on the stack. If the program started in
// one, such as a folder of lessons, that one stays.
func (s *Shell) returnToLibrary(library route.Library) tea.Cmd {
	for len(s.stack) > 1 {
		s.pop()
	}
	first, isLibrary := s.top().route.(route.Library)
	hasNewLook := false
	if isLibrary { // a look that was chosen in the options holds for the next lesson
		first.Layers, hasNewLook = first.Layers.WithLookOf(library.Layers)
		library = first
	}
	var cmd tea.Cmd
	if !isLibrary || hasNewLook {
		s.pop()
		cmd = s.start(s.push(library))
	}
	return tea.Batch(cmd, s.resume())
}

func (s *Shell) push(r route.Route) *entry {
	s.stack = append(s.stack, &entry{route: r, screen: s.newScreen(r)})
	return s.top()
}

func (s *Shell) pop() {
	s.jobs.stop(s.top())
	s.stack = s.stack[:len(s.stack)-1]
}

func (s *Shell) start(e *entry) tea.Cmd {
	screen, ok := e.screen.(Starter)
	if !ok {
		return nil
	}
	return s.apply(e, screen.Start())
}

// resume tells the top screen that it is on top again, once all work is on the disk.
func (s *Shell) resume() tea.Cmd {
	screen, ok := s.top().screen.(Resumer)
	if !ok {
		return nil
	}
	flush := func(context.Context) struct{} {
		s.writer.Flush()
		return struct{}{}
	}
	resume := func(struct{}) Reply {
		screen.Resume()
		return Reply{}
	}
	return s.startJob(s.top(), Blocking("Saving", flush, resume).OnStop(screen.Resume))
}
