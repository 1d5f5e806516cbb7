package engine

// iterate makes one iteration of the primal simplex method, from a feasible
// dictionary that is not optimal.
//
// A step knows its status as soon as it is reached. So the optimality test comes
// last, on the new dictionary, and decides whether there is another iteration.
func (s *Step) iterate() {
	enter := s.entering()         // the pivot rule; see rule.go
	leave, ok := s.leaving(enter) // the ratio test; see ratio.go
	if !ok {
		s.followRay(enter, ByRule) // no row limits the entering variable: unbounded
		return
	}
	s.pivot(Move{Enter: enter, Leave: leave}, ByRule) // see move.go and pivot.go
	s.testOptimality()
}

// testOptimality sets the task and the status at a feasible dictionary, which
// is optimal when no reduced cost improves the objective.
func (s *Step) testOptimality() {
	s.findCandidates()
	switch {
	case len(s.state.candidates) > 0 && !s.phase.drivingOut:
		s.state.continueWith(Improve)
	case s.phase.number == 1:
		s.concludePhaseOne() // the optimum is that of the auxiliary problem
	case s.dict.isPenalized():
		s.state.finish(Infeasible) // Big-M's optimum has a positive artificial variable
	default:
		s.state.finish(Optimal)
	}
}

// followRay ends an iteration in which enter can rise without end.
func (s *Step) followRay(enter Var, by Chooser) {
	s.recordWithoutPivot(RayFound, Move{Enter: enter, Leave: None}, by)
	if s.dict.isPenalized() {
		s.seekFeasibility() // Big-M has no feasible solution yet, so the ray proves nothing
		return
	}
	s.state.finish(Unbounded)
}
