package engine

// A Kind says what a step did.
type Kind int

// The kinds of step. Those before Started set the problem up, and have no
// dictionary yet.
const (
	Stated           Kind = iota // the problem as given
	RowsAdded                    // upper bounds and second sides became rows
	Substituted                  // variables were written in non-negative ones
	Flipped                      // rows were multiplied by −1
	SlacksAdded                  // inequalities became equations
	ArtificialsAdded             // Phase I's problem was posed, or Big-M's
	Started                      // a phase's first dictionary
	Pivoted                      // a pivot
	RowDropped                   // a redundant row went; Move.Leave was basic in it
	Restored                     // the problem's objective is back, basic variables and all
	RayFound                     // no row limits Move.Enter
	RowStuck                     // no variable can raise Move.Leave, which is negative
)

// IsSetUp reports whether a step of this kind comes before the first dictionary.
func (k Kind) IsSetUp() bool { return k < Started }

// IsNumbered reports whether a step of this kind has a new dictionary in
// proper form. These are the steps that Step.Number counts.
func (k Kind) IsNumbered() bool { return k == Started || k == Pivoted || k == RowDropped }

// A Phase is 1 while a run looks for a feasible dictionary, and then 2.
type Phase int

// A Task is what is to be done at a step.
type Task int

// The tasks.
const (
	Proceed        Task = iota // nothing to choose: take the next step
	Improve                    // bring in an improving variable, by the ratio test
	EnterAuxiliary             // bring the auxiliary variable into the most negative row
	DriveOut                   // pivot out an artificial variable that is basic at zero
	Finished                   // nothing: see Status
	Repair                     // make a dual pivot: a negative row leaves, by the dual ratio test
)

// A Status says how a run stands.
type Status int

// The statuses. The first three after Running are verdicts on the problem.
const (
	Running Status = iota
	Optimal
	Infeasible
	Unbounded
	Cycling // the rule has come back to a basis and would for ever
	Stopped // the limit on pivots is reached
	Broken  // a forced pivot has left the method behind
)

// String returns the status in lower case.
func (s Status) String() string {
	return [...]string{"running", "optimal", "infeasible", "unbounded", "cycling", "stopped", "broken"}[s]
}

// A Chooser is who chose a move.
type Chooser int

// The choosers.
const (
	ByRule   Chooser = iota
	ByScript         // Options.Script
	ByHand           // Step.Pivot, with a sound move
	ByForce          // Step.Pivot, with a move that breaks the method
)

// A Step is one moment of a run: what was just done, the dictionary that it
// gave, and all that is needed to go on.
type Step struct {
	std     *Standard
	options *Options

	kind    Kind
	stage   int // the place in std.stages, during set-up
	phase   Phase
	dict    Dictionary
	number  int
	pivots  int
	move    Move
	chooser Chooser
	repeat  Repeat

	task       Task
	status     Status
	candidates []Var

	rule        Rule
	stopOnCycle bool
	escaping    bool // the rule has cycled, and Bland's stands in for it
	clearing    bool // Phase I has reached zero and is removing artificial variables
	seeking     bool // Big-M has met a ray too early, and now only lowers the artificial variables
	strayed     bool // the run has left the path that its options set
	relief      int  // see Relief
	script      []Move
	trail       *trail
	redundant   []int // the rows that have been dropped
}

// Standard returns the standard form that the run works on.
func (s Step) Standard() *Standard { return s.std }

// Options returns the options that the run started with.
func (s Step) Options() Options { return *s.options }

// Kind returns what this step did.
func (s Step) Kind() Kind { return s.kind }

// Phase returns the phase. A set-up step belongs to the phase that it prepares.
func (s Step) Phase() Phase { return s.phase }

// Form returns the problem as it stands: during set-up, as this step left it,
// and later, the equations and objective of the phase.
func (s Step) Form() *Problem {
	switch {
	case s.kind.IsSetUp():
		return s.std.stages[s.stage].problem
	case s.phase == 1:
		return s.std.Auxiliary
	}
	return s.std.Equations
}

// Dictionary returns the dictionary, which is empty during set-up.
func (s Step) Dictionary() Dictionary { return s.dict }

// Number counts the run's dictionaries from 0; see Kind.IsNumbered. It is −1
// during set-up.
func (s Step) Number() int { return s.number }

// Pivots returns the number of pivots so far, in both phases.
func (s Step) Pivots() int { return s.pivots }

// Move returns the move that led here. A part that does not apply is None.
func (s Step) Move() Move { return s.move }

// Chooser returns who chose that move.
func (s Step) Chooser() Chooser { return s.chooser }

// IsDegenerate reports whether this step was a pivot that left the point where it was.
func (s Step) IsDegenerate() bool {
	return s.kind == Pivoted && s.dict.ValueSign(s.move.Enter) == 0
}

// Task returns what is to be done next.
func (s Step) Task() Task { return s.task }

// Status returns how the run stands.
func (s Step) Status() Status { return s.status }

// IsEscaping reports whether Bland's rule is standing in for a rule that cycled.
func (s Step) IsEscaping() bool { return s.escaping }

// IsOnCourse reports whether every move so far is the one that the run's own
// script and rule would have made.
func (s Step) IsOnCourse() bool { return !s.strayed }

// Name returns the name of v.
func (s Step) Name(v Var) string { return s.std.Columns[v].Name }

// Point returns the basic solution in the problem's own variables.
func (s Step) Point() []Rat {
	point := make([]Rat, len(s.std.Parts))
	for j := range point {
		point[j] = s.Coordinate(j)
	}
	return point
}

// Coordinate returns the j'th entry of Point, without working out the others.
func (s Step) Coordinate(j int) Rat {
	part := s.std.Parts[j]
	x := part.Constant
	for _, t := range part.Terms {
		x = x.Add(t.Coef.Mul(s.dict.Value(t.Var)))
	}
	return x
}

// Edge returns the change in Point for each unit that the non-basic v rises.
func (s Step) Edge(v Var) []Rat {
	rates := make([]Rat, len(s.std.Columns))
	rates[v] = Int(1)
	for i, basic := range s.dict.basis {
		rates[basic] = s.dict.coef(i, v)
	}
	edge := make([]Rat, len(s.std.Parts))
	for j, part := range s.std.Parts {
		edge[j] = dot(part.Terms, rates)
	}
	return edge
}
