package engine

import (
	"cmp"
	"slices"
	"sync"
)

// A sparse stands in for the rows of a large dictionary that is mostly zeros.
// A pivot reads only the constants, one column and one row, so those are worked
// out when they are wanted and the rest never is. This is the revised method.
//
// A column is the solution in which one non-basic variable rises. A row is a
// column of the dual dictionary, in which basic and non-basic change places. So
// two triangles give both.
//
// A sparse is live, and changes in place, only inside Step.Run and its like.
// They freeze it before they return.
type sparse struct {
	primal, dual triangle
	hidden       []bool // by offset: dropped from the dictionary, though not from the triangles

	values, column, row vector
	leaving             Form // row, solved

	written func() []Form // set once it is frozen
}

// isLive reports whether s may be changed. A nil one is not.
func (s *sparse) isLive() bool { return s != nil && s.written == nil }

// condense makes d's rows a live sparse.
func (d *Dictionary) condense(variables int) {
	s, offsets := new(sparse), offset(Var(variables))
	if old := d.sparse; old != nil {
		s.primal, s.dual, s.hidden = old.primal.clone(), old.dual.clone(), slices.Clone(old.hidden)
	} else {
		rows := make([]identity, len(d.basis))
		for i, v := range d.basis {
			rows[i] = identity{v, d.rows[i]}
		}
		s.primal, s.hidden = newTriangle(rows, offsets), make([]bool, offsets)
		s.dual = newTriangle(s.primal.transposed(d.nonbasic), offsets)
	}
	s.values.places, s.column.places, s.row.places = make([]int32, offsets), make([]int32, offsets), make([]int32, offsets)
	d.rows, d.sparse = nil, s
}

// transposed returns the negative transpose of the first identities, in which
// the constants are one more column.
func (t *triangle) transposed(nonbasic []Var) []identity {
	columns := make([]identity, 0, len(nonbasic)+1)
	var terms []Term
	for _, v := range append([]Var{unit}, nonbasic...) {
		terms = terms[:0]
		for _, h := range t.holders[offset(v)] {
			row := &t.first[h.index]
			terms = append(terms, Term{row.subject, row.form.at(int(h.at)).over(row.form.denominator()).Neg()})
		}
		slices.SortFunc(terms, func(a, b Term) int { return cmp.Compare(a.Var, b.Var) })
		columns = append(columns, identity{v, newForm(Rat{}, terms)})
	}
	return columns
}

// freeze makes d a value again. Its rows are written out when they are first read.
func (d *Dictionary) freeze() {
	if s, basis := d.sparse, d.basis; s.isLive() {
		s.constants()
		s.written = sync.OnceValue(func() []Form { return s.writeOut(basis) })
		d.objective, d.penalty = d.objective.reduced(), d.penalty.reduced()
	}
}

func (s *sparse) writeOut(basis []Var) []Form {
	rows := make([]Form, len(basis))
	for i, v := range basis {
		s.dual.column(&s.row, v).solve(&rows[i], s.hidden)
		rows[i] = rows[i].reduced()
	}
	s.row.clear()
	return rows
}

// rowOf returns what the basic variable v equals, until the next call.
func (s *sparse) rowOf(v Var) *Form {
	if !s.row.isFor(v) {
		s.dual.column(&s.row, v).solve(&s.leaving, s.hidden)
	}
	return &s.leaving
}

func (s *sparse) columnOf(v Var) *vector { return s.primal.column(&s.column, v) }

func (s *sparse) constants() *vector { return s.primal.column(&s.values, unit) }

// exchange makes a pivot.
func (s *sparse) exchange(m Move) {
	row, column := s.primal.blank(), s.dual.blank()
	s.rowOf(m.Leave)
	row.subject, row.form, s.leaving = m.Leave, s.leaving, row.form
	column.subject = m.Enter
	s.columnOf(m.Enter).solve(&column.form, s.hidden)
	if row.form.constant().sign() != 0 {
		s.values.clear() // a degenerate pivot leaves them as they are
	}
	s.primal.exchange(row, m.Enter)
	s.dual.exchange(column, m.Leave)
	s.row.clear()
	s.column.clear()
}

// hide drops the unwanted among the non-basic variables.
func (s *sparse) hide(nonbasic []Var, unwanted func(Var) bool) {
	for _, v := range nonbasic {
		s.hidden[offset(v)] = unwanted(v)
	}
	s.row.clear()
}

// holds reports whether s has a row or a column for v, hidden or not.
func (s *sparse) holds(v Var) bool { return len(s.primal.holders[offset(v)]) > 0 }

// unhidden returns enough of a copy of s to restate a form, with no variable hidden.
func (s *sparse) unhidden() *sparse {
	offsets := len(s.hidden)
	return &sparse{dual: s.dual.clone(), hidden: make([]bool, offsets), row: vector{places: make([]int32, offsets)}}
}

// restated returns f in terms of the non-basic variables alone. The sum of its
// basic terms is worked out as one row, for a variable that None stands for.
func (s *sparse) restated(f Form, basis []Var) Form {
	s.row.clear()
	s.row.give(None, f.denominator())
	for _, v := range basis {
		if n := f.numerator(v); n.sign() != 0 {
			s.row.give(v, n)
		}
	}
	if s.row.given == 1 {
		return f
	}
	f = f.without(func(v Var) bool { return s.row.sign(v) != 0 }).plus(+1, None)
	s.dual.complete(&s.row)
	s.row.solve(&s.leaving, s.hidden)
	return new(scratch).substituted(&f, f.index(None), &s.leaving)
}
