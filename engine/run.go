package engine

import "context"

// End returns the last step that Next leads to. It is much quicker than Next,
// since the steps between need no memory of their own.
func (s Step) End() Step { return s.leap(func() bool { return true }) }

// Run is End, but it returns the step that it has reached when ctx is done.
func (s Step) Run(ctx context.Context) Step { return s.leap(func() bool { return ctx.Err() == nil }) }

// Advance returns the step that n calls of Next would lead to, as quickly as End.
func (s Step) Advance(n int) Step {
	if n == 1 { // one pivot would not repay the making of a sparse
		s, _ = s.Next()
		return s
	}
	return s.leap(func() bool { n--; return n >= 0 })
}

// leap takes steps for as long as there are any and more reports true.
func (s Step) leap(more func() bool) Step {
	w := new(workspace)
	for first := true; !s.IsLast() && more(); first = false {
		if (first || s.kind == Started) && s.gainsBySparse() {
			s.dict.condense(len(s.std.Columns))
			*w = workspace{}
		}
		s.advance(w)
	}
	s.dict.freeze()
	return s
}

// A sparse is worth making for a dictionary of so many cells, if at most one in
// so many is not 0.
const fewestCells, sparseness = 1000, 4

// gainsBySparse reports whether the pivots from here would be quicker with a
// sparse in place of the rows. Their outcome is the same.
func (s *Step) gainsBySparse() bool {
	d := &s.dict
	switch {
	case d.epsilons > 0, s.isDual(), s.rule == Greatest, s.rule == Steepest:
		return false // these read many columns or rows at each pivot
	case d.sparse != nil:
		return !d.sparse.isLive()
	}
	terms := 0
	for i := range d.rows {
		terms += len(d.rows[i].vars) * max(1, wideTerm*bit(d.rows[i].isWide()))
	}
	cells := len(d.basis) * len(d.nonbasic)
	return cells >= fewestCells && terms <= cells/sparseness
}
