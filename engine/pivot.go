package engine

import "slices"

// Pivot solves the leaving variable's row for the entering variable and
// substitutes the result everywhere else; the two change places. Any non-zero
// element will do, whatever the simplex method would say. Pivot reports false
// if the move names no such element.
func (d Dictionary) Pivot(m Move) (Dictionary, bool) {
	if !d.IsNonbasic(m.Enter) || d.Row(m.Leave).Sign(m.Enter) == 0 {
		return d, false
	}
	d.pivot(m, new(workspace))
	return d, true
}

// A workspace lets a run of pivots use its memory again. The first pivot in it
// copies the dictionary's lists and leaves every old row alone. Later ones
// overwrite the rows that it has made, which no other dictionary has seen.
type workspace struct {
	rows   []Form  // the list that the workspace has made
	forms  [2]Form // the objective and the penalty, during a pivot
	made   []bool  // by row, and then for the objective and the penalty
	solved Form

	scratch scratch
	changes []change
	crew    *crew

	candidates []Var
	seen       sightings
}

// A change is one form's part in a pivot.
type change struct {
	form *Form
	at   int  // where it holds the entering variable
	made bool // by the workspace, so that it may be overwritten
}

func (c change) make(s *scratch, solved *Form) {
	if c.made {
		s.substitute(c.form, c.form, c.at, solved)
	} else {
		*c.form = s.substituted(c.form, c.at, solved)
	}
}

// own makes sure that d's lists may be changed in place.
func (w *workspace) own(d *Dictionary) {
	if d.sparse != nil && !d.sparse.isLive() {
		d.writeOut()
	}
	if w.made == nil || len(w.rows) != len(d.rows) || len(w.rows) > 0 && &w.rows[0] != &d.rows[0] {
		d.rows, d.basis, d.nonbasic = slices.Clone(d.rows), slices.Clone(d.basis), slices.Clone(d.nonbasic)
		w.rows, w.made = d.rows, make([]bool, len(d.rows)+2)
	}
}

// pivot makes a move that is known to be possible.
func (d *Dictionary) pivot(m Move, w *workspace) {
	w.own(d)
	r, c := slices.Index(d.basis, m.Leave), slices.Index(d.nonbasic, m.Enter)
	solved := &w.solved
	solved.solve(d.row(r), m)
	d.basis[r], d.nonbasic[c] = m.Enter, m.Leave
	if d.sparse != nil {
		d.sparse.exchange(m)
	} else {
		solved = &d.rows[r]
		if d.rows[r], w.solved = w.solved, d.rows[r]; !w.made[r] {
			w.solved, w.made[r] = Form{}, true
		}
	}

	w.forms = [2]Form{d.objective, d.penalty}
	w.substitute(m.Enter, solved)
	d.objective, d.penalty = w.forms[0], w.forms[1]
}

// substitute puts solved in the place of v in every form that holds v.
func (w *workspace) substitute(v Var, solved *Form) {
	changes, work := w.changes[:0], 0
	for i, made := range w.made {
		f := w.form(i)
		if at := f.index(v); at >= 0 {
			changes, w.made[i] = append(changes, change{f, at, made}), true
			work += max(len(f.vars), len(solved.vars)) * max(1, wideTerm*bit(f.isWide() || solved.isWide()))
		}
	}
	if w.changes = changes; work < worthSharing {
		for _, c := range changes {
			c.make(&w.scratch, solved)
		}
		return
	}
	if w.crew == nil {
		w.crew = new(crew)
	}
	w.crew.share(&w.scratch, changes, solved, work)
}

// form returns a row or, after the rows, the objective and then the penalty.
func (w *workspace) form(i int) *Form {
	if i < len(w.rows) {
		return &w.rows[i]
	}
	return &w.forms[i-len(w.rows)]
}

// solve sets f to the row of m.Leave, solved for m.Enter:
//
//	leave = (N + a·enter)/d   gives   enter = (d·leave − N)/a
//
// The same integers change places, so the result is in lowest terms.
func (f *Form) solve(row *Form, m Move) {
	at, n := row.index(m.Enter), len(row.vars)
	to, _ := slices.BinarySearch(row.vars, m.Leave)
	f.words, f.slab, f.bitLen = f.words[:0], f.slab[:0], row.bitLen
	if to > at {
		f.take(row, 0, at)
		f.take(row, at+1, to)
		f.take(row, n, n+1)
		f.take(row, to, n)
		to--
	} else {
		f.take(row, 0, to)
		f.take(row, n, n+1)
		f.take(row, to, at)
		f.take(row, at+1, n)
	}
	f.vars = slices.Insert(slices.Delete(append(f.vars[:0], row.vars...), at, at+1), to, m.Leave)
	f.words[to] = -f.words[to]
	f.overMinus(row, at)
}
