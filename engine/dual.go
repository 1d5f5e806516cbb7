package engine

import "slices"

// The dual simplex method starts from a dictionary that is dual feasible: no
// reduced cost improves the objective. It keeps that true while it makes the
// negative basic variables leave. It is the primal method on the dual problem
// (see Step.Transposed), so rows and columns exchange roles.

// iterateDual makes one iteration of the dual simplex method, from a dual
// feasible dictionary that has a negative row. It mirrors iterate.
func (s *Step) iterateDual() {
	leave := s.dualLeaving()       // the pivot rule
	enter := s.dualEntering(leave) // the ratio test, which testFeasibility has shown to have a result
	s.pivot(Move{Enter: enter, Leave: leave}, ByRule)
	s.testFeasibility()
}

// testFeasibility is the optimality test of the dual method. It sets the task
// and the status at a dual feasible dictionary, which is optimal when no basic
// variable is negative.
func (s *Step) testFeasibility() {
	isFeasible := s.dict.isFeasible()
	switch {
	case !isFeasible && s.isDualUnbounded():
		s.state.finish(Infeasible)
	case !isFeasible:
		s.state.continueWith(Repair)
	case s.phase.number == 1:
		s.state.continueWith(Proceed) // to Phase II
	default:
		s.state.finish(Optimal)
	}
}

// isDualUnbounded reports whether no variable can raise the row that is to
// leave. The row then shows that the problem is infeasible. A script chooses its
// own rows, so the rule's row is not tried until the script has ended.
func (s *Step) isDualUnbounded() bool {
	if s.last.kind == RowStuck {
		return true
	}
	return len(s.script.moves) == 0 && s.dualEntering(s.dualLeaving()) == None
}

// dualLeaving returns the negative basic variable that the rule chooses.
func (s *Step) dualLeaving() Var {
	if s.rule.dual(&s.dict) == Bland {
		return slices.Min(s.dict.Negative())
	}
	return slices.Min(s.dict.mostNegative())
}

// dualEntering applies the dual ratio test, in which a tie goes to the lowest
// subscript. It returns None if no variable can raise leave.
func (s *Step) dualEntering(leave Var) Var {
	tied := s.dict.dualRatioTest(leave)
	if len(tied) == 0 {
		return None
	}
	return Var(tied[0].Index)
}

// dualRatioTest applies the ratio test to the reduced costs. A pivot in the row
// xᵣ = bᵣ + Σ aᵣⱼxⱼ changes each |cⱼ| to |cⱼ| − aᵣⱼ·t, so it finds
//
//	min { |cⱼ| / aᵣⱼ : aᵣⱼ > 0 }
//
// The indexes in the result are variables.
func (d *Dictionary) dualRatioTest(leave Var) []limit {
	return minimumRatio(d.reducedCostLimits(d.Row(leave), +1))
}

// reducedCostLimits returns the limit |cⱼ| − sign·aⱼ·t for each term aⱼxⱼ of row,
// in subscript order. No reduced cost cⱼ may be improving, so |cⱼ| is −cⱼ in a
// maximum and cⱼ in a minimum. It becomes improving where its limit turns negative.
func (d *Dictionary) reducedCostLimits(row Form, sign int) []limit {
	limits := make([]limit, 0, row.size())
	for v, a := range row.numerators() {
		c := d.objective.numerator(v)
		if d.sense == Max {
			c = c.Neg()
		}
		if sign > 0 {
			a = a.Neg()
		}
		limits = append(limits, limit{Index: int(v), Value: c, Rate: a})
	}
	return limits
}

// isDual reports whether this phase makes dual pivots.
func (s *Step) isDual() bool {
	return s.std.Method == Dual || s.phase.number == 1 && s.std.PhaseOne == DualFirst
}

// Entering returns the variable that the dual method lets in when leave leaves,
// or None if no variable can raise it.
func (s Step) Entering(leave Var) Var { return s.dualEntering(leave) }

// DualBlocking returns the result of the dual ratio test in leave's row: the
// variables that have the minimum ratio, in subscript order. If there is none,
// no variable can raise that row.
func (d Dictionary) DualBlocking(leave Var) []Var {
	var blocking []Var
	for _, tied := range d.dualRatioTest(leave) {
		blocking = append(blocking, Var(tied.Index))
	}
	return blocking
}

// DualRatio returns one column's dual ratio, |cⱼ| / aᵣⱼ: what the objective
// loses for each unit by which m.Enter raises m.Leave. It reports false if
// m.Enter does not raise it.
func (d Dictionary) DualRatio(m Move) (Rat, bool) {
	row := d.Row(m.Leave)
	if row.Sign(m.Enter) <= 0 {
		return Rat{}, false
	}
	loss := d.objective.Coef(m.Enter).Mul(Int(int64(-d.sense.Sign())))
	return loss.Quo(row.Coef(m.Enter)), true
}

// Stuck returns the basic variable whose row proves, in the dual method, that
// the problem is infeasible: the row has a negative constant and no positive
// coefficient. At any other step it returns None.
func (s Step) Stuck() Var {
	switch {
	case s.state.status != Infeasible || !s.isDual():
		return None
	case s.last.kind == RowStuck:
		return s.last.move.Leave
	}
	return s.dualLeaving()
}
