package engine

import "slices"

// An identity is a row of some dictionary: subject = form. It stays true
// whatever the basis is. Its terms are those of form − subject = 0, cleared of
// fractions, with the subject's last.
type identity struct {
	subject Var
	form    Form
}

func (id *identity) terms() int { return len(id.form.vars) + 1 }

func (id *identity) variable(k int) Var {
	if k < len(id.form.vars) {
		return id.form.vars[k]
	}
	return id.subject
}

func (id *identity) coefficient(k int) integer {
	if k < len(id.form.vars) {
		return id.form.at(k)
	}
	d := id.form.denominator()
	return integer{-d.word, d.limbs}
}

// A definition is an identity that serves to work out one of its variables.
type definition struct {
	*identity
	v     Var
	at    int32 // v's term
	index int32 // among the first identities, or −1 for a later one
	owned bool  // no other triangle has the identity
}

// A triangle works out the basic variables from the others, one at a time. Each
// of its definitions needs only those that stand after it.
type triangle struct {
	definitions []definition
	first       []identity // the rows that it started from
	holders     [][]holder // by offset
	later       int        // how many definitions are not first identities
	tolerated   int        // how many may be, before simplify is due

	spare   []*identity
	touched []bool // by first identity: one of its variables is not 0
	peeling peeling
}

// A holder is a term of one of the first identities.
type holder struct{ index, at int32 }

// newTriangle has each identity define its subject.
func newTriangle(first []identity, offsets int) triangle {
	t := triangle{first: first, holders: make([][]holder, offsets), touched: make([]bool, len(first))}
	counts, total := make([]int32, offsets), 0
	for i := range first {
		for k := range first[i].terms() {
			counts[offset(first[i].variable(k))]++
		}
		total += first[i].terms()
	}
	room := make([]holder, total)
	for at, n := range counts {
		t.holders[at], room = room[:0:n], room[n:]
	}
	t.definitions = make([]definition, len(first))
	for i := range first {
		id := &first[i]
		t.definitions[i] = definition{identity: id, v: id.subject, at: int32(id.terms() - 1), index: int32(i)}
		for k := range id.terms() {
			at := offset(id.variable(k))
			t.holders[at] = append(t.holders[at], holder{int32(i), int32(k)})
		}
	}
	return t
}

// clone returns a triangle whose changes leave t as it is.
func (t *triangle) clone() triangle {
	definitions := slices.Clone(t.definitions)
	for i := range definitions {
		definitions[i].owned = false
	}
	return triangle{
		definitions: definitions, first: t.first, holders: t.holders, later: t.later, tolerated: t.tolerated,
		touched: make([]bool, len(t.first)),
	}
}

// complete works out the basic variables of x from the non-basic ones that it was given.
func (t *triangle) complete(x *vector) {
	clear(t.touched)
	for _, v := range x.entries.vars {
		t.touch(v)
	}
	for i := len(t.definitions) - 1; i >= 0; i-- {
		if d := &t.definitions[i]; (d.index < 0 || t.touched[d.index]) && x.satisfy(d) {
			t.touch(d.v)
		}
	}
}

func (t *triangle) touch(v Var) {
	for _, h := range t.holders[offset(v)] {
		t.touched[h.index] = true
	}
}

// column sets x to the solution in which v is the only non-basic variable
// that is not 0, unless it is that already.
func (t *triangle) column(x *vector, v Var) *vector {
	if !x.isFor(v) {
		x.clear()
		x.give(v, integer{word: 1})
		t.complete(x)
	}
	return x
}

// blank returns an identity to fill in, with storage that is used again.
func (t *triangle) blank() *identity {
	if len(t.spare) == 0 {
		return new(identity)
	}
	id := t.spare[len(t.spare)-1]
	t.spare = t.spare[:len(t.spare)-1]
	return id
}

func (t *triangle) discard(d definition) {
	if t.later -= bit(d.index < 0); d.owned {
		t.spare = append(t.spare, d.identity)
	}
}

// exchange is a pivot that substitutes nothing. The leaving variable's row,
// which holds no other basic variable, now defines the entering one.
func (t *triangle) exchange(row *identity, enter Var) {
	i := slices.IndexFunc(t.definitions, func(d definition) bool { return d.v == row.subject })
	t.discard(t.definitions[i])
	t.definitions = append(slices.Delete(t.definitions, i, i+1), definition{row, enter, int32(row.form.index(enter)), -1, true})
	if t.later++; t.later > t.tolerated {
		t.simplify()
		t.tolerated = t.later + simplifyAfter
	}
}
