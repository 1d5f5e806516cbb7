package practice

import (
	"testing"

	"pivot/problems"
	"pivot/tui/internal/explain"
)

func TestMistakesInfluenceTheNextExercise(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	p, _ := Load()
	finish := func(kind problems.Kind, mistakes map[explain.Mistake]int) {
		if err := p.Record(&Exercise{Kind: kind, Stage: Finished, Score: Score{Asked: 1, Mistakes: mistakes}}); err != nil {
			t.Fatal(err)
		}
	}
	percentUnbounded := func() (unbounded int) {
		saved, _ := Load()
		for seed := range uint64(100) {
			if (Round{Seed: seed}).Request(0, saved).Kind == problems.Unbounded {
				unbounded++
			}
		}
		return unbounded
	}
	for _, kind := range mixedKinds {
		finish(kind, nil)
	}
	baseline := percentUnbounded()
	finish(problems.Plain, map[explain.Mistake]int{explain.MissedRay: 2})
	if raised := percentUnbounded(); raised < 2*baseline {
		t.Errorf("a missed ray took unbounded problems from %d%% only to %d%%", baseline, raised)
	}
	finish(problems.Unbounded, nil)
	if percentUnbounded() != baseline {
		t.Errorf("a clean exercise left them at %d%%, not %d%%", percentUnbounded(), baseline)
	}
}

// A class may be given a seed years ahead, so these values never change.
func TestASeedGivesOneSet(t *testing.T) {
	round := Round{Seed: 2026, Shared: true}
	for n, want := range []problems.Request{
		{Kind: problems.TwoPhase, Seed: 115002585},
		{Kind: problems.Degenerate, Seed: 901437832},
		{Kind: problems.Infeasible, Seed: 670039878},
	} {
		if got := round.Request(n, Progress{}); got != want {
			t.Errorf("exercise %d is %#v, not %#v", n, got, want)
		}
	}
}
