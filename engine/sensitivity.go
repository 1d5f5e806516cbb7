package engine

import (
	"context"
	"slices"

	"pivot/engine/internal/linear"
)

// A Range says what one number of the problem is worth at an optimum, and over
// which values of it, all else being equal, the basis stays optimal.
type Range struct {
	Now  Rat // as the problem states it
	Rate Rat // a variable's reduced cost, or a constraint's shadow price
	Interval
}

// A Sensitivity holds a Range for each cost and each right-hand side.
type Sensitivity struct {
	Costs []Range // by variable
	Sides []Range // by constraint; of two sides, the one that binds, or else the upper
}

// Sensitivity returns the ranges of an optimal step, and none for any other.
//
// A cost may change until a reduced cost becomes improving, and a right-hand
// side until a basic variable becomes negative. One half of a free variable sets
// no limit: its other half then takes its place, and nothing else changes.
func (s Step) Sensitivity() Sensitivity { return s.SensitivityContext(context.Background()) }

// SensitivityContext is Sensitivity, but returns no ranges if ctx is done first.
func (s Step) SensitivityContext(ctx context.Context) Sensitivity {
	if s.state.status != Optimal {
		return Sensitivity{}
	}
	s = s.withoutM()
	s.dict = s.dict.unperturbed()
	duals := s.Proof().Duals
	ranges := Sensitivity{Costs: s.costRanges(ctx, duals), Sides: s.sideRanges(ctx, duals)}
	if ctx.Err() != nil {
		return Sensitivity{}
	}
	return ranges
}

// setEnds finds the ends of r by a ratio test in each direction. The limits are
// in terms of t, the change from r.Now, and quotient returns the exact Value/Rate
// of the limit with a given index.
func (r *Range) setEnds(limits []limit, quotient func(index int) Rat) {
	end := func(limits []limit) Bound {
		tied := minimumRatio(limits)
		if len(tied) == 0 {
			return Bound{}
		}
		return At(r.Now.Sub(quotient(tied[0].Index))) // Value + Rate·t = 0
	}
	reversed := slices.Clone(limits)
	for i := range reversed {
		reversed[i].Rate = reversed[i].Rate.Neg()
	}
	r.Upper = end(limits)
	r.Lower = end(reversed)
}

// costRanges returns the range of each cost. Raising the cost of x by t adds t·x
// to the objective, so it adds t times x's row to the reduced costs.
func (s *Step) costRanges(ctx context.Context, duals []Rat) []Range {
	p, d := s.std.Problem, &s.dict
	ranges := make([]Range, len(p.Variables))
	for j, part := range s.std.Parts {
		if ctx.Err() != nil {
			return nil
		}
		cost := Coef(p.Objective.Terms, Var(j))
		ranges[j] = Range{Now: cost, Rate: cost}
		row := d.restated(newForm(Rat{}, part.Terms))
		ranges[j].setEnds(d.reducedCostLimits(row, d.sense.Sign()), func(v int) Rat {
			return d.objective.Coef(Var(v)).Quo(row.Coef(Var(v)))
		})
	}

	// The reduced cost in the problem's own terms is cⱼ − yᵀAⱼ.
	for i, c := range p.Constraints {
		for _, t := range c.Terms {
			ranges[t.Var].Rate = ranges[t.Var].Rate.Sub(duals[i].Mul(t.Coef))
		}
	}
	return ranges
}

// sideRanges returns the range of each right-hand side. It solves the equations
// for the basis again, with a symbol tᵢ added to the side of each constraint i:
//
//	x_B = A_B⁻¹(b + t)
func (s *Step) sideRanges(ctx context.Context, duals []Rat) []Range {
	std, point := s.std, s.Point()
	ranges := make([]Range, len(std.Problem.Constraints))
	for i, c := range std.Problem.Constraints {
		ranges[i] = Range{Now: c.Side(), Rate: duals[i]}
		if c.Relation() == Between && c.Value(point).Equal(c.Lower.Value) {
			ranges[i].Now = c.Lower.Value
		}
	}

	firstSymbol := Var(len(std.Columns))
	solved, redundant := eliminate(ctx, s.parametricEquations(ranges, firstSymbol), s.dict.basis)

	// Each basic variable must stay non-negative, unless it is half of a free one.
	var limiting []Form
	isHalf := std.halvesOfFreeVariables()
	for k, row := range solved {
		if !isHalf[s.dict.basis[k]] {
			limiting = append(limiting, row)
		}
	}
	store := newRows(limiting)
	for i := range ranges {
		if ctx.Err() != nil {
			return nil
		}
		symbol := firstSymbol + Var(i)
		ranges[i].setEnds(store.Column(linear.Var(symbol)), func(k int) Rat {
			return limiting[k].Constant().Quo(limiting[k].Coef(symbol))
		})
	}

	// A redundant row has become Σ wᵢtᵢ = 0, so none of its sides can change alone.
	for _, f := range redundant {
		for symbol := range f.numerators() {
			r := &ranges[symbol-firstSymbol]
			r.Interval = exactly(r.Now)
		}
	}
	return ranges
}

// parametricEquations returns A_B x_B − b − t = 0. The symbol for constraint i is
// firstSymbol + i, and it goes to the side that ranges[i] is about.
func (s *Step) parametricEquations(ranges []Range, firstSymbol Var) []Form {
	std := s.std
	isNonbasic := func(v Var) bool { return v != constantTerm && !s.dict.IsBasic(v) }
	equations := std.equations()
	for i, row := range std.Rows {
		equations[i] = equations[i].without(isNonbasic)
		if row.Constraint < 0 {
			continue // a variable's upper bound
		}

		// Of a constraint's two sides, the lower is the row that was added.
		c := std.Problem.Constraints[row.Constraint]
		if c.Relation() == Between && row.Added != ranges[row.Constraint].Now.Equal(c.Lower.Value) {
			continue
		}
		sign := -1
		if row.Flipped {
			sign = +1
		}
		equations[i] = equations[i].plus(sign, firstSymbol+Var(row.Constraint))
	}
	return equations
}
