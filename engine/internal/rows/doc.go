// Package rows defines [Store], the interface through which a dictionary reads
// and pivots its rows, and implements it by keeping every row explicitly, as the
// tableau form of the simplex method does. A row holds only its non-zero terms.
//
// [Immutable] is a persistent list of rows: a pivot returns a new list, which
// shares the rows that it did not change. [InPlace] overwrites its rows instead,
// and serves a run whose intermediate steps are not kept. Package sparse has two
// more implementations, for the revised simplex method.
//
// The rows of a pivot are independent of each other, so a large pivot is divided
// among a pool of goroutines.
//
// # Files
//
//	store.go      the interface
//	immutable.go  Immutable
//	inplace.go    InPlace
//	batch.go      the row operations of one pivot
//	pool.go       the worker pool
package rows
