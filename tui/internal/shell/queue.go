package shell

import (
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/keys"
)

// A replayMsg asks the shell to go on with the queued input.
type replayMsg struct{}

// isBusy reports whether new input has to wait.
func (s *Shell) isBusy() bool { return s.jobs.blocking != nil || len(s.queued) > 0 }

// receive dispatches new input, or queues it if the shell is busy. The keys that
// stop a blocking job are never queued behind it.
func (s *Shell) receive(msg tea.Msg) tea.Cmd {
	action := keys.Busy.Action(msg)
	switch {
	case s.quitting:
		return nil
	case !s.isBusy():
		burst := s.deliverBurst() // it came before this message
		return tea.Batch(burst, s.dispatch(msg))
	case action == keys.Quit:
		s.interrupt()
		return s.quit()
	case action != keys.None && s.jobs.blocking != nil:
		s.interrupt()
	default:
		s.queued = append(s.queued, msg)
	}
	return nil
}

// interrupt stops the blocking job, if there is one, and drops the queued input.
func (s *Shell) interrupt() {
	s.queued = nil // it was typed for a result that will not come
	job := s.jobs.blocking
	if job == nil {
		return
	}
	s.jobs.stop(job.owner)
	job.owner.changes++
	if job.onStop != nil {
		job.onStop()
	}
}

// replay dispatches the queued input, until it runs out or starts another blocking
// job. A long queue is replayed in parts, with a frame after each.
func (s *Shell) replay() tea.Cmd {
	const partTime = 30 * time.Millisecond
	var cmds []tea.Cmd
	began := time.Now()
	for len(s.queued) > 0 && s.jobs.blocking == nil {
		if time.Since(began) > partTime {
			cmds = append(cmds, func() tea.Msg { return replayMsg{} })
			break
		}
		msg := s.queued[0]
		s.queued = s.queued[1:]
		s.draw() // what a key does may depend on the layout
		cmds = append(cmds, s.dispatch(msg))
	}
	return tea.Batch(cmds...)
}
