package exact

import (
	"math/big"
	"math/bits"
	"sync"
)

// A Divider finds greatest common divisors and exact quotients of wide numbers.
// Unlike big.Int.GCD, it reuses its memory from call to call. The zero Divider
// is ready to use.
type Divider struct {
	x, y, quotient, remainder big.Int
	common                    big.Int // the gcd, in fraction
}

var dividers = sync.Pool{New: func() any { return new(Divider) }}

// GCD sets z to the greatest common divisor of a and b, by Lehmer's algorithm.
func (d *Divider) GCD(z *big.Int, a, b Limbs) {
	if a.Cmp(b) < 0 {
		a, b = b, a
	}
	x, y, remainder := SetBig(&d.x, a), SetBig(&d.y, b), &d.remainder

	// Reduce the pair x ≥ y until it fits in 64 bits.
	for y.Sign() != 0 && !x.IsUint64() {
		if len(y.Bits()) == 1 {
			x.SetUint64(uint64(Limbs(x.Bits()).RemLimb(y.Bits()[0])))
			x, y = y, x
			continue
		}
		progressed := lehmerSteps(x, y)
		if !progressed { // take one full step of Euclid's algorithm
			d.quotient.QuoRem(x, y, remainder)
			x, y, remainder = y, remainder, x
		}
	}
	if y.Sign() == 0 {
		z.Set(x)
	} else {
		z.SetUint64(GCDUint64(x.Uint64(), y.Uint64()))
	}
}

// Quo returns x/y, which must be a whole number other than 0. The result is
// valid until d is next used.
func (d *Divider) Quo(x, y Limbs) Limbs {
	z := Limbs(SetBig(&d.x, x).Bits())
	odd := Limbs(SetBig(&d.y, y).Bits())
	twos := y.TrailingZeros()
	z.Rsh(twos)
	odd.Rsh(twos)
	z.QuoOdd(odd)
	return z.Trim()
}

// fraction returns sign·num/den in lowest terms. It fills in the big.Rat
// directly, since SetFrac would compute the gcd again.
func (d *Divider) fraction(sign int, num, den Limbs) Rat {
	d.GCD(&d.common, num, den)
	r := new(big.Rat).SetInt64(1) // once r is initialised, Denom returns a reference
	SetBig(r.Denom(), d.Quo(den, d.common.Bits()))
	SetBig(r.Num(), d.Quo(num, d.common.Bits()))
	if sign < 0 {
		r.Num().Neg(r.Num())
	}
	return ownRat(r)
}

// SetBig sets z to a copy of x, and returns z.
func SetBig(z *big.Int, x Limbs) *big.Int { return z.SetBits(append(z.Bits()[:0], x...)) }

// lehmerSteps takes as many steps of Euclid's algorithm on x ≥ y as their
// leading bits determine, and reports whether it took any. After k steps the
// pair is
//
//	±(u₀·x − v₀·y),  ∓(u₁·x − v₁·y)
//
// with the upper signs for an even k.
func lehmerSteps(x, y *big.Int) bool {
	xs, ys := x.Bits(), y.Bits()
	n := len(xs)
	if len(ys) < n {
		return false
	}

	// Run Euclid's algorithm on one limb of leading bits, for as long as
	// Jebelean's condition shows that the quotients are those of x and y.
	shift := bits.LeadingZeros(uint(xs[n-1]))
	a := xs[n-1]<<shift | xs[n-2]>>(LimbBits-shift)
	b := ys[n-1]<<shift | ys[n-2]>>(LimbBits-shift)
	var u0, u1, u2 big.Word = 0, 1, 0
	var v0, v1, v2 big.Word = 0, 0, 1
	odd := true
	for b >= v2 && a-b >= v1+v2 {
		q := a / b
		a, b = b, a%b
		u0, u1, u2 = u1, u2, u1+q*u2
		v0, v1, v2 = v1, v2, v1+q*v2
		odd = !odd
	}
	if v0 == 0 {
		return false
	}

	// Apply the cofactors to the whole numbers, in one pass. −q is ^q + 1, so
	// a multiple of it starts with the multiplier as its carry.
	if odd {
		u0, v0 = v0, u0
		u1, v1 = v1, u1
	}
	var plusX, minusX, plusY, minusY big.Word = 0, v0, 0, u1
	for i := range xs {
		p, q := xs[i], ys[i]
		if odd {
			p, q = q, p
		}
		plusX, xs[i] = mulAdd(u0, p, 0, plusX)
		minusX, xs[i] = mulAdd(v0, ^q, xs[i], minusX)
		plusY, ys[i] = mulAdd(v1, q, 0, plusY)
		minusY, ys[i] = mulAdd(u1, ^p, ys[i], minusY)
	}
	x.SetBits(xs) // trims the leading zeros
	y.SetBits(ys)
	return true
}
