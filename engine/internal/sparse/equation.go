package sparse

import (
	"math/big"
	"math/bits"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
)

// An equation is a row of some dictionary, subject = form. It stays true after
// any pivot. With form = Σ aⱼxⱼ / d, its terms are those of
//
//	Σ aⱼxⱼ − d·subject = 0
//
// in that order, so all its coefficients are integers.
type equation struct {
	subject linear.Var
	form    linear.Form
}

// terms returns the number of terms.
func (e *equation) terms() int { return len(e.form.Vars) + 1 }

// variable returns the variable of the k'th term.
func (e *equation) variable(k int) linear.Var {
	if k < len(e.form.Vars) {
		return e.form.Vars[k]
	}
	return e.subject
}

// coefficient returns the coefficient of the k'th term.
func (e *equation) coefficient(k int) exact.Int {
	a := e.form.Ints.At(k)
	if k == len(e.form.Vars) {
		return a.Neg()
	}
	return a
}

// satisfy is one step of back substitution. It gives the variable v that d
// defines the value at which d's equation holds, and reports whether that is
// other than 0:
//
//	sum + a·v = 0   gives   v = −sum / a
func (x *vector) satisfy(d *definition) bool {
	sign, sum := x.evaluate(d.equation)
	if sign == 0 {
		return false
	}
	var buf exact.WordBuffer
	a := d.coefficient(int(d.term))
	quotient := x.divide(sum, a.Magnitude(&buf))
	x.set(d.v, -sign*int64(a.Sign()), quotient)
	return true
}

// evaluate returns the sum of e's terms at x, as a sign and a magnitude.
func (x *vector) evaluate(e *equation) (sign int64, magnitude exact.Limbs) {
	// List the terms whose variables are not 0.
	f, positions := &e.form, x.positions
	nonZero := exact.Resize(x.indexes, e.terms())
	n := 0
	for k, v := range f.Vars {
		nonZero[n] = int32(k)
		n += exact.Bit(positions[offset(v)] != 0)
	}
	nonZero[n] = int32(len(f.Vars))
	n += exact.Bit(positions[offset(e.subject)] != 0)
	x.indexes = nonZero[:n]
	if n == 0 {
		return 0, nil
	}

	values := &x.values
	maxBits := values.BitLen + max(f.Ints.BitLen, exact.WordBits) + bits.Len(uint(n)) + 1
	if !f.Ints.IsWide() && maxBits <= exact.QuadLimbs*exact.LimbBits && exact.LimbBits == 64 {
		return x.evaluateInQuad(e)
	}

	// Add up the positive and the negative terms separately, and subtract.
	for i := range x.sums {
		x.sums[i] = exact.Resize(x.sums[i], exact.LimbsFor(maxBits)+1)
		clear(x.sums[i])
	}
	for _, k := range x.indexes {
		var buf exact.WordBuffer
		i := int(positions[offset(e.variable(int(k)))] - 1)
		a := e.coefficient(int(k))
		isNegative := uint64(a.Word()^values.Words[i]) >> 63
		x.sums[isNegative].AddProduct(values.Slot(i), a.Magnitude(&buf))
	}
	sum := x.sums[0]
	sum.Sub(x.sums[1])
	sign = sum.Abs()
	return sign, sum.Trim()
}

// evaluateInQuad adds up the terms that x.indexes lists, when the coefficients
// are words and the sum fits in a Quad.
func (x *vector) evaluateInQuad(e *equation) (sign int64, magnitude exact.Limbs) {
	values := &x.values
	width := values.Width()
	var sum exact.Quad
	for _, k := range x.indexes {
		v, a := e.subject, -e.form.Ints.Words[k]
		if int(k) < len(e.form.Vars) {
			v, a = e.form.Vars[k], -a
		}
		i := int(x.positions[offset(v)] - 1)
		a *= values.Words[i]           // the entry's sign moves to the coefficient
		extension := big.Word(a >> 63) // the upper limbs of a, in two's complement
		sum = sum.AddProduct(&exact.QuadArray{big.Word(a), extension, extension, extension}, values.Limbs[i*width:][:width])
	}
	sum, sign = sum.Abs()
	x.sums[0] = exact.Resize(x.sums[0], exact.QuadLimbs)
	sum.Store((*exact.QuadArray)(x.sums[0]))
	return sign, x.sums[0].Trim()
}

// divide returns sum/a as an entry of x. With g = gcd(sum, a), it multiplies x
// by a/g, which makes the quotient the integer sum/g. It may overwrite sum.
func (x *vector) divide(sum, a exact.Limbs) exact.Limbs {
	if len(a) > 1 {
		x.divider.GCD(&x.common, sum, a)
		common := exact.Limbs(x.common.Bits())
		if common.Cmp(a) != 0 {
			x.multiply(x.divider.Quo(a, common))
		}
		return x.divider.Quo(sum, common)
	}

	// The same, for an a of one limb.
	common := a[0]
	if common == 1 {
		return sum
	}
	if remainder := sum.RemLimb(common); remainder != 0 {
		common = big.Word(exact.GCDUint64(uint64(common), uint64(remainder)))
		x.multiply(exact.Limbs{a[0] / common})
	}
	sum.QuoLimb(common)
	return sum.Trim()
}
