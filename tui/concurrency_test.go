package tui

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/keys"
	"pivot/tui/internal/route"
	"pivot/tui/internal/shell"
)

// Other tests wait for each job and each drawing. Here keys arrive while those run,
// as they do in a terminal. CI runs this test with the race detector.
func TestKeysDuringBackgroundWork(t *testing.T) {
	names := strings.Fields("esc esc esc esc enter enter n n n u u")
	for _, b := range keys.Tutor.Bindings {
		if !slices.Contains([]string{"e", "s", "x", "L", "q"}, b.Keys[0]) { // these leave the run
			names = append(names, b.Keys[0])
		}
	}
	for seed, problem := range []string{"two-phase", "cycling", "klee-minty", "revised-two-phase", denseText(30)} {
		useTempHome(t)
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		plan := planOf(t, problem)
		run := opened(t, plan)
		run.Next()
		s := shell.New(plan.Look, route.Tutor{Session: run}, newScreen)
		s.SetDrawingWait(0)
		program := tea.NewProgram(s, tea.WithInput(nil), tea.WithOutput(io.Discard), tea.WithWindowSize(130, 35))
		go func() {
			for range 200 {
				if random.IntN(15) == 0 {
					program.Send(tea.WindowSizeMsg{Width: 60 + random.IntN(100), Height: 20 + random.IntN(20)})
				}
				program.Send(keyPress(names[random.IntN(len(names))]))
			}
			program.Quit()
		}()
		if _, err := program.Run(); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		s.Exit()
		if found := savedWork(t); run.History().Len() > 1 && !slices.Contains(found, describeRun(run)) {
			t.Errorf("seed %d: the run is\n%s\nbut the library has\n%s", seed, describeRun(run), strings.Join(found, "\n"))
		}
	}
}
