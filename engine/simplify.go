package engine

import "slices"

// simplifyAfter is how many more later identities a triangle takes on before it
// tries to do without some.
const simplifyAfter = 6

// A peeling is the storage of simplify.
type peeling struct {
	former []definition
	open   []bool    // by offset: basic, and not yet defined
	needs  []openSum // by first identity
	ready  []int32   // those that have come down to one open variable
}

// An openSum counts an identity's open variables and adds up their places, so
// that it knows the place of the last.
type openSum struct{ count, at int32 }

// simplify goes back to the first identities wherever it can, since they are
// short and so are their numbers. One with a single open variable defines that.
// When there is none, the next open variable keeps the definition that it had.
func (t *triangle) simplify() {
	p := &t.peeling
	if p.open == nil {
		p.open, p.needs, p.former = make([]bool, len(t.holders)), make([]openSum, len(t.first)), make([]definition, 0, len(t.first))
	}
	p.former, t.definitions = t.definitions, p.former[:0]
	for _, d := range p.former {
		p.open[offset(d.v)] = true
		for _, h := range t.holders[offset(d.v)] {
			p.needs[h.index].count++
			p.needs[h.index].at += h.at
		}
	}
	p.ready = p.ready[:0]
	for i, need := range p.needs {
		if need.count == 1 {
			p.ready = append(p.ready, int32(i))
		}
	}
	for next, k := 0, len(p.former)-1; k >= 0; k-- {
		for ; next < len(p.ready); next++ {
			i := p.ready[next]
			if id, need := &t.first[i], p.needs[i]; need.count == 1 {
				t.define(definition{identity: id, v: id.variable(int(need.at)), at: need.at, index: i})
			}
		}
		if d := p.former[k]; p.open[offset(d.v)] {
			t.define(d)
		} else {
			t.discard(d)
		}
	}
	slices.Reverse(t.definitions)
}

func (t *triangle) define(d definition) {
	p := &t.peeling
	t.definitions, p.open[offset(d.v)] = append(t.definitions, d), false
	for _, h := range t.holders[offset(d.v)] {
		need := &p.needs[h.index]
		if need.count, need.at = need.count-1, need.at-h.at; need.count == 1 {
			p.ready = append(p.ready, h.index)
		}
	}
}
