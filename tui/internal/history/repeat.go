package history

import (
	"context"

	"pivot/engine"
)

// RepeatFrom makes the same pivots, up to the current step, in a new run of the
// same problem under other options. First is that run's first step. If the new
// run cannot make the same pivots, RepeatFrom returns it at its start, and false.
// It does the same if ctx is done first.
func (h *History) RepeatFrom(ctx context.Context, first engine.Step) (*History, bool) {
	repeated := New(first)
	step := first
	advance := func(next engine.Step, _ bool) {
		step = next
		repeated.Add(next)
	}
	oldForm, newForm := h.At(0).Standard(), first.Standard()

	for _, n := range h.path[1 : h.position+1] {
		if n.Move.Enter == engine.None {
			continue
		}
		// The new run has set-up steps of its own before the pivot.
		for step.Task() == engine.Proceed {
			advance(step.Next())
		}
		if rule := n.parent.Rule; rule != step.Rule() {
			step = step.WithRule(rule)
			repeated.Amend(step)
		}
		m := engine.Move{
			Enter: newForm.Counterpart(oldForm, n.Move.Enter),
			Leave: newForm.Counterpart(oldForm, n.Move.Leave),
		}
		switch {
		case ctx.Err() != nil, !isSameMove(step, m, n.Summary):
			return New(first), false
		case !n.pinned && m == step.Upcoming():
			advance(step.Next())
		default:
			advance(step.Pivot(m))
		}
	}
	// Repeat the steps without a choice that followed the last pivot.
	for step.Task() == engine.Proceed && !hasReached(step, h.Summary(h.position)) {
		advance(step.Next())
	}
	return repeated, true
}

// isSameMove reports whether m, made at step, repeats the move of an old run: its
// variables exist, it is in the same phase, and it is wrong only if that was forced.
func isSameMove(step engine.Step, m engine.Move, old Summary) bool {
	if m.Enter == engine.None || (m.Leave == engine.None) != (old.Move.Leave == engine.None) {
		return false
	}
	if step.Phase() != old.Phase {
		return false
	}
	isWrong := step.Judge(m).Verdict == engine.Wrong
	return isWrong == (old.Chooser == engine.ByForce)
}

// hasReached reports whether step is as far on as the step of an old run.
func hasReached(step engine.Step, old Summary) bool {
	if step.Phase() < old.Phase {
		return false
	}
	if old.Kind.IsSetUp() {
		return step.Kind() >= old.Kind // the new run may not have this stage of the set-up
	}
	return step.Kind() == old.Kind
}
