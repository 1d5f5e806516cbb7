package engine

// A Task is what is to be done at a step.
type Task int

// The tasks.
const (
	Proceed        Task = iota // nothing to choose: the next step sets the problem up, or changes phase
	Improve                    // make a primal pivot: an improving variable enters, and the ratio test follows
	EnterAuxiliary             // bring the auxiliary variable into the most negative row
	DriveOut                   // pivot out an artificial variable that is basic at zero
	Finished                   // nothing: see Status
	Repair                     // make a dual pivot: a negative variable leaves, and the dual ratio test follows
)

// A Status says how a run stands.
type Status int

// The statuses. The first three after Running are verdicts on the problem.
const (
	Running Status = iota
	Optimal
	Infeasible
	Unbounded
	Cycling // the rule has come back to a basis, and would do so for ever
	Stopped // the limit on pivots is reached
	Broken  // a forced pivot has made the dictionary infeasible, so the method cannot go on
)

// String returns the status in lower case.
func (s Status) String() string {
	return [...]string{"running", "optimal", "infeasible", "unbounded", "cycling", "stopped", "broken"}[s]
}

// A runState is how the run stands at a step, and what is to be done next.
type runState struct {
	task       Task
	status     Status
	candidates []Var // the variables that may enter, in subscript order
}

func (r *runState) continueWith(task Task) {
	r.task = task
	r.status = Running
}

func (r *runState) finish(status Status) {
	r.task = Finished
	r.status = status
}

// Task returns what is to be done next.
func (s Step) Task() Task { return s.state.task }

// Status returns how the run stands.
func (s Step) Status() Status { return s.state.status }

// Candidates returns the variables that may enter to improve the objective, in
// subscript order.
func (s Step) Candidates() []Var {
	if len(s.state.candidates) == 0 {
		return nil
	}
	return s.state.candidates
}

// findCandidates lists the variables whose reduced costs improve the objective.
func (s *Step) findCandidates() {
	s.best = nil
	if s.rule.chosen.readsEveryColumn() {
		s.best = new(bestCandidate)
	}
	empty := s.state.candidates[:0]
	if s.phase.feasibilityOnly {
		s.state.candidates = s.dict.penalty.appendWithSign(empty, s.dict.sense.Sign())
	} else {
		s.state.candidates = s.dict.appendImproving(empty)
	}
}

// assess sets the task and the status of any step. After a pivot by the rule,
// it is enough to test for optimality. After a set-up step or a move of the
// caller's, the dictionary may not be feasible, so there are more cases.
func (s *Step) assess() {
	s.findCandidates()
	switch kind := s.last.kind; {
	case kind.IsSetUp() || kind == Restored:
		s.state.continueWith(Proceed)
	case kind == RayFound && !s.phase.feasibilityOnly:
		s.state.finish(Unbounded)
	case s.isDual() && len(s.state.candidates) == 0:
		s.testFeasibility()
	case kind == Started && s.phase.number == 1 && s.std.hasAuxiliary():
		s.state.continueWith(EnterAuxiliary)
	case s.last.chooser == ByForce && !s.dict.isFeasible():
		s.state.finish(Broken)
	case s.isDual() && s.phase.number == 1:
		s.state.continueWith(Proceed) // Phase I needs only a feasible dictionary
	default:
		s.testOptimality()
	}
}

// prepareNext completes a step whose task is set. It stops a run that has cycled
// or reached its limit, and otherwise readies the dictionary for the next pivot.
func (s *Step) prepareNext() {
	switch {
	case s.endsInCycle():
		s.state.status = Cycling // the task stays, since the caller may pivot on
	case s.wouldExceedMaxPivots():
		s.state.finish(Stopped)
	}
	s.perturbIfNeeded()
}

// wouldExceedMaxPivots reports whether the limit is reached and the next step
// is a pivot. Finding a ray is not one.
func (s *Step) wouldExceedMaxPivots() bool {
	maxPivots := s.options.MaxPivots
	return maxPivots > 0 && s.pivots >= maxPivots && s.choice().Leave != None
}
