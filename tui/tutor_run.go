package tui

import (
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
)

// next takes one step, by the script or the rule.
func (t *tutorScreen) next() {
	if t.step.IsLast() {
		t.remark = t.runIsOver()
		return
	}
	t.take(engine.Step.Next)
}

// take records the step that follows the present one. A play ends with the run.
func (t *tutorScreen) take(following func(engine.Step) (engine.Step, bool)) {
	from := t.step
	t.later("Pivoting", func() func() {
		next, _ := following(from)
		return func() {
			t.record(next)
			t.player.playing = t.player.playing && !next.IsLast()
		}
	})
}

func (t *tutorScreen) pivot(m engine.Move) {
	t.take(func(s engine.Step) (engine.Step, bool) { return s.Pivot(m) })
}

func (t *tutorScreen) play() reply {
	if t.player.playing {
		t.pause()
		return reply{}
	}
	return t.tick(t.player.start())
}

func (t *tutorScreen) pause() {
	if t.player.playing = false; t.previews {
		t.arrive()
	}
}

// tick plays one beat. A pivot takes two: it is marked, and then it is made.
func (t *tutorScreen) tick(msg tickMsg) reply {
	if !t.player.hears(msg) {
		return reply{}
	}
	if m := t.step.Upcoming(); !t.previews && m.Leave != engine.None {
		t.cursor, t.previews, t.remark = m, true, nil
		return t.player.wait(t)
	}
	if t.next(); t.step.IsLast() {
		t.pause()
		return reply{}
	}
	return t.player.wait(t)
}

// A work is a run to the end, made a batch at a time away from the screen's own goroutine.
type work struct{ pivotsBefore int }

// A progressMsg brings the next steps of a work.
type progressMsg struct {
	work  *work
	steps []engine.Step
}

// finish runs to the end. A short run is over before the next key is read.
func (t *tutorScreen) finish() reply {
	if t.step.IsLast() {
		t.remark = t.runIsOver()
		return reply{}
	}
	t.work = &work{t.step.Pivots()}
	var steps []engine.Step
	if explain.IsSmall(t.step) {
		steps = history.Batch(t.step, 4*time.Millisecond)
	}
	return t.progress(progressMsg{t.work, steps})
}

func (t *tutorScreen) progress(msg progressMsg) reply {
	if msg.work != t.work {
		return reply{} // it was stopped
	}
	if t.record(msg.steps...); t.step.IsLast() {
		t.work = nil
		return reply{}
	}
	from := t.step
	return reply{cmd: func() tea.Msg {
		return addressedMsg{t, progressMsg{msg.work, history.Batch(from, 80*time.Millisecond)}}
	}}
}

// interrupt answers a key that is pressed during a work.
func (t *tutorScreen) interrupt(a action) {
	if a == actBack {
		t.remark = rich.Format("Stopped after {}. The run is intact: {} goes on.", rich.Count(t.step.Pivots()-t.work.pivotsBefore, "pivot"), rich.Key("end"))
		t.work = nil
	}
}
