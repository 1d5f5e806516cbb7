package linear

import (
	"math/big"
	"slices"

	"pivot/engine/internal/exact"
)

// A Var identifies a variable.
type Var int32

// One is the variable that always equals 1, so its coefficient is the constant
// of a form. Treating the constant as a term lets one loop handle both. One is
// lower than every other Var.
const One Var = -2

// A Form is a sum of terms with rational coefficients. The zero Form is 0.
//
// Only non-zero terms are stored, and the denominator is positive. A form is in
// lowest terms unless the function that made it says otherwise, and is wide
// only if one of its integers does not fit in a word.
type Form struct {
	Vars []Var      // in ascending order
	Ints exact.Ints // a numerator for each of Vars, and then the denominator
}

// Index returns the position of v in f.Vars, or −1.
func (f *Form) Index(v Var) int {
	// Binary search, down to a length at which linear search is faster.
	low, high := 0, len(f.Vars)
	for high-low > 8 {
		if middle := (low + high) / 2; f.Vars[middle] <= v {
			low = middle
		} else {
			high = middle
		}
	}
	for i, u := range f.Vars[low:high] {
		if u == v {
			return low + i
		}
	}
	return -1
}

// IsZero reports whether f has no terms.
func (f *Form) IsZero() bool { return len(f.Vars) == 0 }

// Denominator returns the common denominator of the coefficients.
func (f *Form) Denominator() exact.Int {
	if f.Ints.Len() == 0 {
		return exact.FromWord(1)
	}
	return f.Ints.At(len(f.Vars))
}

// Numerator returns the numerator of v's coefficient.
func (f *Form) Numerator(v Var) exact.Int {
	if i := f.Index(v); i >= 0 {
		return f.Ints.At(i)
	}
	return exact.Int{}
}

// ConstantNumerator is Numerator(One), without a search.
func (f *Form) ConstantNumerator() exact.Int {
	if len(f.Vars) > 0 && f.Vars[0] == One {
		return f.Ints.At(0)
	}
	return exact.Int{}
}

// Coef returns the coefficient of v.
func (f *Form) Coef(v Var) exact.Rat { return f.Numerator(v).Over(f.Denominator()) }

// ConstantFloat64 returns the constant approximately, without computing a gcd.
func (f *Form) ConstantFloat64() float64 {
	num, den := f.ConstantNumerator(), f.Denominator()
	if !f.Ints.IsWide() {
		return float64(num.Word()) / float64(den.Word())
	}
	var a, b big.Float
	a.SetPrec(64).SetInt(num.Big())
	b.SetPrec(64).SetInt(den.Big())
	x, _ := a.Quo(&a, &b).Float64()
	return x
}

// Clone returns a copy that shares no memory with f.
func (f *Form) Clone() Form { return Form{Vars: slices.Clone(f.Vars), Ints: f.Ints.Clone()} }

// Without returns f without the terms whose variable is unwanted.
func (f *Form) Without(unwanted func(Var) bool) Form {
	if !slices.ContainsFunc(f.Vars, unwanted) {
		return *f
	}
	kept := f.withVars(slices.DeleteFunc(slices.Clone(f.Vars), unwanted))
	for i := range f.Ints.Len() {
		isDenominator := i == len(f.Vars)
		if isDenominator || !unwanted(f.Vars[i]) {
			kept.Ints.AppendRange(&f.Ints, i, i+1)
		}
	}
	kept.Reduce()
	return kept
}

// Plus returns f + sign·v, where sign is ±1 and f has no term in v. The new
// numerator is ± the denominator, so the result is still in lowest terms.
func (f *Form) Plus(sign int, v Var) Form {
	if f.IsZero() {
		return Form{Vars: []Var{v}, Ints: exact.Ints{Words: []int64{int64(sign), 1}}}
	}
	n := len(f.Vars)
	i, _ := slices.BinarySearch(f.Vars, v)
	sum := f.withVars(slices.Concat(f.Vars[:i], []Var{v}, f.Vars[i:]))
	sum.Ints.AppendRange(&f.Ints, 0, i)
	sum.Ints.AppendRange(&f.Ints, n, n+1) // the denominator, as v's numerator
	sum.Ints.AppendRange(&f.Ints, i, n+1)
	sum.Ints.Words[i] *= int64(sign)
	return sum
}

// withVars returns a form in these variables, as wide as f, whose integers are
// still to be appended.
func (f *Form) withVars(vars []Var) Form {
	return Form{Vars: vars, Ints: f.Ints.EmptyLike(len(vars) + 1)}
}
