package tutor

import (
	"context"
	"time"

	"pivot/engine"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/session"
	"pivot/tui/internal/shell"
)

// workJob returns the job that completes a deferred command. If the user stops the
// job, playing stops too.
func (s *Screen) workJob(work session.Work) *shell.Job {
	label := "Pivoting"
	if work.Kind == session.Replaying {
		label = "Going there"
	}
	return shell.Blocking(label,
		func(context.Context) session.Change { return work.Compute() },
		func(change session.Change) shell.Reply { return s.handleResult(s.session.Apply(change)) },
	).OnStop(s.session.Stop)
}

// nextAutomaticJob returns the job that goes on with playing or with a run to the
// end, or nil in any other mode. Each such job starts the next when it is done.
func (s *Screen) nextAutomaticJob() *shell.Job {
	const batchTime = 80 * time.Millisecond // how often progress is shown
	switch mode := s.session.Mode(); {
	case mode.IsPlaying():
		return shell.After(s.speed.Interval(), func() shell.Reply { return s.handleResult(s.session.Tick()) })
	case mode == session.RunningToEnd:
		from := s.session.Step()
		return shell.Background(
			func(context.Context) []engine.Step { return history.Batch(from, batchTime) },
			func(steps []engine.Step) shell.Reply { return s.handleResult(s.session.Append(steps...)) },
		)
	default:
		return nil
	}
}

func (s *Screen) stopRunToEnd() {
	s.session.Stop()
	pivots := s.session.Step().Pivots() - s.pivotsBeforeRun
	s.message = rich.Format("Stopped after {}. The run is intact: {} goes on.", rich.Count(pivots, "pivot"), rich.Key("end"))
}
