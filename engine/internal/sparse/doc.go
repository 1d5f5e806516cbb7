// Package sparse is the revised simplex method in exact arithmetic, as a
// [rows.Store]. A pivot reads only the constants, one column and one row of a
// dictionary, so a [Solver] computes those on demand and never the rest. On a
// large problem that is mostly zeros, that is much less work than updating every
// row. It makes the same pivots.
//
// # Method
//
// The basis is kept as a triangular system: a list of equations, each of which
// gives one basic variable in terms of variables that are already known. A
// column of the dictionary is one back substitution (FTRAN). A row is a column
// of the dual dictionary, so a second system, for the negative transpose, gives
// rows in the same way (BTRAN).
//
// A pivot substitutes nothing. It appends the pivot row to the first system and
// the pivot column to the second, like an eta vector in the product form of the
// inverse, and removes the equation for the variable that they replace. Every few
// pivots a system is refactored by singleton elimination, which puts the short
// original equations back wherever they keep it triangular.
//
// Vectors are integers up to a common scale, so a solve is fraction-free.
//
// # Files
//
//	solver.go      Solver, the Store that a run changes in place
//	snapshot.go    Snapshot, the immutable Store that a run leaves behind
//	triangular.go  a triangular system: back substitution, and the update for a pivot
//	refactor.go    singleton elimination
//	vector.go      a sparse vector of integers
//	equation.go    an equation, and the arithmetic of one step of back substitution
package sparse
