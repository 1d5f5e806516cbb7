package sparse

import (
	"math/big"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
)

// A vector is a sparse solution of a triangular system, in integers. It starts
// from one or more inputs, and back substitution adds the other entries.
//
// The system is homogeneous, so only the ratios of the entries matter. Where a
// division would leave a fraction, the whole vector is multiplied instead, by
// the least factor that avoids it. The entries gain no common factor by that.
type vector struct {
	vars      []linear.Var // those that are not 0, in the order in which they were set
	values    exact.Ints   // of vars; always wide
	positions []int32      // by offset: 1 + the variable's index in vars, or 0
	inputs    int          // how many of vars, at the front, are inputs

	// Memory that is reused.
	indexes []int32
	sums    [2]exact.Limbs // of positive terms, and of negative ones
	buffer  exact.Limbs
	divider exact.Divider
	common  big.Int
}

// offset returns v's index in a list that starts with the lowest Var.
func offset(v linear.Var) int { return int(v - linear.One) }

func newVector(offsets int) vector { return vector{positions: make([]int32, offsets)} }

// clear sets every variable to 0.
func (x *vector) clear() {
	for _, v := range x.vars {
		x.positions[offset(v)] = 0
	}
	x.vars = x.vars[:0]
	x.values.Resize(0, 1)
	x.inputs = 0
}

// isColumnOf reports whether v is the first input of x.
func (x *vector) isColumnOf(v linear.Var) bool { return x.positions[offset(v)] == 1 }

// has reports whether v's entry is not 0.
func (x *vector) has(v linear.Var) bool { return x.positions[offset(v)] != 0 }

// at returns v's entry.
func (x *vector) at(v linear.Var) exact.Int {
	if position := x.positions[offset(v)]; position > 0 {
		return x.values.At(int(position - 1))
	}
	return exact.Int{}
}

// scale returns the entry of the first input. In a column, it stands for 1.
func (x *vector) scale() exact.Int { return x.values.At(0) }

// setInput sets a variable from which the others are to be computed.
func (x *vector) setInput(v linear.Var, value exact.Int) {
	var buf exact.WordBuffer
	x.set(v, int64(value.Sign()), value.Magnitude(&buf))
	x.inputs++
}

// set sets a variable that was 0.
func (x *vector) set(v linear.Var, sign int64, magnitude exact.Limbs) {
	values := &x.values
	if bitLen := magnitude.BitLen(); bitLen > values.BitLen {
		x.widen(bitLen)
	}
	x.vars = append(x.vars, v)
	x.positions[offset(v)] = int32(len(x.vars))
	values.Words = append(values.Words, sign)
	for k := range values.Width() {
		var limb big.Word
		if k < len(magnitude) {
			limb = magnitude[k]
		}
		values.Limbs = append(values.Limbs, limb)
	}
}

// widen makes space for entries of bitLen bits.
func (x *vector) widen(bitLen int) {
	values := &x.values
	if width := exact.LimbsFor(bitLen); width > values.Width() {
		x.buffer = exact.Resize(x.buffer, len(x.vars)*width)
		for i := range x.vars {
			x.buffer[i*width:][:width].Set(values.Slot(i))
		}
		values.Limbs, x.buffer = x.buffer, values.Limbs
	}
	values.BitLen = bitLen
}

// multiply multiplies every entry by factor. After widening, no product
// overflows into the next, so all the limbs are multiplied as one long number.
func (x *vector) multiply(factor exact.Limbs) {
	values := &x.values
	x.widen(values.BitLen + factor.BitLen())
	x.buffer = exact.Resize(x.buffer, len(values.Limbs))
	clear(x.buffer)
	x.buffer.AddProductMod(values.Limbs, factor)
	values.Limbs, x.buffer = x.buffer, values.Limbs
}

// toForm reads x as the equation Σ xᵥ·v = 0, solves it for the first input u,
// and sets f to the result:
//
//	u = −Σ xᵥ·v / xᵤ
//
// The other inputs and the removed variables are left out of the sum. If there
// are any, f may not be in lowest terms.
func (x *vector) toForm(f *linear.Form, removed []bool) {
	values := &x.values
	width := values.Width()

	// List the entries to keep, in ascending order of variable, and then xᵤ.
	x.indexes = exact.Resize(x.indexes, len(x.vars)+1)
	n := 0
	for at, position := range x.positions {
		x.indexes[n] = position - 1
		n += exact.Bit(int(position) > x.inputs) &^ exact.Bit(removed[at])
	}
	x.indexes[n] = 0
	kept := x.indexes[:n+1]

	// Size f for the longest of them.
	x.buffer = exact.Resize(x.buffer, width)
	clear(x.buffer)
	for _, i := range kept {
		x.buffer.Or(values.Limbs[int(i)*width:][:width])
	}
	bitLen := x.buffer.BitLen()
	if bitLen <= exact.WordBits {
		bitLen = 0
	}
	f.Ints.Resize(n+1, bitLen)
	f.Vars = exact.Resize(f.Vars, n)

	// Copy them. xᵤ is positive, so it can be the denominator as it is.
	formWidth := f.Ints.Width()
	for k, i := range kept {
		sign := int64(1)
		if k < n {
			f.Vars[k] = x.vars[i]
			sign = -values.Words[i]
		}
		magnitude := values.Limbs[int(i)*width:][:width]
		f.Ints.Words[k] = sign
		if formWidth == 0 {
			f.Ints.Words[k] *= magnitude.Word()
		}
		for j, limb := range magnitude[:formWidth] {
			f.Ints.Limbs[k*formWidth+j] = limb
		}
	}
}
