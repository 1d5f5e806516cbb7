package engine

import "pivot/engine/internal/exact"

// A Proof shows that a verdict is right, in the terms of the problem as stated.
// Only the field for that verdict is set.
type Proof struct {
	// Duals holds, for each constraint, the rate at which the optimum changes
	// with its right-hand side, for as long as the basis stays optimal. With
	// these weights the constraints, together with the variables' bounds, add
	// up to a bound on the objective that the solution attains.
	Duals []Rat

	// Farkas holds a weight for each constraint, positive on an upper side and
	// negative on a lower one. The weighted sum is an inequality that no point
	// within the variables' bounds satisfies.
	Farkas []Rat

	// Ray is a direction, by variable, along which Point stays feasible and
	// the objective improves without end.
	Ray []Rat
}

// Proof returns the proof of the step's status, which is empty unless that is
// Optimal, Infeasible or Unbounded.
func (s Step) Proof() Proof {
	switch s.state.status {
	case Optimal:
		s = s.withoutM()
		return Proof{Duals: s.std.byConstraint(s.multipliers(s.cost(), s.dict.objective))}
	case Infeasible:
		return Proof{Farkas: s.farkasWeights()}
	case Unbounded:
		return Proof{Ray: s.Edge(s.last.move.Enter)}
	}
	return Proof{}
}

// farkasWeights returns the certificate of infeasibility. At the optimum of
// max −Σa, the simplex multipliers y have
//
//	yᵀAⱼ ≥ 0 for every column j that is not artificial,   and   yᵀb < 0
//
// so no x ≥ 0 satisfies Ax = b. The same is true of Big-M's penalty, and of the
// row at which the dual method ends, if that is taken as an objective to maximise.
func (s *Step) farkasWeights() []Rat {
	var y []Rat
	sense := s.dict.sense
	switch stuck := s.Stuck(); {
	case stuck != None:
		y = s.multipliers(Form{}.plus(+1, stuck), s.dict.Row(stuck))
		sense = Max
	case s.dict.isPenalized():
		y = s.multipliers(s.std.penaltyCost(), s.dict.penalty)
	default:
		y = s.multipliers(s.cost(), s.dict.objective)
	}
	return scaleToIntegers(s.std.byConstraint(y), sense.Sign())
}

// scaleToIntegers multiplies y by a factor of the given sign, so that it becomes
// the smallest whole numbers. Those are the easiest to check by hand.
func scaleToIntegers(y []Rat, sign int) []Rat {
	var terms []Term
	for i, weight := range y {
		if !weight.IsZero() {
			terms = append(terms, Term{Var: Var(i), Coef: weight})
		}
	}
	if len(terms) == 0 {
		return y
	}
	// Make the first weight ±1. The numerators over the least common
	// denominator then have no common factor.
	first := terms[0].Coef.Abs()
	f := newForm(Rat{}, scaled(terms, Int(1).Quo(first)))
	for v, num := range f.numerators() {
		y[v] = Rat{num.Over(exact.FromWord(int64(sign)))}
	}
	return y
}

// Combine adds up the constraints with the given weights. Each one with a
// positive weight gives its upper side and each with a negative weight its
// lower, so every feasible point has terms ≤ side.
func (p *Problem) Combine(weights []Rat) (terms []Term, side Rat) {
	for i, c := range p.Constraints {
		if !weights[i].IsZero() {
			terms = append(terms, scaled(c.Terms, weights[i])...)
			side = side.Add(c.maxTimes(weights[i]).Value)
		}
	}
	return Collect(terms), side
}

// Highest returns the most that a sum of terms can be within the variables' bounds.
func (p *Problem) Highest(terms []Term) Bound {
	var sum Rat
	for _, t := range terms {
		b := p.Variables[t.Var].maxTimes(t.Coef)
		if !b.Finite {
			return Bound{}
		}
		sum = sum.Add(b.Value)
	}
	return At(sum)
}

// maxTimes returns the most that weight·x can be for x in i.
func (i Interval) maxTimes(weight Rat) Bound {
	b := i.Upper
	if weight.Sign() < 0 {
		b = i.Lower
	}
	return Bound{Value: b.Value.Mul(weight), Finite: b.Finite}
}
