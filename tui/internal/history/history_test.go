package history

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pivot/engine"
	"pivot/problems"
)

// cube returns the start of a run of 2ⁿ − 1 pivots on a Klee–Minty cube.
func cube(t *testing.T, n int) engine.Step {
	t.Helper()
	var text strings.Builder
	text.WriteString("max 0")
	for j := 1; j <= n; j++ {
		fmt.Fprintf(&text, " + %d x%d", 1<<(n-j), j)
	}
	for i, side := 1, 5; i <= n; i, side = i+1, side*5 {
		text.WriteString("\n")
		for j := 1; j < i; j++ {
			fmt.Fprintf(&text, "%d x%d + ", 1<<(i-j+1), j)
		}
		fmt.Fprintf(&text, "x%d <= %d", i, side)
	}
	lesson, err := problems.Read("cube", []byte(text.String()))
	if err != nil {
		t.Fatal(err)
	}
	first, err := engine.Start(lesson.Problem, engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return first
}

func TestALongRunIsUndoneFromFewSteps(t *testing.T) {
	want := slices.Collect(cube(t, 10).Steps())
	h := New(want[0])
	h.cache.capacity = 16
	for _, step := range want[1:] {
		h.Add(step)
	}
	for i := range slices.Backward(want) {
		if got := h.At(i); !slices.Equal(got.Dictionary().Basis(), want[i].Dictionary().Basis()) || got.Pivots() != i {
			t.Fatalf("step %d came back as step %d", i, got.Pivots())
		}
		if held := len(h.cache.checkpoints) + len(h.cache.recent); held > 2*h.cache.capacity+2 {
			t.Fatalf("%d steps are held, with a capacity of %d", held, 2*h.cache.capacity)
		}
	}
	if got := slices.Collect(h.Steps()); len(got) != len(want) || got[len(got)-1].Status() != engine.Optimal {
		t.Errorf("Steps gave %d steps, want %d", len(got), len(want))
	}
}

func TestRedoSurvivesOnlyTheSameMove(t *testing.T) {
	steps := slices.Collect(cube(t, 3).Steps())
	h := New(steps[0])
	for _, step := range steps[1:] {
		h.Add(step)
	}
	h.Seek(0)
	h.Add(steps[1])
	if h.Len() != len(steps) || h.Position() != 1 {
		t.Errorf("the same move left %d steps, at %d", h.Len(), h.Position())
	}
	other, _ := steps[1].Pivot(engine.Move{Enter: 2, Leave: 5})
	h.Add(other)
	if h.Len() != 3 || h.At(2).Move() != other.Move() {
		t.Errorf("another move left %d steps", h.Len())
	}
}

func TestTheNodesOfTwoBranchesShareTheirAncestors(t *testing.T) {
	steps := slices.Collect(cube(t, 3).Steps())
	h := New(steps[0])
	for _, step := range steps[1:] {
		h.Add(step)
	}
	oldLeaf := h.path[h.Len()-1]

	h.Seek(1)
	other, _ := steps[1].Pivot(engine.Move{Enter: 2, Leave: 5})
	h.Add(other)

	// The old branch is off the path, but its leaf is enough to get its steps back.
	if got := h.cache.step(oldLeaf); got.Status() != engine.Optimal || got.Pivots() != 7 {
		t.Errorf("the old leaf is %v after %d pivots", got.Status(), got.Pivots())
	}
	fork := oldLeaf
	for fork.depth > 1 {
		fork = fork.parent
	}
	if newLeaf := h.path[2]; newLeaf.parent != fork {
		t.Error("the two branches do not meet at step 1")
	}
}

func TestLoadComputesTheStepsThatAreNotCached(t *testing.T) {
	want := slices.Collect(cube(t, 10).Steps())
	h := New(want[0])
	h.cache.capacity = 16
	for _, step := range want[1:] {
		h.Add(step)
	}
	for _, i := range []int{700, 1, 0, 63, 64, 1023} {
		if err := h.Load(t.Context(), i); err != nil {
			t.Fatal(err)
		}
		for _, at := range []int{max(i-1, 0), i} {
			got, ok := h.cache.lookup(h.path[at])
			if !ok || !slices.Equal(got.Dictionary().Basis(), want[at].Dictionary().Basis()) {
				t.Errorf("after loading step %d, step %d is wrong or not cached", i, at)
			}
		}
	}
}

func TestACloneAndItsOriginalBranchApart(t *testing.T) {
	steps := slices.Collect(cube(t, 4).Steps())
	h := New(steps[0])
	for _, step := range steps[1:6] {
		h.Add(step)
	}
	clone, want := h.Clone(), h.Clone().PrepareLog(engine.Dantzig)()
	h.Seek(2)
	h.Amend(steps[2].WithRule(engine.Bland))
	if got := clone.PrepareLog(engine.Dantzig)(); !slices.Equal(got, want) || h.Len() != 3 {
		t.Errorf("the clone's log is %v, want %v; the original has %d steps", got, want, h.Len())
	}
}

func TestAStepThatIsAddedAgainIsNotRecomputed(t *testing.T) {
	steps := slices.Collect(cube(t, 8).Steps())
	h := New(steps[0])
	h.cache.capacity = 16
	for range 2 {
		h.Seek(0)
		for _, step := range steps[1:] {
			h.Add(step)
			if _, ok := h.cache.lookup(h.path[h.position]); !ok {
				t.Fatalf("step %d is not in the cache", h.position)
			}
		}
	}
}
