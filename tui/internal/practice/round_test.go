package practice

import (
	"testing"

	"pivot/problems"
	"pivot/tui/internal/explain"
)

func TestMistakesSteerTheNextExercise(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	p, _ := Load()
	finish := func(kind problems.Kind, mistakes map[explain.Mistake]int) {
		if err := p.Record(&Exercise{Kind: kind, Stage: Over, Score: Score{Asked: 1, Mistakes: mistakes}}); err != nil {
			t.Fatal(err)
		}
	}
	share := func() (unbounded int) {
		kept, _ := Load()
		for seed := range uint64(100) {
			if (Round{Seed: seed}).Request(0, kept).Kind == problems.Unbounded {
				unbounded++
			}
		}
		return unbounded
	}
	for _, kind := range mixture {
		finish(kind, nil)
	}
	even := share()
	finish(problems.Plain, map[explain.Mistake]int{explain.MissedRay: 2})
	if steered := share(); steered < 2*even {
		t.Errorf("a missed ray took unbounded problems from %d%% only to %d%%", even, steered)
	}
	if finish(problems.Unbounded, nil); share() != even {
		t.Errorf("a clean exercise left them at %d%%, not %d%%", share(), even)
	}
}

// A class may be given a seed years ahead, so these values never change.
func TestASeedGivesOneSet(t *testing.T) {
	round := Round{Seed: 2026, Shared: true}
	for n, want := range []problems.Request{
		{Kind: problems.TwoPhase, Seed: 115002585}, {Kind: problems.Degenerate, Seed: 901437832}, {Kind: problems.Infeasible, Seed: 670039878},
	} {
		if got := round.Request(n, Progress{}); got != want {
			t.Errorf("exercise %d is %#v, not %#v", n, got, want)
		}
	}
}
