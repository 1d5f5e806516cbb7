package shell

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/keys"
)

// A runner runs the jobs of all open screens.
type runner struct {
	running  map[*entry]*runningJob
	blocking *runningJob // the job that the user is waiting for, if any
	queued   []tea.Msg   // the input that has arrived meanwhile
}

// A runningJob is a job that has been started.
type runningJob struct {
	*Job
	owner    *entry
	cancel   context.CancelFunc
	finished chan func() Reply // receives the job's done function
}

// A jobDoneMsg says that the work of a job has finished.
type jobDoneMsg struct {
	job  *runningJob
	done func() Reply
}

// start starts a job, and stops the owner's old one.
func (r *runner) start(owner *entry, job *Job) *runningJob {
	r.stop(owner)
	ctx, cancel := context.WithCancel(context.Background())
	started := &runningJob{Job: job, owner: owner, cancel: cancel, finished: make(chan func() Reply, 1)}
	if r.running == nil {
		r.running = map[*entry]*runningJob{}
	}
	r.running[owner] = started
	if job.kind == blocking {
		r.blocking = started
	}
	go func() {
		defer func() {
			// Raise a panic again in Update, where Bubble Tea restores the terminal.
			if p := recover(); p != nil {
				started.finished <- func() Reply { panic(p) }
			}
		}()
		started.finished <- job.run(ctx)
	}()
	return started
}

// stop cancels and forgets the owner's job, if it has one.
func (r *runner) stop(owner *entry) {
	job, ok := r.running[owner]
	if !ok {
		return
	}
	job.cancel()
	delete(r.running, owner)
	if r.blocking == job {
		r.blocking = nil
	}
}

// startJob starts a screen's job, and returns the command that waits for it.
func (s *Shell) startJob(owner *entry, job *Job) tea.Cmd {
	const unnoticeable = 2 * time.Millisecond
	started := s.jobs.start(owner, job)
	if job.kind == blocking {
		// Most blocking jobs are quick. Finish those now, so that no label flashes.
		select {
		case done := <-started.finished:
			s.jobs.stop(owner)
			return s.apply(owner, done())
		case <-time.After(unnoticeable):
		}
	}
	return func() tea.Msg { return jobDoneMsg{job: started, done: <-started.finished} }
}

// finishJob gives a job's result to its screen, and then any input that was queued.
func (s *Shell) finishJob(msg jobDoneMsg) tea.Cmd {
	owner := msg.job.owner
	if s.jobs.running[owner] != msg.job {
		return nil // it was stopped
	}
	s.jobs.stop(owner)
	cmds := []tea.Cmd{s.apply(owner, msg.done())}

	// If one of these starts another blocking job, dispatch queues the rest again.
	queued := s.jobs.queued
	s.jobs.queued = nil
	for _, input := range queued {
		cmds = append(cmds, s.dispatch(input))
	}
	return tea.Batch(cmds...)
}

// dispatchWhileBlocked queues a message, unless it is a key that stops the blocking job.
func (s *Shell) dispatchWhileBlocked(msg tea.Msg) tea.Cmd {
	action := keys.Busy.Action(msg)
	if action == keys.None {
		s.jobs.queued = append(s.jobs.queued, msg)
		return nil
	}
	job := s.jobs.blocking
	s.jobs.stop(job.owner)
	s.jobs.queued = nil // they were typed for a result that will not come
	if job.onStop != nil {
		job.onStop()
	}
	if action == keys.Quit {
		return tea.Quit
	}
	return nil
}
