package history

import (
	"maps"
	"slices"

	"pivot/engine"
)

// A cache holds the full steps of some nodes, and recomputes any other from its
// nearest cached ancestor. It grows only with the pivots that the user chooses.
type cache struct {
	checkpoints map[*node]engine.Step // the pinned nodes, and those whose depth is a multiple of interval
	recent      map[*node]engine.Step // the nodes visited last, which undo will need next
	interval    int                   // it doubles when there are too many checkpoints
	capacity    int                   // how many steps each map may hold, not counting pinned ones
}

// newCache returns a cache that holds fewer steps of a larger problem.
func newCache(std *engine.Standard) cache {
	const totalCells, minSteps, maxSteps = 500_000, 16, 2048
	cellsPerStep := len(std.Rows)*len(std.Columns) + 1
	return cache{
		checkpoints: map[*node]engine.Step{},
		recent:      map[*node]engine.Step{},
		interval:    1,
		capacity:    min(max(totalCells/cellsPerStep, minSteps), maxSteps),
	}
}

func (c *cache) clone() cache {
	clone := *c
	clone.checkpoints = maps.Clone(c.checkpoints)
	clone.recent = maps.Clone(c.recent)
	return clone
}

// add stores the step of a new node.
func (c *cache) add(n *node, step engine.Step) {
	c.visit(n, step)
	if c.isCheckpoint(n) {
		c.checkpoints[n] = step
	}
	if (n.depth+1)/c.interval > c.capacity {
		c.interval *= 2
		maps.DeleteFunc(c.checkpoints, func(n *node, _ engine.Step) bool { return !c.isCheckpoint(n) })
	}
}

func (c *cache) isCheckpoint(n *node) bool { return n.pinned || n.depth%c.interval == 0 }

// visit stores a recent step. If there are too many, it keeps those just before n.
func (c *cache) visit(n *node, step engine.Step) {
	c.recent[n] = step
	if len(c.recent) > c.capacity {
		maps.DeleteFunc(c.recent, func(other *node, _ engine.Step) bool {
			return other.depth > n.depth+1 || other.depth < n.depth-c.capacity/2
		})
	}
}

// remove forgets the steps of some nodes.
func (c *cache) remove(nodes []*node) {
	for _, n := range nodes {
		delete(c.checkpoints, n)
		delete(c.recent, n)
	}
}

// lookup returns n's step if it is in the cache.
func (c *cache) lookup(n *node) (engine.Step, bool) {
	if step, ok := c.checkpoints[n]; ok {
		return step, true
	}
	step, ok := c.recent[n]
	return step, ok
}

// nearest returns n if it is in the cache, or else its nearest ancestor that is.
// There always is one, because the first node is pinned.
func (c *cache) nearest(n *node) (*node, engine.Step) {
	for ; ; n = n.parent {
		if step, ok := c.lookup(n); ok {
			return n, step
		}
	}
}

// step returns n's step, and recomputes it if necessary.
func (c *cache) step(n *node) engine.Step {
	ancestor, step := c.nearest(n)
	var missing []*node
	for ; n != ancestor; n = n.parent {
		missing = append(missing, n)
	}
	for _, n := range slices.Backward(missing) {
		step, _ = step.Next()
		c.visit(n, step)
	}
	return step
}
