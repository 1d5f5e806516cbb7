package tui

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"pivot/problems"
)

func denseText(n int) string {
	random := rand.New(rand.NewPCG(1, 1))
	sum := func(low int) (s string) {
		for j := range n {
			s += fmt.Sprintf(" %+d x%d", low+random.IntN(100-low), j+1)
		}
		return s
	}
	text := "max" + sum(1) + "\nst\n"
	for range n {
		text += fmt.Sprintf("%s <= %d\n", sum(-30), 500+random.IntN(500))
	}
	return text
}

func kleeMintyText(n int) string {
	var objective, rows strings.Builder
	for i, side := 1, int64(5); i <= n; i, side = i+1, side*5 {
		fmt.Fprintf(&objective, " + %d x%d", 1<<(n-i), i)
		for j := 1; j < i; j++ {
			fmt.Fprintf(&rows, "%d x%d + ", 2<<(i-j), j)
		}
		fmt.Fprintf(&rows, "x%d <= %d\n", i, side)
	}
	return "max" + objective.String() + "\nst\n" + rows.String()
}

// slowest presses keys, and returns the longest that any took to be answered with a frame.
func (u user) slowest(names string) (worst time.Duration) {
	for name := range strings.FieldsSeq(names) {
		began := time.Now()
		_, cmd := u.shell.Update(keyPress(name))
		worst = max(worst, time.Since(began))
		u.await(cmd)
	}
	return worst
}

// benchKeys reports the mean, over its rounds, of each round's slowest key.
func benchKeys(b *testing.B, u user, keys string) {
	var total time.Duration
	for b.Loop() {
		total += u.slowest(keys)
	}
	b.ReportMetric(total.Seconds()*1000/float64(b.N), "ms/slowest-key")
}

func BenchmarkKeysOnPresets(b *testing.B) {
	for _, lesson := range problems.Presets() {
		b.Run(lesson.Name, func(b *testing.B) {
			benchKeys(b, tutorOn(b, lesson.Name).resize(160, 50), "n n n right enter down esc v n v v end u home")
		})
	}
}

func BenchmarkKeysOn200By200(b *testing.B) {
	u := tutorOn(b, denseText(200)).press(strings.Repeat("n ", 150))
	for _, size := range [][2]int{{80, 24}, {160, 50}} {
		b.Run(fmt.Sprint(size[0], "x", size[1]), func(b *testing.B) {
			benchKeys(b, u.resize(size[0], size[1]), "right right enter down esc n u v right v right v")
		})
	}
}

func BenchmarkFirstFrameOf200By200(b *testing.B) {
	for text := denseText(200); b.Loop(); {
		tutorOn(b, text)
	}
}

func BenchmarkUndoOver65535Pivots(b *testing.B) {
	u := tutorOn(b, kleeMintyText(16)).resize(160, 50).press("end").sees("dictionary 65535")
	benchKeys(b, u, strings.Repeat("u ", 100))
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys>>20), "MB")
}

func TestUndoWalksBackThroughALongRun(t *testing.T) {
	u := tutorOn(t, denseText(40)).press("end")
	s := u.session()
	var values []string
	for step := range s.Plan().First.Steps() {
		values = append(values, step.Dictionary().Objective().Constant().String())
	}
	for i, want := range slices.Backward(values) {
		if got := s.Step().Dictionary().Objective().Constant().String(); got != want {
			t.Fatalf("step %d has z = %s, not %s", i, got, want)
		}
		u.press("u")
	}
}

func TestARoundedNumberIsShownWholeOnRequest(t *testing.T) {
	u := tutorOn(t, "max x st 123456789012345678901x <= 1234567890123456789").press("n").sees("≈0.01", "# exact")
	u.press("#").sees("x row: 1234567890123456789/123456789012345678901").press("# home").press("#").sees("123456789012345678901x")
}
