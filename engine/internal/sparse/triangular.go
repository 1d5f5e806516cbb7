package sparse

import (
	"cmp"
	"slices"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
)

// A triangular is a triangular system of equations, which gives the basic
// variables of a dictionary from the non-basic ones. The dual system is one
// too, with the meanings of basic and non-basic exchanged.
type triangular struct {
	// definitions has an entry for each basic variable. An entry's equation
	// holds no basic variables but its own and those that are defined after it.
	definitions []definition

	original    []equation     // the rows that the system started from
	occurrences [][]occurrence // by offset: the variable's terms in original

	etas    int // how many definitions use a pivot row, and not an original one
	maxEtas int // how many may, before the system is refactored

	// Memory that is reused.
	unused      []*equation
	hasNonZero  []bool // by original equation, during backSubstitute
	elimination singletonElimination
}

// A definition is an equation that is used to compute one of its variables.
type definition struct {
	*equation
	v        linear.Var
	term     int32 // v's term in the equation
	original int32 // the equation's index among the original ones, or eta
	owned    bool  // no other system has the equation, so its memory may be reused
}

// eta is the index of an equation that a pivot added.
const eta = -1

// An occurrence locates a term of an original equation.
type occurrence struct{ original, term int32 }

// newTriangular returns the system in which each equation defines its subject.
func newTriangular(original []equation, offsets int) triangular {
	t := triangular{
		definitions: make([]definition, len(original)),
		original:    original,
		occurrences: make([][]occurrence, offsets),
		hasNonZero:  make([]bool, len(original)),
	}

	// Count each variable's terms, so that one allocation holds all the lists.
	counts := make([]int32, offsets)
	total := 0
	for i := range original {
		for k := range original[i].terms() {
			counts[offset(original[i].variable(k))]++
		}
		total += original[i].terms()
	}
	free := make([]occurrence, total)
	for at, n := range counts {
		t.occurrences[at] = free[:0:n]
		free = free[n:]
	}

	for i := range original {
		e := &original[i]
		t.definitions[i] = definition{equation: e, v: e.subject, term: int32(e.terms() - 1), original: int32(i)}
		for k := range e.terms() {
			at := offset(e.variable(k))
			t.occurrences[at] = append(t.occurrences[at], occurrence{original: int32(i), term: int32(k)})
		}
	}
	return t
}

// negativeTranspose returns the rows of the dual of the original dictionary:
//
//	xᵢ = Σⱼ aᵢⱼxⱼ   gives   yⱼ = −Σᵢ aᵢⱼyᵢ
//
// The constants count as one more column, that of linear.One.
func (t *triangular) negativeTranspose(nonbasic []linear.Var) []equation {
	columns := make([]equation, 0, len(nonbasic)+1)
	var terms []occurrence
	var coefs []exact.Rat
	for _, v := range append([]linear.Var{linear.One}, nonbasic...) {
		// A form lists its variables in ascending order.
		terms = append(terms[:0], t.occurrences[offset(v)]...)
		slices.SortFunc(terms, func(a, b occurrence) int {
			return cmp.Compare(t.original[a.original].subject, t.original[b.original].subject)
		})

		vars := make([]linear.Var, len(terms))
		coefs = coefs[:0]
		for k, o := range terms {
			row := &t.original[o.original]
			vars[k] = row.subject
			coefs = append(coefs, row.coefficient(int(o.term)).Neg().Over(row.form.Denominator()))
		}
		columns = append(columns, equation{subject: v, form: linear.New(vars, coefs)})
	}
	return columns
}

// clone returns a system that can be changed without changing t.
func (t *triangular) clone() triangular {
	definitions := slices.Clone(t.definitions)
	for i := range definitions {
		definitions[i].owned = false
	}
	return triangular{
		definitions: definitions,
		original:    t.original,
		occurrences: t.occurrences,
		etas:        t.etas,
		maxEtas:     t.maxEtas,
		hasNonZero:  make([]bool, len(t.original)),
	}
}

// solveColumn sets x to the solution in which v is the only non-basic variable
// that is not 0.
func (t *triangular) solveColumn(x *vector, v linear.Var) {
	x.clear()
	x.setInput(v, exact.FromWord(1))
	t.backSubstitute(x)
}

// backSubstitute computes the basic variables of x from its inputs, which are
// non-basic. It skips an original equation whose other variables are all 0.
func (t *triangular) backSubstitute(x *vector) {
	clear(t.hasNonZero)
	for _, v := range x.vars {
		t.markNonZero(v)
	}
	for i := len(t.definitions) - 1; i >= 0; i-- {
		d := &t.definitions[i]
		if d.original != eta && !t.hasNonZero[d.original] {
			continue
		}
		isNonZero := x.satisfy(d)
		if isNonZero {
			t.markNonZero(d.v)
		}
	}
}

func (t *triangular) markNonZero(v linear.Var) {
	for _, o := range t.occurrences[offset(v)] {
		t.hasNonZero[o.original] = true
	}
}

// pivot updates the system for a pivot. The pivot row, whose subject leaves the
// basis, becomes the definition of enter. It holds no other basic variable, so
// it goes last, and the system stays triangular.
func (t *triangular) pivot(row *equation, enter linear.Var) {
	i := slices.IndexFunc(t.definitions, func(d definition) bool { return d.v == row.subject })
	t.discard(t.definitions[i])
	t.definitions = slices.Delete(t.definitions, i, i+1)

	entering := definition{equation: row, v: enter, term: int32(row.form.Index(enter)), original: eta, owned: true}
	t.definitions = append(t.definitions, entering)
	t.etas++
	if t.etas > t.maxEtas {
		t.refactor()
		t.maxEtas = t.etas + refactorInterval
	}
}

// newEquation returns an equation whose form is still to be set. It reuses the
// memory of a discarded one if it can.
func (t *triangular) newEquation(subject linear.Var) *equation {
	if len(t.unused) == 0 {
		return &equation{subject: subject}
	}
	e := t.unused[len(t.unused)-1]
	t.unused = t.unused[:len(t.unused)-1]
	e.subject = subject
	return e
}

// discard accounts for a definition that is being removed.
func (t *triangular) discard(d definition) {
	if d.original == eta {
		t.etas--
	}
	if d.owned {
		t.unused = append(t.unused, d.equation)
	}
}
