package linear

import (
	"math/bits"

	"pivot/engine/internal/exact"
)

// A Substituter substitutes one form into another. It keeps its working memory
// from call to call, so each goroutine needs its own. The zero Substituter is
// ready to use.
type Substituter struct {
	sum  Form // the result, before it is copied to its destination
	wide wideSubstituter
}

// Substitute sets dst to f with g in the place of v = f.Vars[at]. This is the
// row operation of a pivot. With f = (F + a·v)/d and g = G/e,
//
//	dst = (e·F + a·G) / (d·e)
//
// The gcd of a and e is cancelled first. Since g is in lowest terms, no prime
// factor of e can then divide the whole result, so whatever is left to cancel
// divides d.
//
// dst must be a zero Form, or else f itself, whose memory is then overwritten.
func (s *Substituter) Substitute(dst, f *Form, at int, g *Form) {
	if !f.Ints.IsWide() && !g.Ints.IsWide() {
		done := s.substituteWords(dst, f, at, g)
		if done {
			return
		}
	}
	s.wide.substitute(dst, f, at, g)
}

// Substituted returns f with g in the place of f.Vars[at], as a new form.
func (s *Substituter) Substituted(f *Form, at int, g *Form) Form {
	var result Form
	s.Substitute(&result, f, at, g)
	return result
}

// substituteWords is Substitute in machine words. It reports false, and does
// nothing, if a number might overflow.
func (s *Substituter) substituteWords(dst, f *Form, at int, g *Form) bool {
	a := f.Ints.Words[at]
	e := g.Ints.Words[len(g.Vars)]
	if e != 1 {
		common := exact.GCD(a, e)
		a /= common
		e /= common
	}
	if !productsFit(e, f.Ints.Words) || !productsFit(a, g.Ints.Words) {
		return false
	}

	fVars, gVars := f.Vars, g.Vars
	fWords, gWords := f.Ints.Words[:len(fVars)], g.Ints.Words[:len(gVars)]
	most := len(fVars) + len(gVars)
	if cap(s.sum.Vars) < most || cap(s.sum.Ints.Words) < most {
		s.sum.Vars = exact.Resize(s.sum.Vars, most)
		s.sum.Ints.Words = exact.Resize(s.sum.Ints.Words, most)
	}
	vars, words := s.sum.Vars[:most], s.sum.Ints.Words[:most]

	// Merge the two sorted lists of terms into e·F + a·G. To save a branch, an
	// unwanted term (v itself, or a zero) is written too, but n does not advance.
	n, i := 0, 0
	for j, v := range gVars {
		for ; i < len(fVars) && fVars[i] < v; i++ {
			vars[n], words[n] = fVars[i], e*fWords[i]
			n += exact.Bit(i != at)
		}
		x := a * gWords[j]
		if i < len(fVars) && fVars[i] == v {
			x += e * fWords[i]
			i++
		}
		vars[n], words[n] = v, x
		n += exact.Bit(x != 0)
	}
	for ; i < len(fVars); i++ {
		vars[n], words[n] = fVars[i], e*fWords[i]
		n += exact.Bit(i != at)
	}

	// Add the denominator d·e, and cancel.
	d := f.Ints.Words[len(fVars)]
	words[n] = d * e
	dst.Vars = append(dst.Vars[:0], vars[:n]...)
	dst.Ints.Words = append(dst.Ints.Words[:0], words[:n+1]...)
	if d != 1 {
		exact.ReduceWords(dst.Ints.Words, d)
	}
	return true
}

// productsFit reports whether factor times each of words is at most half the
// largest word, so that two such products can be added.
func productsFit(factor int64, words []int64) bool {
	return exact.MaxBitLen(words)+bits.Len64(exact.Abs(factor)) < exact.WordBits
}
