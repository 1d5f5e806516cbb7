package engine

import (
	"slices"

	"pivot/engine/internal/linear"
	"pivot/engine/internal/rows"
	"pivot/engine/internal/sparse"
)

// This is the only file that knows how a dictionary's rows are stored. The
// choice affects speed and memory, and never a result.
//
//	rows.Immutable    the rows of a step that a caller holds
//	*rows.InPlace     the same rows, while runWhile is overwriting them
//	*sparse.Solver    the revised method, while runWhile is on a large sparse problem
//	*sparse.Snapshot  what that leaves in the step that a caller holds

// newRows returns a store that holds these rows.
func newRows(forms []Form) rows.Store {
	store := make(rows.Immutable, len(forms))
	for i, f := range forms {
		store[i] = f.linear
	}
	return store
}

// mapRows replaces each row of d with a function of it.
func (d *Dictionary) mapRows(f func(i int, row Form) Form) {
	if solver, ok := d.rows.(*sparse.Solver); ok {
		d.rows = solver.Rows()
		d.reduceObjective()
	}
	mapped := make(rows.Immutable, len(d.basis))
	for i := range mapped {
		mapped[i] = f(i, d.row(i)).linear
	}
	d.rows = mapped
}

// runWhile takes steps for as long as there are any and more reports true. It
// takes the same steps as Next. But only the last is kept, so it clones the step
// once and then changes it in place.
func (s Step) runWhile(more func(*Step) bool) Step {
	s = s.clone()
	s.cycles.seen = new(seenBases)
	var inPlace rows.InPlace

	for isFirst := true; !s.isLast() && more(&s); isFirst = false {
		if (isFirst || s.last.kind == Started) && s.readsOneRowAndColumn() {
			s.dict.useSparseIfFaster(len(s.std.Columns))
		}
		// Any change but a pivot may have left immutable rows.
		if immutable, ok := s.dict.rows.(rows.Immutable); ok {
			inPlace.Reset(immutable)
			s.dict.useMutable(&inPlace)
		}
		s.advance()
	}

	s.cycles.seen = nil
	s.dict.freeze()
	return s
}

// readsOneRowAndColumn reports whether each pivot from here reads only the pivot
// row and the pivot column, which is when the revised method saves work.
func (s *Step) readsOneRowAndColumn() bool {
	return s.dict.epsilons == 0 && !s.isDual() && !s.rule.chosen.readsEveryColumn()
}

// readsEveryColumn reports whether the rule looks at the column of each
// candidate, and not only at its reduced cost.
func (r Rule) readsEveryColumn() bool { return r == Greatest || r == Steepest }

// useSparseIfFaster switches d to the revised method, if d is large and sparse.
func (d *Dictionary) useSparseIfFaster(variables int) {
	var explicit rows.Immutable
	switch store := d.rows.(type) {
	case *sparse.Solver:
		return
	case *sparse.Snapshot:
		d.useMutable(store.Resume())
		return
	case *rows.InPlace:
		explicit = store.Freeze()
	case rows.Immutable:
		explicit = store
	}
	if sparse.IsWorthwhile(explicit, len(d.nonbasic)) {
		d.useMutable(sparse.New(explicit, linearVars(d.basis), linearVars(d.nonbasic), variables))
	}
}

// useMutable gives d a store that pivots in place. Such a pivot overwrites the
// objective too, so d stops sharing that with other dictionaries.
func (d *Dictionary) useMutable(store rows.Store) {
	*d = d.clone()
	d.rows = store
	d.objective.linear = d.objective.linear.Clone()
	d.penalty.linear = d.penalty.linear.Clone()
}

// freeze gives d an immutable store again.
func (d *Dictionary) freeze() {
	switch store := d.rows.(type) {
	case *rows.InPlace:
		d.rows = store.Freeze()
	case *sparse.Solver:
		d.rows = store.Freeze()
		d.reduceObjective()
	}
}

// reduceObjective brings the objective to lowest terms, which a sparse.Solver
// does not maintain.
func (d *Dictionary) reduceObjective() {
	d.objective.linear.Reduce()
	d.penalty.linear.Reduce()
}

// priceDroppedColumns extends p to the variables that have been dropped from d,
// at a cost of 0, if the store still has their columns. The simplex multipliers
// can then be read off, without solving a system of equations.
func (d *Dictionary) priceDroppedColumns(p *pricing) {
	snapshot, ok := d.rows.(*sparse.Snapshot)
	if !ok || !slices.Contains(p.isPriced, false) {
		return
	}
	p.cost = p.cost.without(func(v Var) bool { return isOrdinary(v) && !p.isPriced[v] })
	p.reduced.linear = snapshot.RestateInAllColumns(p.cost.linear, linearVars(d.basis))
	for v := range p.isPriced {
		p.isPriced[v] = snapshot.Has(linear.Var(v))
	}
}
