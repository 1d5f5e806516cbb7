package history

import (
	"iter"
	"maps"
	"slices"

	"pivot/engine"
)

// A History is the steps of a run, numbered from 0, and the current position among them.
type History struct {
	path     []*node // from the first step to the last that redo can reach
	position int     // the index in path of the current step
	cache    cache
}

// New returns the history of a run that is at its first step.
func New(first engine.Step) *History {
	h := &History{position: -1, cache: newCache(first.Standard())}
	h.branch(first, true)
	return h
}

// Clone returns a copy of h that another goroutine may use.
func (h *History) Clone() *History {
	return &History{path: slices.Clone(h.path), position: h.position, cache: h.cache.clone()}
}

// Len returns the number of steps, including those that redo can reach.
func (h *History) Len() int { return len(h.path) }

// Position returns the index of the current step.
func (h *History) Position() int { return h.position }

// Summary returns the summary of step i.
func (h *History) Summary(i int) Summary { return h.path[i].Summary }

// At returns step i. On a long run it may have to recompute many pivots; see Replay.
func (h *History) At(i int) engine.Step { return h.cache.step(h.path[i]) }

// Add appends step after the current one, and moves to it. If redo would have
// reached the same step, the steps after it are kept. Otherwise they are forgotten.
func (h *History) Add(step engine.Step) {
	byUser := step.Chooser() == engine.ByHand || step.Chooser() == engine.ByForce
	next := h.position + 1
	if next < len(h.path) && h.path[next].Summary == summarize(step) && h.path[next].pinned == byUser {
		h.position = next
		return
	}
	h.branch(step, byUser)
}

// Amend replaces the current step with the same step under another rule, and
// forgets the steps after it.
func (h *History) Amend(step engine.Step) {
	h.position--
	h.branch(step, true)
}

// branch makes step a new child of the current node, and the end of the path.
// This is the only place where the history forgets a branch.
func (h *History) branch(step engine.Step, pinned bool) {
	n := &node{Summary: summarize(step), depth: h.position + 1, pinned: pinned}
	if h.position >= 0 {
		n.parent = h.path[h.position]
	}
	h.cache.remove(h.path[n.depth:])
	h.cache.add(n, step)
	h.path = append(h.path[:n.depth], n)
	h.position = n.depth
}

// Seek moves to step i. Replayed is empty, or the result of Replay(i), which
// spares At from recomputing those steps.
func (h *History) Seek(i int, replayed ...engine.Step) {
	first := i + 1 - len(replayed)
	for k, step := range replayed {
		h.cache.visit(h.path[first+k], step)
	}
	h.position = i
}

// Replay returns a function that computes step i and some steps before it, for
// Seek. The function does not use h, so another goroutine may call it.
func (h *History) Replay(i int) func() []engine.Step {
	// Start before step i, because a screen also shows what step i changed.
	ancestor, start := h.cache.nearest(h.path[max(i-1, 0)])
	last, isCached := h.cache.lookup(h.path[i])
	first := max(i-h.cache.capacity/2, ancestor.depth) // the cache has no space for earlier steps
	return func() []engine.Step {
		step := start.Advance(first - ancestor.depth)
		steps := []engine.Step{step}
		for at := first + 1; at <= i; at++ {
			if at == i && isCached {
				step = last // it may be pinned
			} else {
				step, _ = step.Next()
			}
			steps = append(steps, step)
		}
		return steps
	}
}

// Steps returns the steps from the first to the current one. Later changes to h
// do not affect the sequence, so another goroutine may iterate over it.
func (h *History) Steps() iter.Seq[engine.Step] {
	path := slices.Clone(h.path[:h.position+1])
	checkpoints := maps.Clone(h.cache.checkpoints)
	return func(yield func(engine.Step) bool) {
		var step engine.Step
		for _, n := range path {
			if checkpoint, ok := checkpoints[n]; ok {
				step = checkpoint
			} else {
				step, _ = step.Next()
			}
			if !yield(step) {
				return
			}
		}
	}
}

// Script returns the moves that lead to the current step, for a saved run. The
// last byRule of them were chosen by the given rule. A script cannot hold a forced
// pivot, or the choice of a row that proves infeasibility, so it stops before the
// first of those. End is the index of the last step that it includes.
func (h *History) Script(rule engine.Rule) (moves []engine.Move, byRule, end int) {
	for _, n := range h.path[1 : h.position+1] {
		if n.Chooser == engine.ByForce || n.Kind == engine.RowStuck {
			break
		}
		end = n.depth
		if n.Move.Enter == engine.None {
			continue // a set-up step, the start of a phase, or a dropped row
		}
		moves = append(moves, n.Move)
		if n.Chooser == engine.ByRule && n.parent.Rule == rule {
			byRule++
		} else {
			byRule = 0
		}
	}
	return moves, byRule, end
}
