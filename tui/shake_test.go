package tui

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"pivot/problems"
	"pivot/tui/internal/settings"
)

var shakes = flag.Int("shakes", 60, "how many seeds the shake test runs")

var (
	oddProblems = []string{
		"max 3", "max x\nx >= 0", "min x\nx free", "max x + y\nx + y = 1\nx + y = 1\n0x <= 0", "max x\n0x = 1",
		"max 日本 + 2M + z\n日本 + M >= 1\n-3 <= z <= 5\nM + 日本 <= 4\n日本, M >= 0",
		"min x - y\nx + y >= 123456789012345678901234567890/7\ny <= 3\nx, y >= 0", denseText(14), denseText(30),
	}
	pastes = []string{"", "1/2", "none", "1 0 2 -3", "4 - x/2", "max x + y\r\nx + y <= 3", "\x1b[31m\x00\t\u202e日本語", "\n\n", strings.Repeat("x + ", 60), "out.txt"}
)

// A shaker does at random whatever a user could.
type shaker struct {
	user
	*rand.Rand
	keys []string
	log  []string
}

func pick[T string | int | *problems.Lesson](s *shaker, items []T) T {
	return items[s.IntN(len(items))]
}

func (s *shaker) event() tea.Msg {
	if s.isLeavingItsFolder() {
		return keyPress("esc")
	}
	switch n := s.IntN(100); {
	case n < 3:
		return tea.WindowSizeMsg{Width: 1 + s.IntN(200), Height: 1 + s.IntN(60)}
	case n < 7:
		return tea.WindowSizeMsg{Width: pick(s, []int{1, minWidth, 80, 80, 160}), Height: pick(s, []int{1, minHeight, 24, 24, 50})}
	case n < 17:
		return tea.MouseClickMsg{X: s.IntN(min(s.app.width, 60)), Y: s.IntN(s.app.height), Button: tea.MouseLeft}
	case n < 19:
		return tea.MouseWheelMsg{Button: tea.MouseWheelDown}
	case n < 23:
		return tea.PasteMsg{Content: pick(s, pastes)}
	case n < 55:
		return keyPress(pick(s, []string{"enter", "enter", "space", "right", "down", "esc", "tab"}))
	}
	return keyPress(pick(s, s.keys))
}

// isLeavingItsFolder reports whether a path has been typed that leads out of the test's own folder.
func (s *shaker) isLeavingItsFolder() bool {
	var path string
	switch screen := s.app.top().(type) {
	case *saveScreen:
		path = screen.path.Value()
	case *filesScreen:
		path = screen.path.Value()
	}
	return !filepath.IsLocal(cmp.Or(strings.TrimSpace(path), "."))
}

func (s *shaker) first(t *testing.T) screen {
	if s.IntN(6) == 0 {
		return newLibrary(settings.Layers{})
	}
	var flags []string
	for _, key := range offered {
		if x, _ := settings.Find(key); s.IntN(3) == 0 {
			flags = append(flags, string(key)+"="+pick(s, x.Choices))
		}
	}
	problem := pick(s, problems.Presets()).Name
	if s.IntN(3) == 0 {
		problem = pick(s, oddProblems)
	}
	s.log = append(s.log, fmt.Sprintf("%.60q %v", problem, flags))
	return newTutor(planOf(t, problem, flags...))
}

func (s *shaker) check() {
	lines := strings.Split(s.app.frame, "\n")
	if len(lines) > s.app.height || slices.ContainsFunc(lines, func(l string) bool { return ansi.StringWidth(l) > s.app.width }) {
		s.tb.Fatalf("the frame does not fit %d by %d:\n%s", s.app.width, s.app.height, s.screen())
	}
	if strings.ContainsAny(ansi.Strip(s.app.frame), "\x00\x1b\t\r\u202e") {
		s.tb.Fatalf("a control character has reached the frame:\n%q", s.screen())
	}
}

// undoes checks that undo leads back to the start of a tutor's run.
func (s *shaker) undoes(t *tutorScreen) {
	s.app.screens, t.player.playing = []screen{t}, false
	for place := t.history.Position(); place > 0; place-- {
		s.press("u")
	}
	if t.history.Position() != 0 || !slices.Equal(t.step.Dictionary().Basis(), t.plan.First.Dictionary().Basis()) {
		s.tb.Fatalf("undo does not lead back to the start:\n%s", s.screen())
	}
}

func TestShake(t *testing.T) {
	t.Chdir(t.TempDir())
	var keys []string
	for _, m := range keymaps {
		for _, b := range m.bindings {
			// The outside editor and the shell have tests of their own.
			keys = append(keys, slices.DeleteFunc(slices.Clone(b.keys[:1]), func(k string) bool { return slices.Contains([]string{"ctrl+o", "ctrl+z", "ctrl+c"}, k) })...)
		}
	}
	seen := map[string]bool{}
	for seed := range uint64(*shakes) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			atHome(t)
			s := &shaker{Rand: rand.New(rand.NewPCG(seed, 0)), keys: append(keys, "2", "3", "4", "backspace")}
			defer func() {
				if p := recover(); p != nil {
					t.Errorf("%v\n%s", p, debug.Stack())
				}
				t.Log(s.log)
			}()
			s.user = sitDown(t, settings.Defaults().Look, s.first(t))
			for range 250 {
				msg := s.event()
				s.log = append(s.log, fmt.Sprintf("%.30q", fmt.Sprint(msg)))
				s.send(msg)
				s.check()
				seen[fmt.Sprintf("%T", s.app.top())] = true
			}
			for _, screen := range s.app.screens {
				if tutor, ok := screen.(*tutorScreen); ok {
					s.undoes(tutor)
				}
			}
		})
	}
	for name := range strings.FieldsSeq("library files editor tutor reader algebra drill compare tally options save export practice report") {
		if !seen["*tui."+name+"Screen"] {
			t.Errorf("the %s screen was never shaken", name)
		}
	}
}
