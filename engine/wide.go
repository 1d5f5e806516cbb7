package engine

import (
	"math/big"
	"slices"
)

// A scratch holds the numbers that one goroutine works with, so that their
// storage serves for row after row.
type scratch struct {
	euclid
	sum   Form   // the result, before it is put in its place
	f, g  Form   // forms in words, once widened
	pairs []pair // by number of the sum

	whole, divided factors // e and a, and the same over common
	sample, total  big.Int
	tooLong        limbs // the bits that no true quotient has
	all            limbs // the bits that the quotients so far have
}

// A pair holds the places of one variable in two forms, or −1.
type pair struct{ f, g int32 }

// factors are the multipliers of two forms.
type factors struct{ f, g signed }

// A signed holds a number and then its negative, in two's complement.
type signed [2]limbs

// set sets z to ±x/odd modulo B^width.
func (z *signed) set(x limbs, negative bool, odd limbs, width int) {
	z[0], z[1] = resized(z[0], width), resized(z[1], width)
	plus, minus := z[bit(negative)], z[bit(!negative)]
	if plus.set(x); odd != nil {
		plus.divide(odd)
	}
	copy(minus, plus)
	minus.negate()
}

// signedAs returns the number times the sign of x.
func (z *signed) signedAs(x int64) limbs { return z[uint64(x)>>63] }

// substituteWide is substituteWords for numbers of any size.
//
// It works modulo a power of B that holds every x = e·F + a·G with room to
// spare. There, to divide by an odd c is to multiply, and e and a are divided
// once for the whole row. If c divides x, then q = (e/c)·F + (a/c)·G is the
// quotient, and so is short. Conversely, if q is short, then q·c and x are
// congruent and both less than half the modulus, so they are equal.
//
// So c starts as a guess, and each x that it does not divide lowers it. The
// factors of 2 are left to pack.
func (s *scratch) substituteWide(sum, f *Form, at int, g *Form) {
	f, g = f.widened(&s.f), g.widened(&s.g)
	s.merge(f, at, g)

	a, e := f.at(at), g.denominator()
	s.gcd(&s.common, a.limbs, e.limbs)
	longest := 3 + max(e.limbs.bitLen()+f.bitLen, a.limbs.bitLen()+g.bitLen) - s.common.BitLen() // in bits, of any q·c
	width, last := max(limbsFor(longest+1), quadLimbs), len(s.pairs)-1
	s.sum.resize(last+1, width*limbBits)
	s.all, s.tooLong = resized(s.all, width), resized(s.tooLong, width)
	s.whole.f.set(s.quo(e.limbs, s.common.Bits()), false, nil, width)
	s.whole.g.set(s.quo(a.limbs, s.common.Bits()), a.sign() < 0, nil, width)

	s.guess(f, g)
	lowered := last
	for i := last; ; lowered = i {
		s.divide(longest)
		if i = s.combine(0, i, &s.divided, f, g); i < 0 {
			break
		}
		s.gcd(&s.common, s.common.Bits(), s.undivided(i, f, g))
	}
	s.combine(lowered+1, last, &s.divided, f, g) // these were divided by too much
	sum.pack(&s.sum, s.all)
}

// merge lists the variables of the sum, and where f and g hold them. The last
// pair is for the denominator.
func (s *scratch) merge(f *Form, at int, g *Form) {
	fv, room := f.vars, len(f.vars)+len(g.vars)
	vars, pairs := resized(s.sum.vars, room), resized(s.pairs, room)
	n, i := 0, 0
	for j, v := range g.vars {
		for ; i < len(fv) && fv[i] < v; i++ {
			vars[n], pairs[n] = fv[i], pair{int32(i), -1}
			n += bit(i != at)
		}
		vars[n], pairs[n] = v, pair{-1, int32(j)}
		if i < len(fv) && fv[i] == v {
			pairs[n].f, i = int32(i), i+1
		}
		n++
	}
	for ; i < len(fv); i++ {
		vars[n], pairs[n] = fv[i], pair{int32(i), -1}
		n += bit(i != at)
	}
	pairs[n] = pair{int32(len(fv)), -1}
	s.sum.vars, s.pairs = vars[:n], pairs[:n+1]
}

// undivided returns the magnitude of the i'th e·F + a·G.
func (s *scratch) undivided(i int, f, g *Form) limbs {
	clear(s.tooLong)
	s.combine(i, i, &s.whole, f, g)
	return s.sum.magnitude(i)
}

// guess sets common to the odd factor that d shares with a sum of a few numerators.
func (s *scratch) guess(f, g *Form) {
	d := limbs(setTo(&s.common, f.denominator().limbs).Bits())
	d.halve(d.twos())
	if s.common.SetBits(d).BitLen() == 1 {
		return
	}
	const samples = 8
	s.total.SetInt64(0)
	for i := len(s.pairs) - 2; i >= 0; i -= 1 + len(s.pairs)/samples {
		s.total.Add(&s.total, s.sample.SetBits(s.undivided(i, f, g)))
	}
	s.gcd(&s.common, s.common.Bits(), s.total.Bits())
}

// divide starts afresh with the present guess at the common factor.
func (s *scratch) divide(longest int) {
	s.divided.f.set(s.whole.f[0], false, s.common.Bits(), s.sum.width())
	s.divided.g.set(s.whole.g[0], false, s.common.Bits(), s.sum.width())
	s.tooLong.setFrom(longest - s.common.BitLen())
	clear(s.all)
}

// combine sets the numbers of the sum from last down to first. It stops at one
// that is too long and returns its place, or else −1.
func (s *scratch) combine(first, last int, by *factors, f, g *Form) int {
	if s.sum.width() == quadLimbs {
		return s.combineQuads(first, last, by, f, g)
	}
	for i := last; i >= first; i-- {
		z, p := s.sum.slot(i), s.pairs[i]
		clear(z)
		if p.f >= 0 {
			z.addProduct(by.f.signedAs(f.words[p.f]), f.slot(int(p.f)))
		}
		if p.g >= 0 {
			z.addProduct(by.g.signedAs(g.words[p.g]), g.slot(int(p.g)))
		}
		if s.sum.words[i] = z.abs(); z.meets(s.tooLong) {
			return i
		}
		s.all.or(z)
	}
	return -1
}

// combineQuads is combine for a sum that is four limbs wide.
func (s *scratch) combineQuads(first, last int, by *factors, f, g *Form) int {
	all, tooLong := quadOf(s.all), quadOf(s.tooLong)
	fWidth, gWidth := f.width(), g.width()
	for i := last; i >= first; i-- {
		var z quad
		p := s.pairs[i]
		if p.f >= 0 {
			z = z.plusProduct((*[quadLimbs]big.Word)(by.f.signedAs(f.words[p.f])), f.slab[int(p.f)*fWidth:][:fWidth])
		}
		if p.g >= 0 {
			z = z.plusProduct((*[quadLimbs]big.Word)(by.g.signedAs(g.words[p.g])), g.slab[int(p.g)*gWidth:][:gWidth])
		}
		if z, s.sum.words[i] = z.abs(); z.meets(tooLong) {
			return i
		}
		z.store((*[quadLimbs]big.Word)(s.sum.slab[i*quadLimbs:]))
		all = all.or(z)
	}
	all.store((*[quadLimbs]big.Word)(s.all))
	return -1
}

// resized returns n elements, in the storage of x if it has room. Their values
// are whatever was there.
func resized[S ~[]E, E any](x S, n int) S {
	if n <= cap(x) {
		return x[:n]
	}
	return slices.Grow(S(nil), max(n, cap(x)*2))[:n]
}
