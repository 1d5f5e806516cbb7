package explain

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// This file describes the steps that bring a problem to standard form.

// describeProblem says what the method needs, and the first way in which the problem falls short.
func (e Explainer) describeProblem() rich.Text {
	p := e.std.Problem
	need := say("The simplex method works on equations in non-negative variables, from a feasible start.")
	if e.Step.Options().Basis != nil {
		return rich.Sentences(need, say("Here the start is a basis that has been named."))
	}
	if e.std.Method == engine.Dual {
		return say("The dual simplex method needs no feasible start. It needs one at which no variable would {} {}, and the origin is that here.",
			either(p.Sense == engine.Max, "raise", "lower"), e.ObjectiveName())
	}
	for _, x := range p.Variables {
		if !x.IsNonNegative() {
			return rich.Sentences(need, say("Here {} is not yet in that form.", e.bound(x)))
		}
	}
	if violation := e.originViolation(); violation != nil {
		method := either(e.isBigM(), "artificial variables", "Phase I")
		return rich.Sentences(need, say("The origin will not do, since it {}. So {} must find a start.", violation, method))
	}
	return rich.Sentences(need, say("The next steps bring the problem to that form."))
}

// rowLabels returns the labels of the standard form's rows that pass a test.
func (e Explainer) rowLabels(test func(engine.Row) bool) []rich.Text {
	var labels []rich.Text
	for i, row := range e.std.Rows {
		if test(row) {
			labels = append(labels, e.RowLabel(i))
		}
	}
	return labels
}

// describeAddedRows names the rows made from upper bounds and from two-sided constraints.
func (e Explainer) describeAddedRows() rich.Text {
	bounds := e.rowLabels(func(r engine.Row) bool { return r.Bounded != engine.None })
	secondSides := e.rowLabels(func(r engine.Row) bool { return r.Added && r.Bounded == engine.None })
	return rich.Sentences(
		when(len(bounds) > 0,
			say("An upper bound is a constraint like any other, so it gets a row: {}.", rich.List(bounds...))),
		when(len(secondSides) > 0,
			say("A constraint with two sides, as an equation or a range has, is two inequalities. The second gets a row of its own: {}.",
				rich.List(secondSides...))))
}

// describeSubstitutions writes each variable whose lower bound is not 0 in non-negative variables.
func (e Explainer) describeSubstitutions() rich.Text {
	var substitutions []rich.Text
	for j, x := range e.std.Problem.Variables {
		if x.Lower.Finite && x.Lower.Value.IsZero() {
			continue
		}
		part := e.std.Parts[j]
		var reason rich.Text
		switch {
		case x.Lower.Finite: // x = lower + x′
			reason = say("is at least {}", e.Number(x.Lower.Value))
		case len(part.Terms) == 1: // x = −x′
			reason = say("is never positive")
		default: // x = x⁺ − x⁻
			reason = say("is free")
		}
		sum := e.Sum(part.Constant, part.Terms, e.Var)
		substitutions = append(substitutions, say("{} = {} (it {})", rich.Var(x.Name), sum, reason))
	}
	return say("Every variable must be non-negative, so write {}. The answer will be turned back at the end.",
		rich.List(substitutions...))
}

// describeNegatedRows names the rows that were multiplied by −1, and says what for.
func (e Explainer) describeNegatedRows() rich.Text {
	rows := e.rowLabels(func(r engine.Row) bool { return r.Flipped })
	action := say("Multiply {} by −1, which turns an inequality round.", rich.List(rows...))

	// A start from the slack variables needs ≤ constraints. A start from artificial variables needs b ≥ 0.
	hasPhaseOneOrBigM := e.std.Auxiliary != nil || e.isBigM()
	if !hasPhaseOneOrBigM || e.std.PhaseOne == engine.Single || e.std.PhaseOne == engine.DualFirst {
		return rich.Sentences(action, say("Now every row reads ≤, and can take a slack variable."))
	}
	return rich.Sentences(action, say("Now no right-hand side is negative, so each can be the starting value of a variable."))
}

// describeSlacks names the slack and surplus variables.
func (e Explainer) describeSlacks() rich.Text {
	slacks, surpluses := e.varsWithRole(engine.Slack), e.varsWithRole(engine.Surplus)
	return rich.Sentences(
		when(len(slacks) > 0, say("Add a slack to each ≤ row, for what it has to spare: {}.", e.List(slacks))),
		when(len(surpluses) > 0, say("Subtract a surplus from each ≥ row, for what it has in excess: {}.", e.List(surpluses))),
		say("Every row is now an equation."))
}

// describeStart describes a phase's first dictionary. Before is the previous step, or nil.
func (e Explainer) describeStart(before *engine.Step) rich.Text {
	switch {
	case e.Step.Task() == engine.Repair || e.Step.Stuck() != engine.None:
		return say("No {} is {}, so this {} is dual feasible: it would be optimal, if only no row were negative.",
			e.costNoun(), e.improvingSignWord(), e.stepNoun())
	case e.Step.Task() == engine.EnterAuxiliary:
		return say("Solve each row for its slack. This {} is not feasible yet: {}, and the point {}.",
			e.stepNoun(), e.valueList(e.dict.Negative()), e.infeasibility())
	}
	return e.wording().feasibleStart(e, before)
}
