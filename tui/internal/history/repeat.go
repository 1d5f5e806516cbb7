package history

import (
	"context"

	"pivot/engine"
)

// An Extent says how much of a run could be repeated.
type Extent int

// The extents.
const (
	NoSteps     Extent = iota // the new run is at its start
	UpToCurrent               // some of the steps to redo are missing
	AllSteps
)

// RepeatFrom makes the same pivots in a new run of the same problem under other
// options, and goes to the same step. First is that run's first step. It repeats
// no steps if ctx is done first.
func (h *History) RepeatFrom(ctx context.Context, first engine.Step) (*History, Extent) {
	repeated := New(first)
	if !repeated.repeat(ctx, h, 0, h.position) {
		return New(first), NoSteps
	}
	if h.position == h.Len()-1 {
		return repeated, AllSteps
	}
	whole := repeated.Clone()
	if !whole.repeat(ctx, h, h.position, h.Len()-1) {
		return repeated, UpToCurrent
	}
	whole.Seek(repeated.position)
	return whole, AllSteps
}

// repeat adds the pivots that lead from one step of an old run to a later one. It
// reports whether it could.
func (h *History) repeat(ctx context.Context, old *History, from, to int) bool {
	step := h.At(h.position)
	advance := func(next engine.Step, _ bool) {
		step = next
		h.Add(next)
	}
	oldForm, newForm := old.At(0).Standard(), step.Standard()

	for _, n := range old.path[from+1 : to+1] {
		if n.Move.Enter == engine.None {
			continue
		}
		// The new run has set-up steps of its own before the pivot.
		for step.Task() == engine.Proceed {
			advance(step.Next())
		}
		if rule := n.parent.Rule; rule != step.Rule() {
			step = step.WithRule(rule)
			h.Amend(step)
		}
		m := engine.Move{
			Enter: newForm.Counterpart(oldForm, n.Move.Enter),
			Leave: newForm.Counterpart(oldForm, n.Move.Leave),
		}
		switch {
		case ctx.Err() != nil, !isSameMove(step, m, n.Summary):
			return false
		case !n.pinned && m == step.Upcoming():
			advance(step.Next())
		default:
			advance(step.Pivot(m))
		}
	}
	// Repeat the steps without a choice that followed the last pivot.
	for step.Task() == engine.Proceed && !hasReached(step, old.Summary(to)) {
		advance(step.Next())
	}
	return true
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
