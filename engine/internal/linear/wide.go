package linear

import (
	"math/big"

	"pivot/engine/internal/exact"
)

// A wideSubstituter is a Substituter for integers of any length.
//
// Each integer of the result is x/c, where x = e·F + a·G and c is the gcd of
// all those x. Dividing every x by c would cost more than computing it. So the
// work is done modulo a power of 2 that is more than twice any |x|. There, an
// odd c has an inverse, and e and a can be divided once for the whole row:
//
//	q = (e/c)·F + (a/c)·G
//
// If c divides x, then q is the quotient, and is shorter than x by the length
// of c. Conversely, if q is that short, then q·c and x are congruent and both
// less than half the modulus, so they are equal. The length of q therefore
// tells whether c divides x.
//
// The odd part of c starts as a guess, which is a multiple of the true one, and
// each x that it does not divide lowers it. Factors of 2 are shifted out last.
type wideSubstituter struct {
	divider exact.Divider
	common  big.Int // gcd(a, e) at first, and then c

	widenedF, widenedG exact.Ints // the integers of f and g, if those are words
	f, g               exact.Ints // wide views of the integers of f and g
	sum                Form       // the result, with its zero terms
	sources            []source   // for each integer of sum

	undivided multipliers // e and a
	divided   multipliers // e/c and a/c

	overflow      exact.Limbs // the bits that no true quotient has
	union         exact.Limbs // the bitwise or of the quotients so far
	sample, total big.Int     // for guessCommonFactor
}

// A source holds the positions of one variable in f and in g, or −1.
type source struct{ f, g int32 }

// multipliers are the numbers by which f and g are multiplied.
type multipliers struct{ f, g plusMinus }

// A plusMinus holds a number and then its negative, in two's complement.
type plusMinus [2]exact.Limbs

// set sets z to x/odd, or to its negative, in width limbs. A nil odd means 1.
func (z *plusMinus) set(x exact.Limbs, negative bool, odd exact.Limbs, width int) {
	z[0] = exact.Resize(z[0], width)
	z[1] = exact.Resize(z[1], width)
	plus, minus := z[exact.Bit(negative)], z[exact.Bit(!negative)]
	plus.Set(x)
	if odd != nil {
		plus.QuoOdd(odd)
	}
	copy(minus, plus)
	minus.Neg()
}

// timesSign returns the number times the sign of x.
func (z *plusMinus) timesSign(x int64) exact.Limbs { return z[uint64(x)>>63] }

// substitute is Substituter.Substitute.
func (s *wideSubstituter) substitute(dst, f *Form, at int, g *Form) {
	s.f = widened(&f.Ints, &s.widenedF)
	s.g = widened(&g.Ints, &s.widenedG)
	s.mergeVars(f.Vars, at, g.Vars)
	last := len(s.sources) - 1

	// Cancel gcd(a, e), and choose a modulus that is large enough.
	a, e := s.f.At(at), s.g.At(len(g.Vars))
	s.divider.GCD(&s.common, a.Limbs(), e.Limbs())
	maxBits := 3 + max(e.Limbs().BitLen()+s.f.BitLen, a.Limbs().BitLen()+s.g.BitLen) - s.common.BitLen() // of any q·c
	width := max(exact.LimbsFor(maxBits+1), exact.QuadLimbs)
	s.sum.Ints.Resize(last+1, width*exact.LimbBits)
	s.union = exact.Resize(s.union, width)
	s.overflow = exact.Resize(s.overflow, width)
	s.undivided.f.set(s.divider.Quo(e.Limbs(), s.common.Bits()), false, nil, width)
	s.undivided.g.set(s.divider.Quo(a.Limbs(), s.common.Bits()), a.Sign() < 0, nil, width)

	// Compute the quotients from the last down. Where c fails to divide an x,
	// replace it with gcd(c, x), and go on from there.
	s.guessCommonFactor(s.f.At(len(f.Vars)))
	from := last
	for {
		s.divideMultipliers(maxBits)
		failed := s.combine(0, from, &s.divided)
		if failed < 0 {
			break
		}
		s.divider.GCD(&s.common, s.common.Bits(), s.undividedAt(failed))
		from = failed
	}

	// The quotients after the last failure were divided by too large a c.
	s.combine(from+1, last, &s.divided)
	dst.setCompacted(&s.sum, s.union)
}

// widened returns ints as a wide list, which is built in buf if they are words.
func widened(ints, buf *exact.Ints) exact.Ints {
	if ints.IsWide() {
		return *ints
	}
	buf.SetWidened(ints.Words)
	return *buf
}

// mergeVars lists the variables of the sum, which are those of f and g except
// fVars[at], and their sources. The last source is that of the denominator.
func (s *wideSubstituter) mergeVars(fVars []Var, at int, gVars []Var) {
	most := len(fVars) + len(gVars)
	vars, sources := exact.Resize(s.sum.Vars, most), exact.Resize(s.sources, most)
	n, i := 0, 0
	for j, v := range gVars {
		for ; i < len(fVars) && fVars[i] < v; i++ {
			vars[n], sources[n] = fVars[i], source{f: int32(i), g: -1}
			n += exact.Bit(i != at)
		}
		vars[n], sources[n] = v, source{f: -1, g: int32(j)}
		if i < len(fVars) && fVars[i] == v {
			sources[n].f = int32(i)
			i++
		}
		n++
	}
	for ; i < len(fVars); i++ {
		vars[n], sources[n] = fVars[i], source{f: int32(i), g: -1}
		n += exact.Bit(i != at)
	}
	sources[n] = source{f: int32(len(fVars)), g: -1}
	s.sum.Vars, s.sources = vars[:n], sources[:n+1]
}

// undividedAt returns the i'th |x|.
func (s *wideSubstituter) undividedAt(i int) exact.Limbs {
	clear(s.overflow)
	s.combine(i, i, &s.undivided)
	return s.sum.Ints.Slot(i).Trim()
}

// guessCommonFactor sets c to the gcd of the odd part of d, the denominator of
// f, and a sum of a few |x|. The true factor divides both.
func (s *wideSubstituter) guessCommonFactor(d exact.Int) {
	odd := exact.Limbs(exact.SetBig(&s.common, d.Limbs()).Bits())
	odd.Rsh(odd.TrailingZeros())
	s.common.SetBits(odd)
	if s.common.BitLen() == 1 {
		return
	}
	const samples = 8
	s.total.SetInt64(0)
	for i := len(s.sources) - 2; i >= 0; i -= 1 + len(s.sources)/samples {
		s.sample.SetBits(s.undividedAt(i))
		s.total.Add(&s.total, &s.sample)
	}
	s.divider.GCD(&s.common, s.common.Bits(), s.total.Bits())
}

// divideMultipliers prepares to compute quotients by the present c.
func (s *wideSubstituter) divideMultipliers(maxBits int) {
	width := s.sum.Ints.Width()
	s.divided.f.set(s.undivided.f[0], false, s.common.Bits(), width)
	s.divided.g.set(s.undivided.g[0], false, s.common.Bits(), width)
	s.overflow.SetBitsFrom(maxBits - s.common.BitLen())
	clear(s.union)
}

// combine sets the integers of the sum, from last down to first, to
// by.f·F + by.g·G. It stops at one that is too long to be a true quotient, and
// returns its position, or −1 if there is none.
func (s *wideSubstituter) combine(first, last int, by *multipliers) int {
	f, g, sum := &s.f, &s.g, &s.sum.Ints
	if sum.Width() == exact.QuadLimbs {
		return s.combineQuads(first, last, by)
	}
	for i := last; i >= first; i-- {
		z, from := sum.Slot(i), s.sources[i]
		clear(z)
		if from.f >= 0 {
			z.AddProductMod(by.f.timesSign(f.Words[from.f]), f.Slot(int(from.f)))
		}
		if from.g >= 0 {
			z.AddProductMod(by.g.timesSign(g.Words[from.g]), g.Slot(int(from.g)))
		}
		sum.Words[i] = z.Abs()
		if z.Intersects(s.overflow) {
			return i
		}
		s.union.Or(z)
	}
	return -1
}

// combineQuads is combine for a sum that is four limbs wide.
func (s *wideSubstituter) combineQuads(first, last int, by *multipliers) int {
	f, g, sum := &s.f, &s.g, &s.sum.Ints
	fWidth, gWidth := f.Width(), g.Width()
	union, overflow := exact.LoadQuad(s.union), exact.LoadQuad(s.overflow)
	for i := last; i >= first; i-- {
		var z exact.Quad
		from := s.sources[i]
		if from.f >= 0 {
			z = z.AddProduct((*exact.QuadArray)(by.f.timesSign(f.Words[from.f])), f.Limbs[int(from.f)*fWidth:][:fWidth])
		}
		if from.g >= 0 {
			z = z.AddProduct((*exact.QuadArray)(by.g.timesSign(g.Words[from.g])), g.Limbs[int(from.g)*gWidth:][:gWidth])
		}
		z, sum.Words[i] = z.Abs()
		if z.Intersects(overflow) {
			return i
		}
		z.Store((*exact.QuadArray)(sum.Limbs[i*exact.QuadLimbs:]))
		union = union.Or(z)
	}
	union.Store((*exact.QuadArray)(s.union))
	return -1
}
