package shell

import (
	"context"
	"slices"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"
)

// queueDuringAJob presses keys during a blocking job, and then lets the job end.
func queueDuringAJob(s *Shell, letters string) {
	g := newGate()
	cmd := ask(s, Reply{Job: Blocking("Thinking", g.work, g.done)})
	for _, letter := range letters {
		s.Update(tea.KeyPressMsg{Code: letter, Text: string(letter)})
	}
	close(g.open)
	for s.IsWorking() {
		_, cmd = s.Update(cmd())
	}
}

func TestNoKeyRunsAfterQuit(t *testing.T) {
	s, screen := newTestShell(t)
	queueDuringAJob(s, "nqn")
	s.Update(keyN)
	if len(screen.actions) != 1 || !s.HasQuit() {
		t.Errorf("the screen got %v", screen.actions)
	}
}

func TestTheScreenIsLaidOutBetweenQueuedKeys(t *testing.T) {
	s, screen := newTestShell(t)
	queueDuringAJob(s, "ggg")
	if got := slices.Compact(screen.layouts); !slices.Equal(got, []int{0, 1, 2, 3}) {
		t.Errorf("Layout was called after %v keys", got)
	}
}

func TestABlockingJobShowsItsProgress(t *testing.T) {
	s, _ := newTestShell(t)
	g := newGate()
	reported := make(chan struct{})
	work := func(ctx context.Context) int {
		Progress(ctx, 3, 7)
		close(reported)
		return g.work(ctx)
	}
	cmd := ask(s, Reply{Job: Blocking("Thinking", work, g.done)})
	<-reported
	_, cmd = s.Update(cmd())
	checkShows(t, s, "Thinking… 3 of 7, esc stops")

	close(g.open)
	_, cmd = s.Update(cmd())
	if cmd != nil || g.delivered != 1 {
		t.Error("the shell is still waiting after the job has ended")
	}
}

func TestAJobWithoutACountShowsTheSeconds(t *testing.T) {
	s, _ := newTestShell(t)
	g := newGate()
	cmd := ask(s, Reply{Job: Blocking("Thinking", g.work, g.done)})
	s.jobs.blocking.progress.began = time.Now().Add(-time.Minute)
	s.Update(cmd())
	checkShows(t, s, "Thinking… 60 s, esc stops")
}
