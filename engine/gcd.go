package engine

import (
	"math/big"
	"math/bits"
	"sync"
)

// gcd returns the non-negative greatest common divisor.
func gcd(a, b int64) int64 { return int64(gcdWords(magnitude(a), magnitude(b))) }

// gcdWords takes one step of Euclid's method, which evens out the sizes, and
// then goes on by Stein's, which needs no division.
func gcdWords(x, y uint64) uint64 {
	x, y = max(x, y), min(x, y)
	switch y {
	case 0:
		return x
	case 1:
		return 1
	}
	if x %= y; x == 0 {
		return y
	}
	twos := bits.TrailingZeros64(x | y)
	x, y = x>>bits.TrailingZeros64(x), y>>bits.TrailingZeros64(y)
	for x != y {
		x, y = min(x, y), (max(x, y)-min(x, y))>>(bits.TrailingZeros64(x-y)&63)
	}
	return x << twos
}

// A euclid finds the greatest common divisors of wide numbers. Unlike
// big.Int.GCD, it uses its storage again.
type euclid struct {
	x, y, quotient, rest big.Int
	common               big.Int // for the caller to keep a result in
}

var euclids = sync.Pool{New: func() any { return new(euclid) }}

// fraction returns ±num/den in lowest terms, which big.Rat is spared finding.
func (e *euclid) fraction(sign int, num, den limbs) Rat {
	e.gcd(&e.common, num, den)
	r := new(big.Rat).SetInt64(1) // so that Denom is a reference
	setTo(r.Denom(), e.quo(den, e.common.Bits()))
	if n := setTo(r.Num(), e.quo(num, e.common.Bits())); sign < 0 {
		n.Neg(n)
	}
	return adopt(r)
}

// gcd sets z to the greatest common divisor of a and b, by Lehmer's method.
func (e *euclid) gcd(z *big.Int, a, b limbs) {
	if a.compare(b) < 0 {
		a, b = b, a
	}
	x, y, rest := setTo(&e.x, a), setTo(&e.y, b), &e.rest
	for y.Sign() != 0 && !x.IsUint64() {
		if len(y.Bits()) == 1 {
			x, y = y, x.SetUint64(uint64(limbs(x.Bits()).mod(y.Bits()[0])))
		} else if !leap(x, y) {
			e.quotient.QuoRem(x, y, rest)
			x, y, rest = y, rest, x
		}
	}
	if y.Sign() == 0 {
		z.Set(x)
	} else {
		z.SetUint64(gcdWords(x.Uint64(), y.Uint64()))
	}
}

// quo returns x/y, which must be whole and not 0. It lasts until e's next use.
func (e *euclid) quo(x, y limbs) limbs {
	z, odd := limbs(setTo(&e.x, x).Bits()), limbs(setTo(&e.y, y).Bits())
	z.halve(y.twos())
	odd.halve(y.twos())
	z.divide(odd)
	return z.trimmed()
}

// setTo sets z to a copy of x.
func setTo(z *big.Int, x limbs) *big.Int { return z.SetBits(append(z.Bits()[:0], x...)) }

// leap takes as many steps of Euclid's method on x ≥ y as their leading bits
// settle, and reports whether there were any. After k steps the pair is
//
//	±(u₀·x − v₀·y),  ∓(u₁·x − v₁·y)
//
// with the upper signs for an even k. The test is Jebelean's.
func leap(x, y *big.Int) bool {
	xs, ys := x.Bits(), y.Bits()
	n := len(xs)
	if len(ys) < n {
		return false
	}
	shift := bits.LeadingZeros(uint(xs[n-1]))
	a, b := xs[n-1]<<shift|xs[n-2]>>(limbBits-shift), ys[n-1]<<shift|ys[n-2]>>(limbBits-shift)
	var u0, v0, u1, v1, u2, v2 big.Word = 0, 0, 1, 0, 0, 1
	odd := true
	for b >= v2 && a-b >= v1+v2 {
		q := a / b
		a, b, odd = b, a%b, !odd
		u0, u1, u2 = u1, u2, u1+q*u2
		v0, v1, v2 = v1, v2, v1+q*v2
	}
	if v0 == 0 {
		return false
	}
	if odd {
		u0, v0, u1, v1 = v0, u0, v1, u1
	}
	// −y is ^y + 1, so a multiple of it starts with that multiple as a carry.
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
	x.SetBits(xs)
	y.SetBits(ys)
	return true
}
