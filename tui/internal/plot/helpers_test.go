package plot

import (
	"testing"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/settings"
)

// lastDictionary is beyond the end of every run in these tests, for sceneAt.
const lastDictionary = 9

// start returns a formatter at the first step of a run. The source is the name of
// a preset, or else the text of a problem.
func start(t testing.TB, source string) board.Formatter {
	t.Helper()
	lesson, ok := problems.Preset(source)
	if !ok {
		var err error
		lesson, err = problems.Read("test.pivot", []byte(source))
		if err != nil {
			t.Fatal(err)
		}
	}
	plan, err := settings.Layers{}.Plan(lesson)
	if err != nil {
		t.Fatal(err)
	}
	style := plan.Style()
	style.OnScreen = true
	return style.At(plan.First)
}

// advance returns the scene at a further step, with the edge of the pivot rule's choice highlighted.
func advance(s Scene, step engine.Step) Scene {
	s.Step = step
	s.Entering = step.Choice().Enter
	if step.Kind().IsNumbered() {
		s.Path = append(s.Path, step.Point())
		value := step.Dictionary().Objective().Constant().Float64()
		s.Samples = append(s.Samples, Sample{Phase: step.Phase(), Pivots: step.Pivots(), Value: value})
	}
	return s
}

// sceneAt returns the scene at dictionary n of a run, or at its end if it is shorter.
func sceneAt(formatter board.Formatter, n int) Scene {
	s := Scene{Formatter: formatter}
	for step := range formatter.Step.Steps() {
		if step.Number() > n {
			break
		}
		s = advance(s, step)
	}
	return s
}
