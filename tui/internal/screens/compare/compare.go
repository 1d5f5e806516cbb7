// Package compare is the screen that steps two pivot rules through one problem,
// side by side. The two runs are a comparison.Pair.
package compare

import (
	"context"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/circular"
	"pivot/tui/internal/comparison"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/history"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/ui"
)

// A Screen shows the same step of two runs.
type Screen struct {
	plan     settings.Plan
	from     engine.Step // where both runs start
	pair     *comparison.Pair
	position int // the step that is shown, counted from that one

	mode    mode
	speed   ui.Speed
	message rich.Text // the response to the last key

	body []rich.Line // from Layout
}

// A mode says what moves the runs on.
type mode int

const (
	stepping     mode = iota // the keys
	playing                  // a timer
	runningToEnd             // a background job
)

// New returns the screen, at the start of both runs.
func New(r route.Compare) *Screen {
	return &Screen{plan: r.Plan, from: r.From, pair: comparison.New(r.From, r.Rules)}
}

// Keys implements shell.Screen.
func (s *Screen) Keys() keys.Map { return keys.Compare }

// Update implements shell.Screen.
func (s *Screen) Update(action keys.Action, msg tea.Msg) shell.Reply {
	var reply shell.Reply
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		reply = s.press(action, msg)
	case ui.ClickMsg:
		if msg.Kind == rich.Item {
			s.position = int(msg.Index)
			s.mode = stepping
		}
	}
	reply.StopJob = s.mode == stepping
	return reply
}

func (s *Screen) press(action keys.Action, msg tea.KeyPressMsg) shell.Reply {
	s.message = nil

	// These keys leave the mode as it is.
	switch action {
	case keys.Faster:
		s.changeSpeed(+1)
		return shell.Reply{}
	case keys.Slower:
		s.changeSpeed(-1)
		return shell.Reply{}
	case keys.NextView:
		s.plan.Notation.View = circular.Move(board.Views(), s.plan.Notation.View, +1)
		return shell.Reply{}
	}

	// Any other key first stops the runs. Then p and esc do nothing more.
	wasStepping := s.mode == stepping
	s.mode = stepping
	if !wasStepping && (action == keys.Play || action == keys.Back) {
		return shell.Reply{}
	}
	switch action {
	case keys.Next, keys.Redo:
		s.next()
	case keys.Undo:
		s.position = max(s.position-1, 0)
	case keys.Home:
		s.position = 0
	case keys.End:
		return s.runToEnd()
	case keys.Play:
		return s.tick()
	case keys.PreviousRule:
		s.changeRule(0)
	case keys.NextRule:
		s.changeRule(1)
	case keys.OpenRuleTable:
		return shell.Reply{Open: route.RuleTable{Plan: s.plan, From: s.from, Rules: engine.Rules()}}
	case keys.ShowHelp:
		return shell.Reply{Open: route.Help(keys.Compare, legend)}
	case keys.Back:
		return shell.Reply{Close: true}
	default:
		s.message = ui.UnknownKey(msg)
	}
	return shell.Reply{}
}

func (s *Screen) changeSpeed(by int) {
	s.speed = s.speed.Plus(by)
	if s.mode != playing { // while playing, the header shows the speed
		s.message = s.speed.Message()
	}
}

// changeRule gives one of the two runs the next rule, and starts both again.
func (s *Screen) changeRule(run int) {
	rules := s.pair.Rules
	rules[run] = circular.Move(engine.Rules(), rules[run], +1)
	s.pair = comparison.New(s.from, rules)
	s.position = 0
}

// next goes on one step, and reports whether there was one.
func (s *Screen) next() bool {
	if !s.pair.ExtendTo(s.position + 1) {
		s.message = rich.Format("Both runs are over. {} goes back to the start.", rich.Key("home"))
		return false
	}
	s.position++
	return true
}

// tick plays one step, and sets the timer for the next if there is one.
func (s *Screen) tick() shell.Reply {
	if !s.next() || !s.pair.ExtendTo(s.position+1) {
		s.mode = stepping
		return shell.Reply{}
	}
	s.mode = playing
	return shell.Reply{Job: shell.After(s.speed.Interval(), s.tick)}
}

// runToEnd starts both runs to their ends. Short runs on a small problem are over
// when it returns.
func (s *Screen) runToEnd() shell.Reply {
	const unnoticeable = 10 * time.Millisecond
	var steps batches
	if explain.IsCheap(s.from) {
		steps = nextBatches(s.pair.Ends(), unnoticeable)
	}
	return s.addBatches(steps)
}

// batches holds the next steps of each run.
type batches [2][]engine.Step

func nextBatches(from [2]engine.Step, within time.Duration) batches {
	return batches{history.Batch(from[0], within), history.Batch(from[1], within)}
}

// addBatches extends both runs, and starts the job for the next steps if there are any.
func (s *Screen) addBatches(steps batches) shell.Reply {
	const batchTime = 40 * time.Millisecond
	for run := range steps {
		s.pair.Add(run, steps[run]...)
	}
	s.position = s.pair.Len() - 1
	if s.pair.IsOver() {
		s.mode = stepping
		return shell.Reply{}
	}
	s.mode = runningToEnd
	from := s.pair.Ends()
	work := func(context.Context) batches { return nextBatches(from, batchTime) }
	return shell.Reply{Job: shell.Background(work, s.addBatches)}
}
