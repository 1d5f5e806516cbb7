package engine

import "slices"

// The Big-M method has one phase, in which each artificial variable costs M. The
// objective is kept as two rows: the multiples of M, called the penalty, and the
// rest. They are compared in that order, so M is never a number, and is never
// too small.
//
// A ray that is found while an artificial variable is positive proves nothing,
// since it does not start from a feasible solution. The problem is then either
// unbounded or infeasible. To tell which, the run lets only those variables
// enter that reduce the penalty, until it is 0 or can fall no further.

// Penalty returns the multiples of M that Big-M adds to the objective row, so
// that the whole objective is Objective + M·Penalty. M is a symbol, larger than
// any number. Under every other method the penalty is 0.
func (d Dictionary) Penalty() Form { return d.penalty }

// isPenalized reports whether an artificial variable is positive under Big-M.
func (d *Dictionary) isPenalized() bool { return d.penalty.sign(constantTerm) != 0 }

// penaltyCost returns the multiples of M in the objective as it was posed.
func (std *Standard) penaltyCost() Form { return newForm(Rat{}, std.Penalty) }

// seekFeasibility makes the run ignore the original objective until the penalty is 0.
func (s *Step) seekFeasibility() {
	s.phase.feasibilityOnly = true
	s.testOptimality()
}

// IsSeeking reports whether Big-M has found a ray while an artificial variable
// was positive, and is now only looking for a feasible solution.
func (s Step) IsSeeking() bool { return s.phase.feasibilityOnly }

// PenaltyAlone returns s with the multiples of M as its whole objective. A
// pivot does to them what it does to any row, so they can be shown as a row. The
// result is for display only, and must not be pivoted or advanced.
func (s Step) PenaltyAlone() Step {
	s.dict.objective = s.dict.penalty
	s.dict.penalty = Form{}
	s.best = new(bestCandidate) // the old one was chosen for the old objective
	return s
}

// highestMeritWithM is highestMerit for reduced costs of the form m·M + c.
func (d *Dictionary) highestMeritWithM(rule Rule, candidates []Var) Var {
	index := d.indexColumns(rule, candidates)
	return slices.MaxFunc(candidates, func(a, b Var) int {
		return slices.CompareFunc(d.meritWithM(rule, a, index), d.meritWithM(rule, b, index), Rat.Cmp)
	})
}

// meritWithM returns Merit as a polynomial in M. The coefficients run from the
// highest power down, so merits compare in lexicographic order.
func (d *Dictionary) meritWithM(rule Rule, v Var, index columnIndex) []Rat {
	sign := Int(int64(d.sense.Sign()))
	m := d.penalty.Coef(v).Mul(sign)
	c := d.objective.Coef(v).Mul(sign)
	switch rule {
	case Greatest:
		// An extra leading coefficient puts an unbounded improvement first.
		length, finite := d.stepLength(v, index)
		if !finite {
			return []Rat{Int(1)}
		}
		return []Rat{{}, m.Mul(length), c.Mul(length)}
	case Steepest:
		// (m·M + c)² = m²·M² + 2mc·M + c², and the 2 does not affect the order.
		length := d.squaredEdgeLength(v, index)
		return []Rat{m.Mul(m).Quo(length), m.Mul(c).Quo(length), c.Mul(c).Quo(length)}
	}
	return []Rat{m, c}
}

// withoutM returns an optimal step with the same solution as the optimal step s,
// but with no artificial variable. One that is basic at 0 would put M into the
// dual values.
func (s Step) withoutM() Step {
	if s.std.Penalty == nil {
		return s
	}

	// Forget the options that could end the run early.
	s = s.clone()
	s.options = &Options{}
	s.script.moves = nil
	s.rule.stopOnCycle = false
	s.cycles.reset()

	// Drive the artificial variables out of the basis, as Phase I would.
	s.dict = s.dict.unperturbed()
	s.dict.penalty = Form{}
	for m := s.driveOutMove(); m.Leave != None; m = s.driveOutMove() {
		if m.Enter == None {
			s.dropRedundantRow(m.Leave)
		} else {
			s.dict.pivot(m)
		}
	}
	s.dict = s.dict.withoutColumns(s.std.isArtificial)
	s.phase.drivingOut = false

	// Those pivots may have made a reduced cost improving, so optimise again.
	s.assess()
	s.prepareNext()
	return s.End()
}
