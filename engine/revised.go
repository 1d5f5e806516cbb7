package engine

import "slices"

// Revised is a step as the revised method sees it: a basis of the phase's
// equations, with no dictionary in between.
type Revised struct {
	// Equations holds A and b, a row for each row of the standard form. Phase I
	// takes the rows after any multiplication by −1, and Phase II as the problem
	// wrote them.
	Equations []Constraint

	// Kept lists the rows that have not been dropped as redundant.
	Kept []int

	// Y solves yᵀA_B = c_B, by row. It is 0 in a row that has been dropped.
	Y []Rat

	// YM holds the multiples of M in y, under BigM.
	YM []Rat
}

// Revised returns the step's equations and multipliers. The rest can be read
// from the dictionary: the reduced costs are its objective row, and the
// solution of A_B d = Aⱼ is column j, negated.
func (s Step) Revised() Revised {
	// At a Restored step the objective still holds basic variables.
	reduced := s.dict.restated(s.dict.objective)
	r := Revised{Equations: s.std.Equations.Constraints, Y: s.multipliers(s.cost(), reduced)}
	if s.std.Penalty != nil {
		r.YM = s.std.unflipped(s.multipliers(s.std.penaltyCost(), s.dict.penalty))
	}
	for i := range s.std.Rows {
		if !slices.Contains(s.phase.redundantRows, i) {
			r.Kept = append(r.Kept, i)
		}
	}

	// Phase II undoes the multiplications by −1.
	if s.phase.number == 2 {
		r.Y = s.std.unflipped(r.Y)
		r.Equations = slices.Clone(r.Equations)
		for i, row := range s.std.Rows {
			if row.Flipped {
				r.Equations[i] = negated(r.Equations[i])
			}
		}
	}
	return r
}
