package engine

import (
	"errors"
	"fmt"
	"slices"
)

// A Var names a variable by its place in a list: in a Problem, the list is
// Variables; in a Dictionary or a Step, it is the subscript order.
type Var int32

// None stands where there is no variable.
const None Var = -1

// Sense says whether an objective is to be raised or lowered.
type Sense int

// The two senses.
const (
	Max Sense = iota
	Min
)

// String returns "max" or "min".
func (s Sense) String() string { return [...]string{"max", "min"}[s] }

// Sign returns the sign of a change that improves the objective.
func (s Sense) Sign() int { return [...]int{+1, -1}[s] }

func (s Sense) opposite() Sense { return Max + Min - s }

// A Term is a multiple of a variable.
type Term struct {
	Var  Var
	Coef Rat
}

// A Bound is one end of an Interval. The zero Bound is no bound at all.
type Bound struct {
	Value  Rat
	Finite bool
}

// At returns the bound at x.
func At(x Rat) Bound { return Bound{Value: x, Finite: true} }

// An Interval holds the values that a variable or a row may take. The zero
// Interval holds every number.
type Interval struct {
	Lower, Upper Bound
}

// A Relation is the shape of an Interval.
type Relation int

// The shapes of an Interval.
const (
	Free    Relation = iota // no bound
	AtMost                  // an upper bound only
	AtLeast                 // a lower bound only
	Equal                   // one value
	Between                 // two different bounds
)

// NonNegative returns the interval from 0 upward.
func NonNegative() Interval { return Interval{Lower: At(Rat{})} }

// exactly returns the interval that holds only x.
func exactly(x Rat) Interval { return Interval{Lower: At(x), Upper: At(x)} }

// Relation returns the shape of i.
func (i Interval) Relation() Relation {
	switch {
	case !i.Lower.Finite && !i.Upper.Finite:
		return Free
	case !i.Lower.Finite:
		return AtMost
	case !i.Upper.Finite:
		return AtLeast
	case i.Lower.Value.Equal(i.Upper.Value):
		return Equal
	}
	return Between
}

// Side returns the right-hand side: the upper bound, or failing that the lower.
func (i Interval) Side() Rat {
	if i.Upper.Finite {
		return i.Upper.Value
	}
	return i.Lower.Value
}

// IsNonNegative reports whether i is exactly the interval from 0 upward.
func (i Interval) IsNonNegative() bool { return i.Relation() == AtLeast && i.Lower.Value.IsZero() }

// IsEmpty reports whether the bounds cross.
func (i Interval) IsEmpty() bool { return i.Lower.Finite && !i.Contains(i.Lower.Value) }

// Contains reports whether x lies in i.
func (i Interval) Contains(x Rat) bool {
	return (!i.Lower.Finite || i.Lower.Value.Cmp(x) <= 0) && (!i.Upper.Finite || x.Cmp(i.Upper.Value) <= 0)
}

// mapped returns i with f applied to each bound that it has.
func (i Interval) mapped(f func(Rat) Rat) Interval {
	for _, b := range []*Bound{&i.Lower, &i.Upper} {
		if b.Finite {
			b.Value = f(b.Value)
		}
	}
	return i
}

// A Variable is an unknown of a Problem, with its bounds.
type Variable struct {
	Name string
	Interval
}

// A Constraint keeps a sum of terms within an interval.
type Constraint struct {
	Name  string
	Terms []Term
	Interval
}

// An Objective is the function to optimise. Its Name may be empty.
type Objective struct {
	Name     string
	Constant Rat
	Terms    []Term
}

// A Problem is a linear program as its author wrote it. Each list of terms is
// in ascending order of Var, with no variable twice and no zero; [Collect]
// makes one so. The engine never changes a Problem, and neither may a caller
// who has passed it to [Start].
type Problem struct {
	Sense       Sense
	Objective   Objective
	Variables   []Variable
	Constraints []Constraint
}

// Value returns the objective at a point, given by variable.
func (o Objective) Value(point []Rat) Rat { return o.Constant.Add(dot(o.Terms, point)) }

// Value returns the left-hand side at a point, given by variable.
func (c Constraint) Value(point []Rat) Rat { return dot(c.Terms, point) }

// validate checks that p is as the comment on Problem requires.
func (p *Problem) validate() error {
	if !p.isCollected(p.Objective.Terms) {
		return errors.New("engine: the objective's terms are not collected terms of the problem's variables")
	}
	for i, c := range p.Constraints {
		if !p.isCollected(c.Terms) {
			return fmt.Errorf("engine: the terms of constraint %d are not collected terms of the problem's variables", i)
		}
	}
	if slices.ContainsFunc(p.Variables, func(v Variable) bool { return v.Name == "" }) {
		return errors.New("engine: a variable has no name")
	}
	return nil
}

// isCollected reports whether terms are non-zero terms of p's variables, in
// strictly ascending order.
func (p *Problem) isCollected(terms []Term) bool {
	previous := None
	for _, t := range terms {
		if t.Var <= previous || int(t.Var) >= len(p.Variables) || t.Coef.IsZero() {
			return false
		}
		previous = t.Var
	}
	return true
}
