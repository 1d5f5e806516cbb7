// Package exact is integer and rational arithmetic with no rounding and no
// overflow. It knows nothing about linear programs.
//
// Most numbers in a simplex run fit in a machine word, so every type has two
// representations. A number of at most [WordBits] bits is a word, an int64. A
// longer one is wide: a sign and a magnitude in [Limbs], the digits of a
// multiple-precision integer. Unlike math/big, the operations on limbs write
// into memory that the caller supplies, so a pivot need not allocate.
//
// # Files
//
//	rat.go    Rat, a rational number in lowest terms
//	int.go    Int, a read-only integer, and comparison by cross-multiplication
//	ints.go   Ints, a list of integers in one block of memory
//	word.go   overflow checks, and Stein's binary gcd, for words
//	limbs.go  schoolbook multiplication, and Hensel's exact division, for limbs
//	quad.go   the same multiplication, unrolled for four limbs
//	gcd.go    Lehmer's gcd, for limbs
package exact
