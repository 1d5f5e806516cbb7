package engine

import (
	"math/big"
	"math/bits"
)

// A vector gives some variables non-zero whole numbers, and the rest 0. Only
// their ratios matter, so where a division would leave a fraction, all of them
// are multiplied instead. They gain no common factor by that.
type vector struct {
	places  []int32 // by offset: a variable's place in entries, counted from 1
	entries Form    // wide, in the order of their coming, and with no denominator
	given   int     // how many of them were given, and not worked out

	hits   []int32 // the terms of an identity whose variables are not 0
	sums   [2]limbs
	spare  limbs
	euclid euclid
}

// offset returns the place of v in a list that has room for unit and None.
func offset(v Var) int { return int(v - unit) }

// clear sets every variable to 0.
func (x *vector) clear() {
	for _, v := range x.entries.vars {
		x.places[offset(v)] = 0
	}
	x.entries.vars, x.given = x.entries.vars[:0], 0
	x.entries.resize(0, 1)
}

// isFor reports whether v was the first variable to be given a number.
func (x *vector) isFor(v Var) bool { return x.places[offset(v)] == 1 }

func (x *vector) sign(v Var) int64 {
	if place := x.places[offset(v)]; place > 0 {
		return x.entries.words[place-1]
	}
	return 0
}

func (x *vector) at(v Var) integer {
	if place := x.places[offset(v)]; place > 0 {
		return x.entries.at(int(place - 1))
	}
	return integer{}
}

// ratio returns v's number over the first variable's.
func (x *vector) ratio(v Var) Rat { return x.at(v).over(x.entries.at(0)) }

// give sets a variable from which the others are to be worked out.
func (x *vector) give(v Var, n integer) {
	var room wordRoom
	x.add(v, int64(n.sign()), n.magnitude(room[:]))
	x.given++
}

// add sets a variable that was 0.
func (x *vector) add(v Var, sign int64, size limbs) {
	e := &x.entries
	if bitLen := size.bitLen(); bitLen > e.bitLen {
		x.widen(bitLen)
	}
	e.vars, e.words = append(e.vars, v), append(e.words, sign)
	for k := range e.width() {
		var limb big.Word
		if k < len(size) {
			limb = size[k]
		}
		e.slab = append(e.slab, limb)
	}
	x.places[offset(v)] = int32(len(e.vars))
}

// widen makes room for longer numbers.
func (x *vector) widen(bitLen int) {
	e := &x.entries
	if width := limbsFor(bitLen); width > e.width() {
		x.spare = resized(x.spare, len(e.vars)*width)
		for i := range e.vars {
			x.spare[i*width:][:width].set(e.slot(i))
		}
		e.slab, x.spare = x.spare, e.slab
	}
	e.bitLen = bitLen
}

// scale multiplies every number. No product outgrows its slot, so the slab is
// multiplied as one long number.
func (x *vector) scale(factor limbs) {
	e := &x.entries
	x.widen(e.bitLen + factor.bitLen())
	x.spare = resized(x.spare, len(e.slab))
	clear(x.spare)
	x.spare.addProduct(e.slab, factor)
	e.slab, x.spare = x.spare, e.slab
}

// satisfy gives the variable that d defines the value at which d holds, and
// reports whether that is other than 0.
func (x *vector) satisfy(d *definition) bool {
	sign, sum := x.residue(d.identity)
	if sign == 0 {
		return false
	}
	var room wordRoom
	a := d.coefficient(int(d.at))
	x.add(d.v, -sign*int64(a.sign()), x.quotient(sum, a.magnitude(room[:])))
	return true
}

// residue returns the sign and the size of the sum of an identity's terms.
func (x *vector) residue(id *identity) (sign int64, size limbs) {
	e, f := &x.entries, &id.form
	hits, places, n := resized(x.hits, len(f.vars)+1), x.places, 0
	for k, v := range f.vars {
		hits[n] = int32(k)
		n += bit(places[offset(v)] != 0)
	}
	hits[n] = int32(len(f.vars))
	n += bit(places[offset(id.subject)] != 0)
	if x.hits = hits[:n]; n == 0 {
		return 0, nil
	}
	longest := e.bitLen + max(f.bitLen, wordBits) + bits.Len(uint(n)) + 1
	if !f.isWide() && longest <= quadLimbs*limbBits && limbBits == 64 {
		return x.quadResidue(id)
	}
	for i := range x.sums {
		x.sums[i] = resized(x.sums[i], limbsFor(longest)+1)
		clear(x.sums[i])
	}
	for _, k := range x.hits {
		var room wordRoom
		i, a := int(places[offset(id.variable(int(k)))]-1), id.coefficient(int(k))
		x.sums[uint64(a.word^e.words[i])>>63].accumulate(e.slot(i), a.magnitude(room[:]))
	}
	x.sums[0].subtract(x.sums[1])
	return x.sums[0].abs(), x.sums[0].trimmed()
}

// quadResidue is residue for an identity in words whose sum fits in a quad.
func (x *vector) quadResidue(id *identity) (sign int64, size limbs) {
	var sum quad
	e, width := &x.entries, x.entries.width()
	for _, k := range x.hits {
		v, a := id.subject, -id.form.words[k]
		if int(k) < len(id.form.vars) {
			v, a = id.form.vars[k], -a
		}
		i := int(x.places[offset(v)] - 1)
		a *= e.words[i]
		high := big.Word(a >> 63)
		sum = sum.plusProduct(&[quadLimbs]big.Word{big.Word(a), high, high, high}, e.slab[i*width:][:width])
	}
	x.sums[0] = resized(x.sums[0], quadLimbs)
	sum, sign = sum.abs()
	sum.store((*[quadLimbs]big.Word)(x.sums[0]))
	return sign, x.sums[0].trimmed()
}

// quotient returns sum/a, once x is scaled by the least factor that makes that whole.
func (x *vector) quotient(sum, a limbs) limbs {
	if len(a) > 1 {
		e := &x.euclid
		e.gcd(&e.common, sum, a)
		if common := limbs(e.common.Bits()); common.compare(a) != 0 {
			x.scale(e.quo(a, common))
		}
		return e.quo(sum, e.common.Bits())
	}
	common := a[0]
	if common == 1 {
		return sum
	}
	if rest := sum.mod(common); rest != 0 {
		common = big.Word(gcdWords(uint64(common), uint64(rest)))
		x.scale(limbs{a[0] / common})
	}
	sum.quo(common)
	return sum.trimmed()
}

// solve reads x as the equation Σ xᵥ·v = 0, and sets f to what the first
// variable equals when the other given ones, and the hidden ones, are 0. If any
// is, f may not be in lowest terms.
func (x *vector) solve(f *Form, hidden []bool) {
	e, n, width := &x.entries, 0, x.entries.width()
	x.hits, x.spare = resized(x.hits, len(e.vars)+1), resized(x.spare, width)
	for at, place := range x.places {
		x.hits[n] = place - 1
		n += bit(int(place) > x.given) &^ bit(hidden[at])
	}
	x.hits[n] = 0
	clear(x.spare)
	for _, i := range x.hits[:n+1] {
		x.spare.or(e.slab[int(i)*width:][:width])
	}
	bitLen := x.spare.bitLen()
	f.resize(n+1, bitLen*bit(bitLen > wordBits))
	f.vars = resized(f.vars, n)
	narrow := f.width()
	for k, i := range x.hits[:n+1] {
		sign, size := int64(1), e.slab[int(i)*width:][:width]
		if k < n {
			f.vars[k], sign = e.vars[i], -e.words[i]
		}
		if f.words[k] = sign; narrow == 0 {
			f.words[k] *= size[:min(width, len(wordRoom{}))].word()
		}
		for j, limb := range size[:narrow] {
			f.slab[k*narrow+j] = limb
		}
	}
}
