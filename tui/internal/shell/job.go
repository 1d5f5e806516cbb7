package shell

import (
	"context"
	"time"
)

// A Job is work that runs on its own goroutine. It has two functions: work must
// not use the screen, and done then takes the result to the screen, on the
// goroutine that calls Update.
//
// A screen has at most one job. A job is stopped if the screen starts another,
// replies with StopJob, or closes. Its context is then cancelled, and done is never
// called, so a screen never has to recognize a stale result.
type Job struct {
	kind   jobKind
	label  string
	run    func(context.Context) (done func() Reply)
	onStop func()
}

type jobKind int

const (
	background jobKind = iota
	blocking
	timer
)

// Background returns a job during which the screen goes on handling keys. It goes
// on running under another screen, so done must not open or close a screen.
func Background[T any](work func(context.Context) T, done func(T) Reply) *Job {
	return &Job{kind: background, run: func(ctx context.Context) func() Reply {
		result := work(ctx)
		return func() Reply { return done(result) }
	}}
}

// Blocking returns a job that the user waits for. The help bar shows the label,
// such as "Pivoting", and what the work reports with [Progress]. Esc stops the job,
// and other keys are queued until it ends.
func Blocking[T any](label string, work func(context.Context) T, done func(T) Reply) *Job {
	job := Background(work, done)
	job.kind = blocking
	job.label = label
	return job
}

// After returns a job that only waits for some time.
func After(d time.Duration, done func() Reply) *Job {
	return &Job{kind: timer, run: func(ctx context.Context) func() Reply {
		select {
		case <-time.After(d):
		case <-ctx.Done():
		}
		return done
	}}
}

// OnStop sets a function to call if the user stops this blocking job with esc.
// The screen does not get that key itself.
func (j *Job) OnStop(f func()) *Job {
	j.onStop = f
	return j
}
