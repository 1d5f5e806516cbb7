package engine

import "slices"

// A Step is one moment of a run: what was just done, the dictionary that it
// gave, and all that is needed to go on.
type Step struct {
	std     *Standard // shared by every step of the run
	options *Options  // likewise

	dict       Dictionary
	number     int // of the dictionary; see Number
	pivots     int // so far
	degenerate int // how many of those were degenerate

	last   lastMove       // what this step did
	state  runState       // what is to be done next
	phase  phaseState     // where the run is in the set-up and the two phases
	rule   ruleState      // the pivot rule and its fallbacks
	best   *bestCandidate // nil unless the rule reads every column
	cycles cycleDetector  // the bases that could come back
	script script         // the pivots that the options prescribe
}

// clone returns a copy of s that can be changed without changing s.
//
// Unexported methods change a step in place. Exported ones treat it as a value,
// so they clone it before they call such a method.
func (s Step) clone() Step {
	s.dict = s.dict.clone()
	s.state.candidates = slices.Clone(s.state.candidates)
	return s
}

// stepAt returns a step of Phase II, with the default options, at a dictionary
// that no run has led to. The caller sets its task.
func stepAt(std *Standard, d Dictionary) Step {
	return Step{
		std:     std,
		options: &Options{},
		dict:    d,
		last:    lastMove{kind: Started, move: noMove},
		phase:   phaseState{number: 2},
	}
}

// Standard returns the standard form that the run works on.
func (s Step) Standard() *Standard { return s.std }

// Options returns the options that the run started with.
func (s Step) Options() Options { return *s.options }

// Dictionary returns the dictionary, which is empty during set-up.
func (s Step) Dictionary() Dictionary { return s.dict }

// Number counts the run's dictionaries from 0; see Kind.IsNumbered. It is −1
// during set-up.
func (s Step) Number() int { return s.number }

// Pivots returns the number of pivots so far, in both phases.
func (s Step) Pivots() int { return s.pivots }

// DegeneratePivots returns how many of those left the basic solution as it was.
func (s Step) DegeneratePivots() int { return s.degenerate }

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

// Coordinate returns the j'th entry of Point, without computing the others.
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
