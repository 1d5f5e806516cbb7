// Package linear holds one row of a dictionary, a [Form], and does the
// arithmetic of a pivot on it: solving for a variable, and substitution.
//
// A form is a sparse row of integers over one common denominator, in lowest
// terms. A row operation is therefore fraction-free: it multiplies and adds
// integers, and then cancels one gcd for the whole row, where a row of
// rationals would need a gcd for every entry.
//
// # Files
//
//	form.go        Form, and how to read and edit one
//	reduce.go      building a form in lowest terms
//	solve.go       solving a row for a variable
//	substitute.go  substitution, and its case for machine words
//	wide.go        its case for longer integers, by exact division modulo a power of 2
package linear
