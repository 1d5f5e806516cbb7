package exact

import (
	"math/big"
	"math/bits"
)

// A Quad is a number of four limbs, lowest first, with arithmetic modulo B⁴.
// Most wide numbers fit in one. It stays in registers, whereas Limbs need loops
// and memory.
type Quad struct{ a, b, c, d big.Word }

// QuadLimbs is the number of limbs in a Quad.
const QuadLimbs = 4

// A QuadArray is a Quad in memory.
type QuadArray = [QuadLimbs]big.Word

// LoadQuad returns the first four limbs of x.
func LoadQuad(x Limbs) Quad { return Quad{x[0], x[1], x[2], x[3]} }

// Store writes z to x.
func (z Quad) Store(x *QuadArray) { x[0], x[1], x[2], x[3] = z.a, z.b, z.c, z.d }

// Or returns the bits that z or x has.
func (z Quad) Or(x Quad) Quad { return Quad{z.a | x.a, z.b | x.b, z.c | x.c, z.d | x.d} }

// Intersects reports whether z and x have a bit in common.
func (z Quad) Intersects(x Quad) bool { return z.a&x.a|z.b&x.b|z.c&x.c|z.d&x.d != 0 }

// AddProduct returns z + x·y, where y has from one to four limbs.
func (z Quad) AddProduct(x *QuadArray, y Limbs) Quad {
	var carry big.Word
	carry, z.a = mulAdd(x[0], y[0], z.a, 0)
	carry, z.b = mulAdd(x[1], y[0], z.b, carry)
	carry, z.c = mulAdd(x[2], y[0], z.c, carry)
	z.d += x[3]*y[0] + carry
	if len(y) > 1 {
		carry, z.b = mulAdd(x[0], y[1], z.b, 0)
		carry, z.c = mulAdd(x[1], y[1], z.c, carry)
		z.d += x[2]*y[1] + carry
	}
	if len(y) > 2 {
		carry, z.c = mulAdd(x[0], y[2], z.c, 0)
		z.d += x[1]*y[2] + carry
	}
	if len(y) > 3 {
		z.d += x[0] * y[3]
	}
	return z
}

// Abs reads z in two's complement, and returns its magnitude and its sign.
func (z Quad) Abs() (Quad, int64) {
	mask := uint(int(z.d) >> (LimbBits - 1)) // all ones if z is negative
	a, borrow := bits.Sub(uint(z.a)^mask, mask, 0)
	b, borrow := bits.Sub(uint(z.b)^mask, mask, borrow)
	c, borrow := bits.Sub(uint(z.c)^mask, mask, borrow)
	d, _ := bits.Sub(uint(z.d)^mask, mask, borrow)
	return Quad{big.Word(a), big.Word(b), big.Word(c), big.Word(d)}, int64(int(mask) | Bit(a|b|c|d != 0))
}
