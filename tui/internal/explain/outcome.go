package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// Outcome says how the run stands, if there is anything to say: a verdict and
// then its proof, the end of Phase I, or a basis that has come back.
func (v Explainer) Outcome() []rich.Text {
	switch v.Step.Status() {
	case engine.Optimal:
		return []rich.Text{rich.Sentences(v.optimal(), v.cornerWarning(), v.otherOptima()), v.dualProof()}
	case engine.Infeasible:
		return []rich.Text{v.infeasible(), v.farkasProof()}
	case engine.Unbounded:
		return []rich.Text{v.unbounded()}
	case engine.Stopped:
		return []rich.Text{v.Stopped()}
	case engine.Broken:
		return []rich.Text{say("{} {}, so the point {}. The method cannot go on from here, and {} = {} means nothing{}.",
			verdict("Not feasible:", themes.Bad), v.values(v.dict.Negative()), v.brokenOrBelowZero(), v.ObjectiveName(), v.worth(),
			when(len(v.Step.Candidates()) == 0, say(", though the objective row looks optimal")))}
	}
	if at, relieved := v.Step.Relief(); relieved && at == v.Step.Pivots() {
		return []rich.Text{v.StallNotice()}
	}
	if r, ok := v.Step.Repeat(); ok {
		return []rich.Text{v.repeated(r)}
	}
	switch {
	case v.Step.Kind().IsSetUp():
	case v.Step.Task() == engine.Repair:
		return []rich.Text{say("With {}, the point is not feasible yet.", v.values(v.dict.Negative()))}
	case !v.Value().M.IsZero():
		return []rich.Text{say("While {}, the point is not feasible for the real problem.", v.values(v.positiveArtificials()))}
	case v.Step.Phase() == 1 && v.std.PhaseOne == engine.DualFirst:
		return []rich.Text{when(v.Step.Task() == engine.Proceed, say("{} no row is negative, so the point {} is feasible.", verdict("Phase I is done:", themes.Good), v.Point()))}
	case v.Step.Phase() == 1:
		return []rich.Text{v.phaseOneStanding()}
	}
	return nil
}

func verdict(word string, role themes.Role) rich.Text { return rich.Plain(word).As(role) }

// Stopped says that the run was cut short.
func (v Explainer) Stopped() rich.Text {
	return say("{} after {}, with no verdict yet.", verdict("Stopped", themes.Bad), rich.Count(v.Step.Pivots(), "pivot"))
}

func (v Explainer) optimal() rich.Text {
	result := say("{} = {}", v.ObjectiveName(), v.worth())
	if len(v.std.Problem.Variables) > 0 {
		result = say("{} at {}", result, v.Point())
	}
	return say("{} {}. No {} is {}, so no variable can {} {}.", verdict("Optimal:", themes.Good), result.As(themes.Changed),
		v.cost(), v.improving(), v.improve(), v.ObjectiveName())
}

// weighted writes a sum of constraints, as "3/5 × (1) + 1/5 × (2)".
func (v Explainer) weighted(weights []engine.Rat) rich.Text {
	var sum rich.Text
	count := 0
	for i, w := range weights {
		if w.IsZero() {
			continue
		}
		if count++; count > rich.MaxListed {
			return rich.Cat(sum, rich.Op(" + …"))
		}
		sum = rich.Cat(sum, board.Sign(w, count == 1), say("{} × {}", v.Number(w.Abs()), v.label(i)))
	}
	return sum
}

func times(xs []engine.Rat, sign int) []engine.Rat {
	product := make([]engine.Rat, len(xs))
	for i, x := range xs {
		product[i] = x.Mul(engine.Int(int64(sign)))
	}
	return product
}

func signed(terms []engine.Term, sign int) []engine.Term {
	product := slices.Clone(terms)
	for i, t := range product {
		product[i].Coef = t.Coef.Mul(engine.Int(int64(sign)))
	}
	return product
}

// bounds names the variables' bounds.
func (v Explainer) bounds() rich.Text {
	plain := !slices.ContainsFunc(v.std.Problem.Variables, func(x engine.Variable) bool { return !x.IsNonNegative() })
	return either(plain, "no variable is negative", "the variables keep their bounds")
}

func (v Explainer) dualProof() rich.Text {
	if v.IsLarge() {
		return say("Proof: the constraints, weighted by their dual values, add up to a bound on {} that this point meets.", v.ObjectiveName())
	}
	p, duals := v.std.Problem, v.Step.Proof().Duals
	sign, relation := p.Sense.Sign(), rich.Op(map[engine.Sense]string{engine.Max: " ≤ ", engine.Min: " ≥ "}[p.Sense])
	bound := rich.Cat(v.ObjectiveName(), relation, v.worth())
	weights := v.weighted(duals)
	switch {
	case len(p.Objective.Terms) == 0:
		return say("The objective is constant, so every feasible point is optimal.")
	case weights == nil:
		return say("Proof: {}, so {} whatever the constraints say. Every dual value is 0.", v.bounds(), bound)
	}
	terms, side := p.Combine(times(duals, sign))
	terms = signed(terms, sign)
	sum := rich.Cat(v.Sum(engine.Rat{}, terms, board.NamesOf(p)), relation, v.Number(side.Mul(engine.Int(int64(sign)))))
	same := len(engine.Collect(append(signed(terms, -1), p.Objective.Terms...))) == 0
	return say("Proof: the constraints, weighted by their dual values as {}, add up to {}{}. So {} at every feasible point.",
		weights, sum, when(!same, say(", and {}", v.bounds())), bound)
}

func (v Explainer) infeasible() rich.Text {
	positive, lead := v.positiveArtificials(), verdict("Infeasible:", themes.Bad)
	if stuck := v.Step.Stuck(); stuck != engine.None {
		return say("{} {} = {} is negative, and no variable in that row can raise it. So no point meets all the constraints.", lead, v.Var(stuck), v.Form(v.dict.Row(stuck)))
	} else if v.isBigM() {
		return say("{} no variable lowers the artificial ones, yet {} still above 0. However large {} is, no point meets all the constraints.",
			lead, rich.Cat(v.values(positive), either(len(positive) == 1, " is", " are")), v.M())
	}
	return say("{} Phase I can do no better than {} = {}, with {} still above 0. So no point meets all the constraints.",
		lead, v.ObjectiveName(), v.worth(), v.values(positive))
}

func (v Explainer) farkasProof() rich.Text {
	p := v.std.Problem
	for _, x := range p.Variables {
		if x.IsEmpty() {
			return say("Proof: no number meets {}.", v.Within(rich.Var(x.Name), x.Interval))
		}
	}
	if i := slices.IndexFunc(p.Constraints, func(c engine.Constraint) bool { return c.IsEmpty() }); i >= 0 {
		return say("Proof: no point meets {}.", v.constraint(i))
	}
	if v.IsLarge() {
		return say("Proof: the constraints have weights with which they add up to an inequality that no point within the variables' bounds meets.")
	}
	weights := v.Step.Proof().Farkas
	terms, side := p.Combine(weights)
	sum := say("Proof: the constraints, weighted as {}, add up to {} ≤ {}", v.weighted(weights), v.Sum(engine.Rat{}, terms, board.NamesOf(p)), v.Number(side))
	if len(terms) == 0 {
		return say("{}, which is false.", sum)
	}
	return say("{}. But {}, so the left side is at least {}.", sum, v.bounds(), v.Number(p.Highest(signed(terms, -1)).Value.Neg()))
}

func (v Explainer) unbounded() rich.Text {
	t := v.Parameter()
	along := func(start, rate engine.Rat) rich.Text {
		return v.Sum(start, engine.Collect([]engine.Term{{Coef: rate}}), func(engine.Var) rich.Text { return t })
	}
	point, ray := v.Step.Point(), v.Step.Proof().Ray
	path := make([]rich.Text, len(point))
	for j := range point[:min(len(point), rich.MaxListed)] {
		path[j] = along(point[j], ray[j])
	}
	ride, z := v.wording().ray(v, path)
	return say("{} for every {} ≥ {}, the point {} is feasible. Along that ray, {} = {} {} without end.",
		verdict("Unbounded:", themes.Bad), t, v.Number(engine.Rat{}), ride, z,
		along(v.value(), v.dict.Objective().Coef(v.Step.Move().Enter)), either(v.isMax(), "rises", "falls"))
}

func (v Explainer) repeated(r engine.Repeat) rich.Text {
	again := say("this is {} again, after {} that left {} at {}", rich.Plain(v.StepName(r.From)), rich.Count(r.Length, "pivot"), v.ObjectiveName(), v.worth())
	rule := rich.Plain(Capitalize(RuleName(v.Step.Rule())))
	switch {
	case v.Step.Status() == engine.Cycling:
		return say("{} {}. {} would go round this cycle for ever; Bland's rule would not.", verdict("Cycling:", themes.Bad), again, rule)
	case r.Cycle:
		return say("{} {}. {} would go round for ever, so Bland's rule takes over until {} improves.", verdict("It cycled:", themes.Bad), again, rule, v.ObjectiveName())
	}
	if r := v.Step.Rule(); r == engine.Bland || r == engine.Hybrid || r == engine.Lexicographic {
		return say("{} {}. {} did not make them all, and will not go round again.", verdict("A basis has come back:", themes.Degenerate), again, rule)
	}
	return say("{} {}. The same choices from here would go round in a cycle.", verdict("A basis has come back:", themes.Degenerate), again)
}

// phaseOneStanding says what the artificial variables still hold up.
func (v Explainer) phaseOneStanding() rich.Text {
	basic := v.Step.BasicArtificials()
	switch task := v.Step.Task(); {
	case task == engine.DriveOut:
		return say("{} = 0, so the problem is feasible. But {} is still basic, at 0, and must be driven out before it can be dropped.", v.ObjectiveName(), v.Var(basic[0]))
	case task == engine.Proceed && len(basic) > 0:
		return say("{} = 0, so the problem is feasible. {} is still basic, and no real variable in its row can replace it: that row is redundant.", v.ObjectiveName(), v.Var(basic[0]))
	case task == engine.Proceed:
		return say("{} {} = 0, so the point {} meets the real constraints.", verdict("Phase I is done:", themes.Good), v.ObjectiveName(), v.Point())
	case task == engine.Improve && !v.value().IsZero():
		return say("While {}, the point is not feasible for the real problem.", v.values(v.positiveArtificials()))
	}
	return nil
}
