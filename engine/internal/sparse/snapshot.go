package sparse

import (
	"slices"
	"sync"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
	"pivot/engine/internal/rows"
)

// A Snapshot is an immutable rows.Store with the rows that a Solver had. It
// holds the constants. The rest is computed when it is first read, which the
// summary of a run never does.
type Snapshot struct {
	solver   *Solver // only explicit changes it, and then only memory that no other method reads
	explicit func() rows.Immutable
}

// Freeze returns a Snapshot of s, which must not be used afterwards.
func (s *Solver) Freeze() *Snapshot {
	s.solveColumn(linear.One)
	return &Snapshot{solver: s, explicit: sync.OnceValue(s.Rows)}
}

// Rows computes every row, in lowest terms.
func (s *Solver) Rows() rows.Immutable {
	all := make(rows.Immutable, len(s.basis))
	for i, v := range s.basis {
		s.dual.solveColumn(&s.row, v)
		s.row.toForm(&all[i], s.removed)
		all[i].Reduce()
	}
	s.row.clear() // it no longer matches rowForm
	return all
}

// Resume returns a new Solver that goes on from the snapshot.
func (s *Snapshot) Resume() *Solver {
	old := s.solver
	return newSolver(slices.Clone(old.basis), old.primal.clone(), old.dual.clone(), slices.Clone(old.removed))
}

// Has reports whether v had a row or a column when the Solver was made, even if
// that has been removed since.
func (s *Snapshot) Has(v linear.Var) bool { return len(s.solver.primal.occurrences[offset(v)]) > 0 }

// RestateInAllColumns is Restate, as if no column had been removed.
func (s *Snapshot) RestateInAllColumns(f linear.Form, basis []linear.Var) linear.Form {
	offsets := len(s.solver.removed)
	solver := Solver{dual: s.solver.dual.clone(), removed: make([]bool, offsets), row: newVector(offsets)}
	return solver.Restate(f, basis)
}

// Row implements rows.Store.
func (s *Snapshot) Row(i int) *linear.Form { return s.explicit().Row(i) }

// Entry implements rows.Store.
func (s *Snapshot) Entry(i int, v linear.Var) (num, den exact.Int) {
	if v == linear.One {
		return s.solver.Entry(i, v) // only reads, since Freeze has computed the constants
	}
	return s.explicit().Entry(i, v)
}

// Column implements rows.Store.
func (s *Snapshot) Column(v linear.Var) []rows.Limit { return s.explicit().Column(v) }

// Solve implements rows.Store.
func (s *Snapshot) Solve(i int, enter, leave linear.Var) *linear.Form {
	return s.explicit().Solve(i, enter, leave)
}

// Substitute implements rows.Store.
func (s *Snapshot) Substitute(i int, enter linear.Var, solved, objective, penalty *linear.Form) rows.Store {
	return s.explicit().Substitute(i, enter, solved, objective, penalty)
}

// Restate implements rows.Store.
func (s *Snapshot) Restate(f linear.Form, basis []linear.Var) linear.Form {
	if !slices.ContainsFunc(basis, func(v linear.Var) bool { return f.Index(v) >= 0 }) {
		return f // no need to compute the rows
	}
	return s.explicit().Restate(f, basis)
}

// WithoutColumns implements rows.Store.
func (s *Snapshot) WithoutColumns(unwanted func(linear.Var) bool) rows.Store {
	return s.explicit().WithoutColumns(unwanted)
}

// WithoutRow implements rows.Store.
func (s *Snapshot) WithoutRow(i int) rows.Store { return s.explicit().WithoutRow(i) }
