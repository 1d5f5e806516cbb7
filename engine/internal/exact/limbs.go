package exact

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"
)

// Limbs are the digits of a natural number in base B = 2^LimbBits, lowest
// first. An operation that sets z works modulo B^len(z), and never allocates.
type Limbs []big.Word

// LimbBits is the number of bits in a limb.
const LimbBits = bits.UintSize

// LimbsFor returns how many limbs a number of bitLen bits needs.
func LimbsFor(bitLen int) int { return int(uint(bitLen+LimbBits-1) / LimbBits) }

// Trim returns z without its leading zeros.
func (z Limbs) Trim() Limbs {
	n := len(z)
	for n > 0 && z[n-1] == 0 {
		n--
	}
	return z[:n]
}

// BitLen returns the length of z in bits.
func (z Limbs) BitLen() int {
	z = z.Trim()
	if len(z) == 0 {
		return 0
	}
	return len(z)*LimbBits - bits.LeadingZeros(uint(z[len(z)-1]))
}

// TrailingZeros returns how many times 2 divides z, which must not be 0.
func (z Limbs) TrailingZeros() int {
	i := 0
	for z[i] == 0 {
		i++
	}
	return i*LimbBits + bits.TrailingZeros(uint(z[i]))
}

// Word returns z, which must fit in a word.
func (z Limbs) Word() int64 {
	var word int64
	for i, limb := range z[:min(len(z), len(WordBuffer{}))] {
		word |= int64(limb) << (i * LimbBits)
	}
	return word
}

// Cmp returns the sign of z − y. Neither may have leading zeros.
func (z Limbs) Cmp(y Limbs) int {
	order := cmp.Compare(len(z), len(y))
	for i := len(z) - 1; order == 0 && i >= 0; i-- {
		order = cmp.Compare(z[i], y[i])
	}
	return order
}

// Set sets z to x, which must be no longer than z.
func (z Limbs) Set(x Limbs) {
	n := copy(z, x)
	clear(z[n:])
}

// mulAdd returns the two limbs of x·y + a + b, which cannot overflow them.
func mulAdd(x, y, a, b big.Word) (high, low big.Word) {
	h, l := bits.Mul(uint(x), uint(y))
	l, carry := bits.Add(l, uint(a), 0)
	h, _ = bits.Add(h, 0, carry)
	l, carry = bits.Add(l, uint(b), 0)
	h, _ = bits.Add(h, 0, carry)
	return big.Word(h), big.Word(l)
}

// AddProductMod adds x·y to z, and discards what overflows. x must be as long
// as z, and y no longer.
func (z Limbs) AddProductMod(x, y Limbs) {
	for i, digit := range y {
		z := z[i:]
		x := x[:len(z)]
		var carry big.Word
		for k := range z {
			carry, z[k] = mulAdd(x[k], digit, z[k], carry)
		}
	}
}

// AddProduct adds x·y to z, which must be long enough for the sum.
func (z Limbs) AddProduct(x, y Limbs) {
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

// Sub subtracts x, which must be as long as z, from z.
func (z Limbs) Sub(x Limbs) {
	var borrow uint
	for i, limb := range x {
		var difference uint
		difference, borrow = bits.Sub(uint(z[i]), uint(limb), borrow)
		z[i] = big.Word(difference)
	}
}

// QuoLimb divides z by y, and discards the remainder.
func (z Limbs) QuoLimb(y big.Word) {
	var quotient, remainder uint
	for i, limb := range slices.Backward(z) {
		quotient, remainder = bits.Div(remainder, uint(limb), uint(y))
		z[i] = big.Word(quotient)
	}
}

// RemLimb returns the remainder of z divided by y.
func (z Limbs) RemLimb(y big.Word) big.Word {
	var remainder uint
	for _, limb := range slices.Backward(z) {
		_, remainder = bits.Div(remainder, uint(limb), uint(y))
	}
	return big.Word(remainder)
}

// QuoOdd sets z to z·y⁻¹ modulo B^len(z), for an odd y. That is z/y if y
// divides z. This is Hensel's division, which works from the lowest limb up.
func (z Limbs) QuoOdd(y Limbs) {
	y = y.Trim()
	if len(y) == 1 && y[0] == 1 {
		return
	}
	negInverse := -big.Word(inverse(uint64(y[0])))
	for i := range z {
		// Add the multiple of y that makes limb i zero, and keep the
		// multiplier in its place.
		rest := z[i:]
		digit := rest[0] * negInverse
		var carry big.Word
		for k := range rest {
			var limb big.Word
			if k < len(y) {
				limb = y[k]
			}
			carry, rest[k] = mulAdd(limb, digit, rest[k], carry)
		}
		rest[0] = digit
	}
	// The digits form a q with z + q·y = 0, so the quotient is −q.
	z.Neg()
}

// Neg sets z to −z, in two's complement.
func (z Limbs) Neg() {
	var borrow uint
	for i, limb := range z {
		var difference uint
		difference, borrow = bits.Sub(0, uint(limb), borrow)
		z[i] = big.Word(difference)
	}
}

// Abs reads z in two's complement, sets it to its magnitude, and returns the
// sign that it had. It does not branch on the sign, which is unpredictable.
func (z Limbs) Abs() int64 {
	mask := uint(int(z[len(z)-1]) >> (LimbBits - 1)) // all ones if z is negative
	var union, borrow uint
	for i, limb := range z {
		var difference uint
		difference, borrow = bits.Sub(uint(limb)^mask, mask, borrow)
		z[i] = big.Word(difference)
		union |= difference
	}
	return int64(int(mask) | Bit(union != 0))
}

// Or sets in z each bit of x, which must be no longer than z.
func (z Limbs) Or(x Limbs) {
	for i, limb := range x {
		z[i] |= limb
	}
}

// Intersects reports whether z and x, of equal length, have a bit in common.
func (z Limbs) Intersects(x Limbs) bool {
	var both big.Word
	for i, limb := range x {
		both |= z[i] & limb
	}
	return both != 0
}

// SetBitsFrom sets every bit of z from the n'th up, and clears the others.
func (z Limbs) SetBitsFrom(n int) {
	for i := range z {
		z[i] = ^big.Word(0) << max(n-i*LimbBits, 0)
	}
}

// Rsh shifts z right by n bits, which must be fewer than z has.
func (z Limbs) Rsh(n int) {
	if n >= LimbBits {
		z.Set(z[n/LimbBits:])
	}
	if shift := uint(n) % LimbBits; shift > 0 {
		for i, above := range z[1:] {
			z[i] = z[i]>>shift | above<<(-shift%LimbBits)
		}
		z[len(z)-1] >>= shift
	}
}
