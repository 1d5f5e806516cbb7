package sparse

import "slices"

// refactorInterval is how many more etas (equations added by pivots) a system
// may hold than its last refactoring left, before it is refactored again.
const refactorInterval = 6

// A singletonElimination is the working memory of refactor.
type singletonElimination struct {
	previous   []definition // the definitions before refactoring
	undefined  []bool       // by offset: a basic variable that has no new definition yet
	unknowns   []unknowns   // by original equation
	singletons []int32      // a queue of the original equations that have one unknown
}

// unknowns describes the undefined variables of an equation: how many they are,
// and the sum of their terms' positions. When one is left, the sum locates it.
type unknowns struct{ count, termSum int32 }

// refactor replaces etas with original equations wherever it can, since those
// have fewer terms and smaller numbers.
//
// It defines the basic variables again, in the order in which back substitution
// will compute them. An original equation with only one undefined variable, a
// singleton, defines that variable. When there is no singleton, the next
// undefined variable keeps its previous definition.
func (t *triangular) refactor() {
	e := &t.elimination
	if e.undefined == nil {
		e.previous = make([]definition, 0, len(t.original))
		e.undefined = make([]bool, len(t.occurrences))
		e.unknowns = make([]unknowns, len(t.original))
	}
	e.previous, t.definitions = t.definitions, e.previous[:0]

	// At first every basic variable is undefined.
	for _, d := range e.previous {
		e.undefined[offset(d.v)] = true
		for _, o := range t.occurrences[offset(d.v)] {
			e.unknowns[o.original].count++
			e.unknowns[o.original].termSum += o.term
		}
	}
	e.singletons = e.singletons[:0]
	for i, u := range e.unknowns {
		if u.count == 1 {
			e.singletons = append(e.singletons, int32(i))
		}
	}

	next := 0 // the head of the queue
	for _, previous := range slices.Backward(e.previous) {
		// Use every singleton. Each definition may add others to the queue.
		for ; next < len(e.singletons); next++ {
			i := e.singletons[next]
			if u := e.unknowns[i]; u.count == 1 {
				row := &t.original[i]
				t.define(definition{equation: row, v: row.variable(int(u.termSum)), term: u.termSum, original: i})
			}
		}
		if e.undefined[offset(previous.v)] {
			t.define(previous)
		} else {
			t.discard(previous)
		}
	}
	slices.Reverse(t.definitions) // back substitution starts from the end
}

// define appends d to the new definitions, and queues the original equations
// that this leaves with one unknown.
func (t *triangular) define(d definition) {
	e := &t.elimination
	t.definitions = append(t.definitions, d)
	e.undefined[offset(d.v)] = false
	for _, o := range t.occurrences[offset(d.v)] {
		u := &e.unknowns[o.original]
		u.count--
		u.termSum -= o.term
		if u.count == 1 {
			e.singletons = append(e.singletons, o.original)
		}
	}
}
