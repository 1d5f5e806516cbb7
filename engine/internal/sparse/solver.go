package sparse

import (
	"slices"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
	"pivot/engine/internal/rows"
)

// A Solver is a rows.Store that computes rows and columns on demand. It changes
// in place, and is not safe for concurrent use; see Freeze.
//
// Once columns have been removed, its rows, and the objective rows that it
// updates, may not be in lowest terms.
type Solver struct {
	basis  []linear.Var // by row
	primal triangular   // gives the basic variables, and so a column
	dual   triangular   // gives the non-basic variables, and so a row

	// removed marks, by offset, the variables whose columns have been removed.
	// They stay in the two systems, and are left out of the rows.
	removed []bool

	// The latest result of each kind, which is kept until it is out of date.
	constants, column, row vector
	rowForm                linear.Form // row, as a form

	// Memory that every pivot reuses.
	limits      []rows.Limit
	solved      linear.Form
	substituter linear.Substituter
}

// A Solver pays for itself on a dictionary of at least minCells cells, of which
// at most one in minSparsity is not 0.
const (
	minCells    = 1000
	minSparsity = 4
)

// IsWorthwhile reports whether a dictionary with these rows, and this many
// columns, is large and sparse enough to pivot faster in a Solver.
func IsWorthwhile(explicit rows.Immutable, columns int) bool {
	cost := 0
	for i := range explicit {
		cost += rows.Cost(&explicit[i])
	}
	cells := len(explicit) * columns
	return cells >= minCells && cost <= cells/minSparsity
}

// New returns a Solver for the dictionary in which basis[i] equals explicit[i].
// Every Var in it must be less than variables. The Solver keeps basis.
func New(explicit rows.Immutable, basis, nonbasic []linear.Var, variables int) *Solver {
	equations := make([]equation, len(basis))
	for i, v := range basis {
		equations[i] = equation{subject: v, form: explicit[i]}
	}
	offsets := offset(linear.Var(variables))
	primal := newTriangular(equations, offsets)
	dual := newTriangular(primal.negativeTranspose(nonbasic), offsets)
	return newSolver(basis, primal, dual, make([]bool, offsets))
}

func newSolver(basis []linear.Var, primal, dual triangular, removed []bool) *Solver {
	offsets := len(removed)
	return &Solver{
		basis: basis, primal: primal, dual: dual, removed: removed,
		constants: newVector(offsets), column: newVector(offsets), row: newVector(offsets),
	}
}

// solveColumn returns the rates at which the basic variables change with v.
// For linear.One, those are their values.
func (s *Solver) solveColumn(v linear.Var) *vector {
	x := &s.column
	if v == linear.One {
		x = &s.constants
	}
	if !x.isColumnOf(v) {
		s.primal.solveColumn(x, v)
	}
	return x
}

// Row implements rows.Store.
func (s *Solver) Row(i int) *linear.Form {
	if v := s.basis[i]; !s.row.isColumnOf(v) {
		s.dual.solveColumn(&s.row, v)
		s.row.toForm(&s.rowForm, s.removed)
	}
	return &s.rowForm
}

// Entry implements rows.Store.
func (s *Solver) Entry(i int, v linear.Var) (num, den exact.Int) {
	column := s.solveColumn(v)
	return column.at(s.basis[i]), column.scale()
}

// Column implements rows.Store.
func (s *Solver) Column(v linear.Var) []rows.Limit {
	constants, column := s.solveColumn(linear.One), s.solveColumn(v)
	limits := s.limits[:0]
	for i, basic := range s.basis {
		if column.has(basic) {
			limits = append(limits, rows.Limit{Index: i, Value: constants.at(basic), Rate: column.at(basic)})
		}
	}
	s.limits = limits
	return limits
}

// Solve implements rows.Store.
func (s *Solver) Solve(i int, enter, leave linear.Var) *linear.Form {
	s.solved.SetSolved(s.Row(i), enter, leave)
	return &s.solved
}

// Substitute implements rows.Store. It overwrites the memory of the objective
// rows, which therefore must not be shared.
func (s *Solver) Substitute(i int, enter linear.Var, solved, objective, penalty *linear.Form) rows.Store {
	s.updateSystems(i, enter)
	for _, f := range [...]*linear.Form{objective, penalty} {
		if at := f.Index(enter); at >= 0 {
			s.substituter.Substitute(f, f, at, solved)
		}
	}
	return s
}

// updateSystems makes enter the basic variable of row i.
func (s *Solver) updateSystems(i int, enter linear.Var) {
	leave := s.basis[i]

	// The pivot row and the pivot column become equations. The row takes over
	// the memory of rowForm, which gets the equation's old memory in return.
	row := s.primal.newEquation(leave)
	cached := s.Row(i)
	row.form, *cached = *cached, row.form
	column := s.dual.newEquation(enter)
	s.solveColumn(enter).toForm(&column.form, s.removed)
	isDegenerate := row.form.ConstantNumerator().Sign() == 0

	s.primal.pivot(row, enter)
	s.dual.pivot(column, leave)
	s.basis[i] = enter

	s.row.clear()
	s.column.clear()
	if !isDegenerate { // a degenerate pivot changes no variable's value
		s.constants.clear()
	}
}

// basicPart is a temporary variable that stands for the basic terms of a form.
// No variable of a dictionary has its number.
const basicPart linear.Var = -1

// Restate implements rows.Store. It takes one solve, however many basic
// variables f has.
func (s *Solver) Restate(f linear.Form, basis []linear.Var) linear.Form {
	// Start the solve from the coefficients of the basic terms.
	x := &s.row
	x.clear()
	x.setInput(basicPart, f.Denominator())
	for _, v := range basis {
		if num := f.Numerator(v); num.Sign() != 0 {
			x.setInput(v, num)
		}
	}
	if x.inputs == 1 {
		return f
	}

	// Write f as its non-basic terms plus basicPart, and substitute for that.
	f = f.Without(x.has)
	f = f.Plus(+1, basicPart)
	s.dual.backSubstitute(x)
	x.toForm(&s.rowForm, s.removed)
	return s.substituter.Substituted(&f, f.Index(basicPart), &s.rowForm)
}

// WithoutColumns implements rows.Store.
func (s *Solver) WithoutColumns(unwanted func(linear.Var) bool) rows.Store {
	for _, d := range s.dual.definitions { // one for each non-basic variable
		if d.v != linear.One && unwanted(d.v) {
			s.removed[offset(d.v)] = true
		}
	}
	s.row.clear()
	return s
}

// WithoutRow implements rows.Store. The row's variable stays in the two
// systems, but is never read again.
func (s *Solver) WithoutRow(i int) rows.Store {
	s.basis = slices.Delete(s.basis, i, i+1)
	return s
}
