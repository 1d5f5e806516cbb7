package history

import (
	"context"
	"iter"
	"maps"
	"slices"

	"pivot/engine"
)

// A History is the steps of a run, numbered from 0, and the current position among them.
type History struct {
	// path goes from the first step to the last that redo can reach. Clones share
	// it, so an element is never overwritten.
	path     []*node
	position int // the index in path of the current step
	cache    cache

	forgottenMoves int
}

// New returns the history of a run that is at its first step.
func New(first engine.Step) *History {
	h := &History{position: -1, cache: newCache(first.Standard())}
	h.branch(first, true)
	return h
}

// Clone returns a copy of h that another goroutine may use.
func (h *History) Clone() *History {
	clone := *h
	clone.path = slices.Clip(h.path)
	clone.cache = h.cache.clone()
	return &clone
}

// Len returns the number of steps, including those that redo can reach.
func (h *History) Len() int { return len(h.path) }

// Position returns the index of the current step.
func (h *History) Position() int { return h.position }

// ForgottenMoves returns how many of the user's own moves were on the branches
// that the history has forgotten.
func (h *History) ForgottenMoves() int { return h.forgottenMoves }

// Summary returns the summary of step i.
func (h *History) Summary(i int) Summary { return h.path[i].Summary }

// At returns step i. On a long run it may have to recompute many pivots; see Load.
func (h *History) At(i int) engine.Step { return h.cache.step(h.path[i]) }

// Add appends step after the current one, and moves to it. If redo would have
// reached the same step, the steps after it are kept. Otherwise they are forgotten.
func (h *History) Add(step engine.Step) {
	byUser := isUser(step.Chooser())
	next := h.position + 1
	if next < len(h.path) && h.path[next].Summary == summarize(step) && h.path[next].pinned == byUser {
		h.position = next
		h.cache.visit(h.path[next], step)
		return
	}
	h.branch(step, byUser)
}

// Amend replaces the current step with the same step under another rule, and
// forgets the steps after it.
func (h *History) Amend(step engine.Step) {
	h.position--
	h.branch(step, true)
	h.path[h.position].amended = true
}

// branch makes step a new child of the current node, and the end of the path.
// This is the only place where the history forgets a branch.
func (h *History) branch(step engine.Step, pinned bool) {
	n := &node{Summary: summarize(step), depth: h.position + 1, pinned: pinned}
	if h.position >= 0 {
		n.parent = h.path[h.position]
	}
	for i, old := range h.path[n.depth:] {
		isRepeated := i == 0 && old.Move == n.Move
		if isUser(old.Chooser) && !isRepeated {
			h.forgottenMoves++
		}
	}
	h.cache.remove(h.path[n.depth:])
	h.cache.add(n, step)
	if n.depth < len(h.path) {
		h.path = slices.Clip(h.path[:n.depth]) // so that append makes a copy
	}
	h.path = append(h.path, n)
	h.position = n.depth
}

// Seek moves to step i.
func (h *History) Seek(i int) { h.position = i }

// Load recomputes step i and the step before it, if they are not in the cache, so
// that At is quick for both. It stops early if ctx is done, and returns its error.
func (h *History) Load(ctx context.Context, i int) error {
	const pivotsPerCheck = 8 // of ctx

	// Advance is faster than Next, so use it for the steps that the cache has no space for.
	ancestor, step := h.cache.nearest(h.path[max(i-1, 0)])
	at := ancestor.depth
	for first := i - h.cache.capacity/2; at < first && ctx.Err() == nil; {
		count := min(first-at, pivotsPerCheck)
		step = step.Advance(count)
		at += count
	}
	h.cache.visit(h.path[at], step)
	for at++; at <= i && ctx.Err() == nil; at++ {
		h.At(at)
	}
	return ctx.Err()
}

// Steps returns the steps from the first to the current one. Later changes to h
// do not affect the sequence, so another goroutine may iterate over it.
func (h *History) Steps() iter.Seq[engine.Step] {
	path := h.path[:h.position+1]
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
