package plot

import (
	"testing"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/settings"
)

// start begins a run on a preset, or on a problem that is typed out.
func start(t testing.TB, source string) board.Formatter {
	t.Helper()
	lesson, ok := problems.Preset(source)
	if !ok {
		var err error
		if lesson, err = problems.Read("test.pivot", []byte(source)); err != nil {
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

// moved returns the scene at a further step, with the cursor on the rule's choice.
func moved(s Scene, step engine.Step) Scene {
	s.Step, s.Edge = step, step.Choice().Enter
	if step.Kind().IsNumbered() {
		s.Path = append(s.Path, step.Point())
		s.Samples = append(s.Samples, Sample{step.Phase(), step.Pivots(), step.Dictionary().Objective().Constant().Float64()})
	}
	return s
}

// sceneAt returns the scene at a run's nth dictionary, or at its end.
func sceneAt(formatter board.Formatter, n int) Scene {
	s := Scene{Formatter: formatter}
	for step := range formatter.Step.Steps() {
		if step.Number() > n {
			break
		}
		s = moved(s, step)
	}
	return s
}
