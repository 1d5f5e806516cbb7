package shell

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"
)

// A runner runs the jobs of all open screens.
type runner struct {
	running  map[*entry]*runningJob
	blocking *runningJob // the job that the user is waiting for, if any

	deferAll bool // see Shell.DeferEveryJob
}

// A runningJob is a job that has been started.
type runningJob struct {
	*Job
	owner    *entry
	cancel   context.CancelFunc
	finished chan func() Reply // receives the job's done function
	progress *progress
}

// A jobDoneMsg says that the work of a job has finished.
type jobDoneMsg struct {
	job  *runningJob
	done func() Reply
}

// A jobProgressMsg says that a blocking job is still running, and its progress should be drawn.
type jobProgressMsg struct{ job *runningJob }

// start starts a job, and stops the owner's old one.
func (r *runner) start(owner *entry, job *Job) *runningJob {
	r.stop(owner)
	ctx, cancel := context.WithCancel(context.Background())
	ctx, progress := withProgress(ctx)
	started := &runningJob{Job: job, owner: owner, cancel: cancel, finished: make(chan func() Reply, 1), progress: progress}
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
	if job.kind == blocking && !s.jobs.deferAll {
		// Most blocking jobs are quick. Finish those now, so that no label flashes.
		select {
		case done := <-started.finished:
			s.jobs.stop(owner)
			return s.apply(owner, done())
		case <-time.After(unnoticeable):
		}
	}
	return started.wait()
}

// wait returns the command that waits for a job. For a blocking job it waits only
// until the next redraw is due, so no timer runs when there is no such job.
func (j *runningJob) wait() tea.Cmd {
	return func() tea.Msg {
		var redraw <-chan time.Time
		if j.kind == blocking {
			redraw = time.After(progressInterval)
		}
		select {
		case done := <-j.finished:
			return jobDoneMsg{job: j, done: done}
		case <-redraw:
			return jobProgressMsg{job: j}
		}
	}
}

// keepWaiting waits again for a blocking job, unless it was stopped.
func (s *Shell) keepWaiting(msg jobProgressMsg) tea.Cmd {
	if s.jobs.blocking != msg.job {
		return nil
	}
	return msg.job.wait()
}

// finishJob gives a job's result to its screen, and then any input that was queued.
func (s *Shell) finishJob(msg jobDoneMsg) tea.Cmd {
	owner := msg.job.owner
	if s.jobs.running[owner] != msg.job {
		return nil // it was stopped
	}
	s.jobs.stop(owner)
	cmd := s.apply(owner, msg.done())
	return tea.Batch(cmd, s.replay())
}
