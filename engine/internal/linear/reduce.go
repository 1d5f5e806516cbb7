package linear

import (
	"math/big"
	"slices"

	"pivot/engine/internal/exact"
)

// New returns Σ coefs[i]·vars[i], and keeps vars. The variables must be in
// ascending order, and no coefficient may be 0.
func New(vars []Var, coefs []exact.Rat) Form {
	if words, ok := wordsOverCommonDenominator(coefs); ok {
		return Form{Vars: vars, Ints: exact.Ints{Words: words}}
	}

	// Find the least common denominator, by lcm(a, b) = a · b/gcd(a, b).
	common, factor := big.NewInt(1), new(big.Int)
	for _, coef := range coefs {
		if !coef.IsInt() {
			_, den := coef.Parts()
			factor.GCD(nil, nil, common, den.Big())
			factor.Quo(den.Big(), factor)
			common.Mul(common, factor)
		}
	}

	// Write each coefficient over it.
	ints := make([]exact.Int, 0, len(coefs)+1)
	for _, coef := range coefs {
		num, den := coef.Parts()
		factor.Quo(common, den.Big())
		ints = append(ints, exact.FromBigInt(new(big.Int).Mul(num.Big(), factor)))
	}
	return inLowestTerms(vars, append(ints, exact.FromBigInt(common)))
}

// wordsOverCommonDenominator returns the numerators of coefs over their least
// common denominator, followed by that denominator. It reports false if one of
// these does not fit in a word.
func wordsOverCommonDenominator(coefs []exact.Rat) ([]int64, bool) {
	common := int64(1)
	for _, coef := range coefs {
		_, den, ok := coef.Words()
		if !ok {
			return nil, false
		}
		common, ok = exact.MulWords(common, den/exact.GCD(common, den))
		if !ok {
			return nil, false
		}
	}
	words := make([]int64, len(coefs)+1)
	for i, coef := range coefs {
		num, den, _ := coef.Words()
		scaled, ok := exact.MulWords(num, common/den)
		if !ok {
			return nil, false
		}
		words[i] = scaled
	}
	words[len(coefs)] = common
	return words, true
}

// Reduce brings f to lowest terms. It may overwrite f's memory, but not if f is
// in lowest terms already.
func (f *Form) Reduce() {
	if !f.Ints.IsWide() {
		exact.ReduceWords(f.Ints.Words, f.Denominator().Word())
		return
	}
	ints := make([]exact.Int, f.Ints.Len())
	for i := range ints {
		ints[i] = f.Ints.At(i)
	}
	*f = inLowestTerms(f.Vars, ints)
}

// inLowestTerms returns the form whose numerators, and then denominator, are
// ints divided by their gcd.
func inLowestTerms(vars []Var, ints []exact.Int) Form {
	var divider exact.Divider
	var buf exact.WordBuffer

	// Find the gcd, starting from the denominator, and the greatest length.
	var common big.Int
	bitLen := 64
	for _, x := range slices.Backward(ints) {
		magnitude := x.Magnitude(&buf)
		bitLen = max(bitLen, magnitude.BitLen())
		if common.BitLen() != 1 {
			divider.GCD(&common, common.Bits(), magnitude)
		}
	}

	// Divide by it.
	wide := Form{Vars: vars}
	wide.Ints.Resize(len(ints), bitLen)
	union := make(exact.Limbs, exact.LimbsFor(bitLen))
	for i, x := range ints {
		quotient := divider.Quo(x.Magnitude(&buf), common.Bits())
		wide.Ints.Words[i] = int64(x.Sign())
		wide.Ints.Slot(i).Set(quotient)
		union.Or(quotient)
	}

	var f Form
	f.setCompacted(&wide, union)
	return f
}

// setCompacted sets f to a wide form, without its zero terms and its common
// factors of 2, and in as few limbs as possible. union is the bitwise or of the
// wide form's magnitudes. The wide form is overwritten.
func (f *Form) setCompacted(wide *Form, union exact.Limbs) {
	// Shift all the magnitudes as one long number. The bits that cross from
	// one into the next are zeros.
	twos := union.TrailingZeros()
	wide.Ints.Limbs.Rsh(twos)
	bitLen := union.BitLen() - twos
	if bitLen <= exact.WordBits {
		bitLen = 0
	}

	nonZero := 0
	for _, sign := range wide.Ints.Words {
		nonZero += int(sign & 1)
	}
	f.Ints.Resize(nonZero, bitLen)
	f.Vars = exact.Resize(f.Vars, nonZero-1)

	// Copy the integers that are not zero.
	vars, words, limbs := f.Vars, f.Ints.Words, f.Ints.Limbs
	width, wideWidth := f.Ints.Width(), wide.Ints.Width()
	n := 0
	for i, sign := range wide.Ints.Words {
		if sign == 0 {
			continue
		}
		if n < len(vars) { // the denominator has no variable
			vars[n] = wide.Vars[i]
		}
		magnitude := wide.Ints.Limbs[i*wideWidth:]
		words[n] = sign
		if width == 0 {
			words[n] *= magnitude.Word()
		}
		for k, limb := range magnitude[:width] {
			limbs[n*width+k] = limb
		}
		n++
	}
}
