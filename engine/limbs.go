package engine

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"
)

// limbs are the digits of a natural number in base B = 2^limbBits, lowest
// first. Arithmetic into z is modulo B^len(z), and never allocates.
type limbs []big.Word

const limbBits = bits.UintSize

// limbsFor returns how many limbs hold so many bits.
func limbsFor(bitLen int) int { return int(uint(bitLen+limbBits-1) / limbBits) }

// trimmed returns z without its leading zeros.
func (z limbs) trimmed() limbs {
	n := len(z)
	for n > 0 && z[n-1] == 0 {
		n--
	}
	return z[:n]
}

// bitLen returns the length of z in bits.
func (z limbs) bitLen() int {
	if z = z.trimmed(); len(z) == 0 {
		return 0
	}
	return len(z)*limbBits - bits.LeadingZeros(uint(z[len(z)-1]))
}

// twos returns how often 2 divides z, which is not 0.
func (z limbs) twos() int {
	i := 0
	for z[i] == 0 {
		i++
	}
	return i*limbBits + bits.TrailingZeros(uint(z[i]))
}

// compare returns the sign of z − y, both trimmed.
func (z limbs) compare(y limbs) int {
	order := cmp.Compare(len(z), len(y))
	for i := len(z) - 1; order == 0 && i >= 0; i-- {
		order = cmp.Compare(z[i], y[i])
	}
	return order
}

// set sets z to x, which is no longer.
func (z limbs) set(x limbs) { clear(z[copy(z, x):]) }

// mulAdd returns the two limbs of x·y + a + b, which cannot overflow.
func mulAdd(x, y, a, b big.Word) (high, low big.Word) {
	h, l := bits.Mul(uint(x), uint(y))
	l, carry := bits.Add(l, uint(a), 0)
	h, _ = bits.Add(h, 0, carry)
	l, carry = bits.Add(l, uint(b), 0)
	h, _ = bits.Add(h, 0, carry)
	return big.Word(h), big.Word(l)
}

// addProduct adds x·y to z, where x is as long as z and y is no longer.
func (z limbs) addProduct(x, y limbs) {
	for i, digit := range y {
		z := z[i:]
		x := x[:len(z)]
		var carry big.Word
		for k := range z {
			carry, z[k] = mulAdd(x[k], digit, z[k], carry)
		}
	}
}

// accumulate adds x·y to z, which has room for the sum.
func (z limbs) accumulate(x, y limbs) {
	for i, digit := range y {
		z := z[i:]
		var carry big.Word
		for k, limb := range x {
			carry, z[k] = mulAdd(limb, digit, z[k], carry)
		}
		for k := len(x); carry != 0; k++ {
			carry, z[k] = mulAdd(0, 0, z[k], carry)
		}
	}
}

// subtract takes x, which is as long, from z.
func (z limbs) subtract(x limbs) {
	var borrow uint
	for i, limb := range x {
		var difference uint
		difference, borrow = bits.Sub(uint(z[i]), uint(limb), borrow)
		z[i] = big.Word(difference)
	}
}

// quo divides z by y, and drops what is left.
func (z limbs) quo(y big.Word) {
	var quotient, rest uint
	for i, limb := range slices.Backward(z) {
		quotient, rest = bits.Div(rest, uint(limb), uint(y))
		z[i] = big.Word(quotient)
	}
}

// divide sets z to the number whose product with an odd y is z. That is z/y if
// y divides z. Each digit in turn is the one that clears the lowest limb left.
func (z limbs) divide(y limbs) {
	if y = y.trimmed(); len(y) == 1 && y[0] == 1 {
		return
	}
	clearing := -big.Word(inverse(uint64(y[0])))
	for i := range z {
		rest := z[i:]
		digit, carry := rest[0]*clearing, big.Word(0)
		for k := range rest {
			var limb big.Word
			if k < len(y) {
				limb = y[k]
			}
			carry, rest[k] = mulAdd(limb, digit, rest[k], carry)
		}
		rest[0] = digit
	}
	z.negate()
}

// mod returns what is left of z after division by y.
func (z limbs) mod(y big.Word) big.Word {
	var rest uint
	for _, limb := range slices.Backward(z) {
		_, rest = bits.Div(rest, uint(limb), uint(y))
	}
	return big.Word(rest)
}

// negate sets z to −z.
func (z limbs) negate() {
	var borrow uint
	for i, limb := range z {
		var difference uint
		difference, borrow = bits.Sub(0, uint(limb), borrow)
		z[i] = big.Word(difference)
	}
}

// abs reads z in two's complement, sets it to its magnitude, and returns the
// sign that it had. Signs fall at random, so it does not branch on them.
func (z limbs) abs() int64 {
	flip := uint(int(z[len(z)-1]) >> (limbBits - 1))
	var all, borrow uint
	for i, limb := range z {
		var difference uint
		difference, borrow = bits.Sub(uint(limb)^flip, flip, borrow)
		z[i], all = big.Word(difference), all|difference
	}
	return int64(int(flip) | bit(all != 0))
}

// or sets in z each bit of x, which is no longer.
func (z limbs) or(x limbs) {
	for i, limb := range x {
		z[i] |= limb
	}
}

// meets reports whether z and x, of one length, have a bit in common.
func (z limbs) meets(x limbs) bool {
	var both big.Word
	for i, limb := range x {
		both |= z[i] & limb
	}
	return both != 0
}

// setFrom sets every bit of z from the n'th up, and clears the others.
func (z limbs) setFrom(n int) {
	for i := range z {
		z[i] = ^big.Word(0) << max(n-i*limbBits, 0)
	}
}

// halve divides z by 2ⁿ, which is less than the modulus.
func (z limbs) halve(n int) {
	if n >= limbBits {
		z.set(z[n/limbBits:])
	}
	if shift := uint(n) % limbBits; shift > 0 {
		for i, above := range z[1:] {
			z[i] = z[i]>>shift | above<<(-shift%limbBits)
		}
		z[len(z)-1] >>= shift
	}
}
