// Package spans splits rich text into the pieces that a markup language wraps in
// one tag or command: runs of one colour, runs of mathematics, and fractions.
package spans
