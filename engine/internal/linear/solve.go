package linear

import "slices"

// SolvedFor reads f as the equation f = 0, and returns what v equals:
//
//	Σ aⱼxⱼ + a·v = 0   gives   v = −Σ aⱼxⱼ / a
func (f *Form) SolvedFor(v Var) Form {
	i := f.Index(v)
	solved := f.withVars(slices.Concat(f.Vars[:i], f.Vars[i+1:]))
	solved.Ints.AppendRange(&f.Ints, 0, i)
	solved.Ints.AppendRange(&f.Ints, i+1, len(f.Vars))
	solved.appendNegatedDenominator(f, i)
	solved.Reduce()
	return solved
}

// SetSolved reads row as what leave equals, and sets f to what enter equals. It
// reuses f's memory.
//
//	leave = (N + a·enter)/d   gives   enter = (N − d·leave)/(−a)
//
// The same integers appear in both, so f is in lowest terms if row is.
func (f *Form) SetSolved(row *Form, enter, leave Var) {
	n := len(row.Vars) // the position of d
	enterAt := row.Index(enter)
	leaveAt, _ := slices.BinarySearch(row.Vars, leave)

	// Copy the numerators, leaving out a and putting d where leave belongs.
	to, from := &f.Ints, &row.Ints
	to.Resize(0, from.BitLen)
	if leaveAt > enterAt {
		to.AppendRange(from, 0, enterAt)
		to.AppendRange(from, enterAt+1, leaveAt)
		to.AppendRange(from, n, n+1)
		to.AppendRange(from, leaveAt, n)
		leaveAt--
	} else {
		to.AppendRange(from, 0, leaveAt)
		to.AppendRange(from, n, n+1)
		to.AppendRange(from, leaveAt, enterAt)
		to.AppendRange(from, enterAt+1, n)
	}
	to.Words[leaveAt] = -to.Words[leaveAt]

	f.Vars = append(f.Vars[:0], row.Vars...)
	f.Vars = slices.Delete(f.Vars, enterAt, enterAt+1)
	f.Vars = slices.Insert(f.Vars, leaveAt, leave)
	f.appendNegatedDenominator(row, enterAt)
}

// appendNegatedDenominator completes f, which has only its numerators, with the
// denominator −a, where a is the i'th integer of another form.
func (f *Form) appendNegatedDenominator(from *Form, i int) {
	f.Ints.AppendRange(&from.Ints, i, i+1)
	words := f.Ints.Words
	last := len(words) - 1
	if words[last] < 0 {
		words[last] = -words[last]
		return
	}
	// A denominator must be positive, so the numerators change sign instead.
	for k, x := range words[:last] {
		words[k] = -x
	}
}
