package engine

import (
	"iter"
	"math/big"
	"slices"
)

// A Form holds its constant and its ε terms as if they were variables, so that
// one substitution carries all three along.
const (
	unit         Var = -2      // the "variable" that is always 1
	firstEpsilon Var = 1 << 30 // ε1; see perturbed
)

// A Form is a constant plus a sum of terms: the right-hand side of one row of
// a dictionary. The zero Form is 0.
//
// It is kept as non-zero integers over one positive denominator, in lowest
// terms. They are machine words when all of them fit. Otherwise the form is
// wide: their magnitudes lie at even steps in one slab, and each word holds
// only a number's sign.
type Form struct {
	vars   []Var   // ascending
	words  []int64 // a numerator for each of vars, then the denominator
	slab   limbs
	bitLen int // of the longest number in the slab, or 0
}

// newForm returns constant + terms, where terms is collected.
func newForm(constant Rat, terms []Term) Form {
	var room [32]Term
	if !constant.IsZero() {
		terms = append(append(room[:0], Term{unit, constant}), terms...)
	}
	vars := make([]Var, len(terms))
	for i, t := range terms {
		vars[i] = t.Var
	}
	if words, ok := overOneWord(terms); ok {
		return Form{vars: vars, words: words}
	}
	den, factor := big.NewInt(1), new(big.Int)
	for _, t := range terms {
		if !t.Coef.IsInt() {
			_, d := t.Coef.parts()
			den.Mul(den, factor.Quo(d.view(), factor.GCD(nil, nil, den, d.view())))
		}
	}
	numbers := make([]integer, 0, len(terms)+1)
	for _, t := range terms {
		n, d := t.Coef.parts()
		numbers = append(numbers, integerOf(new(big.Int).Mul(n.view(), factor.Quo(den, d.view()))))
	}
	return lowestTerms(vars, append(numbers, integerOf(den)))
}

// overOneWord returns the numerators of terms over their least common
// denominator, and then that, if all of them are words.
func overOneWord(terms []Term) (words []int64, ok bool) {
	den := int64(1)
	for _, t := range terms {
		d := t.Coef.den1 + 1
		if den, ok = mulWords(den, d/gcd(den, d)); !ok || t.Coef.wide != nil {
			return nil, false
		}
	}
	words = make([]int64, len(terms)+1)
	for i, t := range terms {
		if words[i], ok = mulWords(t.Coef.num, den/(t.Coef.den1+1)); !ok {
			return nil, false
		}
	}
	words[len(terms)] = den
	return words, true
}

// index returns the place of v in f.vars, or −1.
func (f *Form) index(v Var) int {
	low, high := 0, len(f.vars)
	for high-low > 8 { // a short list is quicker to walk
		if middle := (low + high) / 2; f.vars[middle] <= v {
			low = middle
		} else {
			high = middle
		}
	}
	for i, u := range f.vars[low:high] {
		if u == v {
			return low + i
		}
	}
	return -1
}

// at returns the i'th numerator, or the denominator when i is len(f.vars).
func (f *Form) at(i int) integer {
	return integer{f.words[i], f.magnitude(i)}
}

func (f *Form) denominator() integer {
	if len(f.words) == 0 {
		return integer{word: 1}
	}
	return f.at(len(f.vars))
}

func (f *Form) numerator(v Var) integer {
	if i := f.index(v); i >= 0 {
		return f.at(i)
	}
	return integer{}
}

// constant returns the numerator of the constant, which comes first if there is one.
func (f *Form) constant() integer {
	if len(f.vars) > 0 && f.vars[0] == unit {
		return f.at(0)
	}
	return integer{}
}

func (f *Form) isZero() bool { return len(f.vars) == 0 }

// Sign returns the sign of v's coefficient without working it out.
func (f Form) Sign(v Var) int { return f.numerator(v).sign() }

// Constant returns the value of f when every variable is zero.
func (f Form) Constant() Rat { return f.Coef(unit) }

// Float64 returns roughly the constant, for drawing. It spares the gcd that
// Constant needs.
func (f Form) Float64() float64 {
	num, den := f.numerator(unit), f.denominator()
	if !f.isWide() {
		return float64(num.word) / float64(den.word)
	}
	var a, b big.Float
	x, _ := a.Quo(a.SetPrec(64).SetInt(num.view()), b.SetPrec(64).SetInt(den.view())).Float64()
	return x
}

// Coef returns the coefficient of v.
func (f Form) Coef(v Var) Rat { return f.numerator(v).over(f.denominator()) }

// Terms returns the non-zero terms in subscript order.
func (f Form) Terms() []Term {
	var terms []Term
	for v, n := range f.numerators() {
		terms = append(terms, Term{v, n.over(f.denominator())})
	}
	return terms
}

// numerators yields the true variables in subscript order, each with its numerator.
func (f Form) numerators() iter.Seq2[Var, integer] {
	return func(yield func(Var, integer) bool) {
		for i, v := range f.vars {
			if v >= firstEpsilon || v != unit && !yield(v, f.at(i)) {
				return
			}
		}
	}
}

// Epsilon returns the coefficient of the ε that the lexicographic rule added
// to row i, counting from 0.
func (f Form) Epsilon(i int) Rat { return f.Coef(firstEpsilon + Var(i)) }

// without returns f less the terms whose variable is unwanted.
func (f Form) without(unwanted func(Var) bool) Form {
	if !slices.ContainsFunc(f.vars, unwanted) {
		return f
	}
	kept := f.blank(slices.DeleteFunc(slices.Clone(f.vars), unwanted))
	for i := range f.words {
		if i == len(f.vars) || !unwanted(f.vars[i]) {
			kept.take(&f, i, i+1)
		}
	}
	return kept.reduced()
}

// plus returns f + sign·v, for a variable that f does not hold. The new
// numerator is ± the denominator, so the result is in lowest terms.
func (f Form) plus(sign int, v Var) Form {
	if f.isZero() {
		return Form{vars: []Var{v}, words: []int64{int64(sign), 1}}
	}
	i, _ := slices.BinarySearch(f.vars, v)
	sum, n := f.blank(slices.Concat(f.vars[:i], []Var{v}, f.vars[i:])), len(f.vars)
	sum.take(&f, 0, i)
	sum.take(&f, n, n+1)
	sum.take(&f, i, n+1)
	sum.words[i] *= int64(sign)
	return sum
}

// solvedFor reads f as the equation f = 0 and solves it for v:
//
//	Σ aⱼxⱼ + a·v = 0   gives   v = −Σ aⱼxⱼ / a
func (f Form) solvedFor(v Var) Form {
	i := f.index(v)
	solved := f.blank(slices.Concat(f.vars[:i], f.vars[i+1:]))
	solved.take(&f, 0, i)
	solved.take(&f, i+1, len(f.vars))
	solved.overMinus(&f, i)
	return solved.reduced()
}

// overMinus ends a list of numerators with a denominator: minus the i'th number of another form.
func (f *Form) overMinus(from *Form, i int) {
	f.take(from, i, i+1)
	last := len(f.words) - 1
	if f.words[last] < 0 {
		f.words[last] = -f.words[last]
		return
	}
	for k, x := range f.words[:last] {
		f.words[k] = -x
	}
}

// withSign appends the variables whose coefficients have a sign, +1 or −1.
func (f *Form) withSign(found []Var, sign int) []Var {
	for i, v := range f.vars {
		if v != unit && v < firstEpsilon && f.words[i]*int64(sign) > 0 {
			found = append(found, v)
		}
	}
	return found
}
