package explain

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// stated says what keeps the problem from being a dictionary at once.
func (v Explainer) stated() rich.Text {
	p := v.std.Problem
	need := say("The simplex method works on equations in non-negative variables, from a feasible start.")
	if v.Step.Options().Basis != nil {
		return rich.Sentences(need, say("Here the start is a basis that has been named."))
	}
	if v.std.Method == engine.Dual {
		return say("The dual simplex method needs no feasible start. It needs one at which no variable would {} {}, and the origin is that here.", either(p.Sense == engine.Max, "raise", "lower"), v.ObjectiveName())
	}
	if j := slices.IndexFunc(p.Variables, func(x engine.Variable) bool { return !x.IsNonNegative() }); j >= 0 {
		return rich.Sentences(need, say("Here {} is not yet in that form.", v.Within(rich.Var(p.Variables[j].Name), p.Variables[j].Interval)))
	}
	if broken := v.broken(make([]engine.Rat, len(p.Variables))); broken != nil {
		return rich.Sentences(need, say("The origin will not do, since it {}. So {} must find a start.", broken, either(v.isBigM(), "artificial variables", "Phase I")))
	}
	return rich.Sentences(need, say("The next steps bring the problem to that form."))
}

func (v Explainer) rowsWhere(chosen func(engine.Row) bool) (labels []rich.Text) {
	for i, row := range v.std.Rows {
		if chosen(row) {
			labels = append(labels, v.RowLabel(i))
		}
	}
	return labels
}

func (v Explainer) rowsAdded() rich.Text {
	bounds := v.rowsWhere(func(r engine.Row) bool { return r.Bounded != engine.None })
	sides := v.rowsWhere(func(r engine.Row) bool { return r.Added && r.Bounded == engine.None })
	return rich.Sentences(
		when(len(bounds) > 0, say("An upper bound is a constraint like any other, so it gets a row: {}.", rich.List(bounds...))),
		when(len(sides) > 0, say("A constraint with two sides, as an equation or a range has, is two inequalities. The second gets a row of its own: {}.", rich.List(sides...))))
}

func (v Explainer) substituted() rich.Text {
	var changes []rich.Text
	for j, x := range v.std.Problem.Variables {
		if x.IsNonNegative() || x.Lower.Finite && x.Lower.Value.IsZero() {
			continue
		}
		part := v.std.Parts[j]
		reason := say("is free")
		if x.Lower.Finite {
			reason = say("is at least {}", v.Number(x.Lower.Value))
		} else if len(part.Terms) == 1 {
			reason = say("is never positive")
		}
		changes = append(changes, say("{} = {} (it {})", rich.Var(x.Name), v.Sum(part.Constant, part.Terms, v.Var), reason))
	}
	return say("Every variable must be non-negative, so write {}. The answer will be turned back at the end.", rich.List(changes...))
}

func (v Explainer) flipped() rich.Text {
	rows := v.rowsWhere(func(r engine.Row) bool { return r.Flipped })
	done := say("Multiply {} by −1, which turns an inequality round.", rich.List(rows...))
	if v.std.Auxiliary == nil && !v.isBigM() || v.std.PhaseOne == engine.Single || v.std.PhaseOne == engine.DualFirst {
		return rich.Sentences(done, say("Now every row reads ≤, and can take a slack variable."))
	}
	return rich.Sentences(done, say("Now no right-hand side is negative, so each can be the starting value of a variable."))
}

func (v Explainer) slacksAdded() rich.Text {
	slacks, surpluses := v.columns(engine.Slack), v.columns(engine.Surplus)
	return rich.Sentences(
		when(len(slacks) > 0, say("Add a slack to each ≤ row, for what it has to spare: {}.", v.List(slacks))),
		when(len(surpluses) > 0, say("Subtract a surplus from each ≥ row, for what it has in excess: {}.", v.List(surpluses))),
		say("Every row is now an equation."))
}

func (v Explainer) artificialsAdded() rich.Text {
	added := v.columns(engine.Artificial)
	goal := say("{} {} = {}", either(v.Step.Form().Sense == engine.Max, "maximizes", "minimizes"), v.ObjectiveName(), v.PhaseObjectiveSum())
	switch v.std.PhaseOne {
	case engine.BigM:
		return say("Add an artificial variable to each row that has no slack to start with: {}. Each must end at 0, so the objective charges {} a unit for it, where {} is larger than any number.",
			v.List(added), v.M(), v.M())
	case engine.DualFirst:
		return say("Dual pivots can make the rows feasible, if no variable improves the objective. So Phase I sets the real one aside, and {}.", goal)
	case engine.Single:
		return say("Subtract one auxiliary variable, {}, from every row: when it is large enough, they all hold. The real rows hold only when {} = 0, so Phase I {}.",
			v.Var(added[0]), v.Var(added[0]), goal)
	}
	which := either(v.std.PhaseOne == engine.All, "every row", "each row that has no slack to start with")
	return say("Add an artificial variable to {}: {}. Unlike a slack, it measures how far its row is from holding, and must end at 0. So Phase I {}.",
		which, v.List(added), goal)
}

// started explains a phase's first dictionary.
func (v Explainer) started(before *engine.Step) rich.Text {
	switch {
	case v.Step.Task() == engine.Repair || v.Step.Stuck() != engine.None:
		return say("No {} is {}, so this {} is dual feasible: it would be optimal, if only no row were negative.", v.cost(), v.improving(), v.page())
	case v.Step.Task() == engine.EnterAuxiliary:
		return say("Solve each row for its slack. This {} is not feasible yet: {}, and the point {}.", v.page(), v.values(v.dict.Negative()), v.brokenOrBelowZero())
	}
	return v.wording().feasibleStart(v, before)
}

func (v Explainer) brokenOrBelowZero() rich.Text {
	if broken := v.broken(v.Step.Point()); broken != nil {
		return broken
	}
	return say("is outside the region")
}

func (v Explainer) rowDropped() rich.Text {
	gone := v.Step.Move().Leave
	return say("The row of {} held no real variable, so it said only 0 = 0. Constraint {} follows from the others, and is dropped.",
		v.Var(gone), v.RowLabel(v.std.Columns[gone].Row))
}

func (v Explainer) restored() rich.Text {
	p := v.std.Problem
	added := v.columns(engine.Artificial)
	return rich.Sentences(
		say("{} back the real objective, {} = {}.", rich.Cat(when(len(added) > 0, say("Drop {}, and ", v.List(added))), either(len(added) > 0, "bring", "Bring")), v.ObjectiveName(), v.Sum(p.Objective.Constant, p.Objective.Terms, board.NamesOf(p))),
		v.wording().restoredObjective(v))
}

// UnitBasisOffer says that a key would spare Phase I, if the equalities hold a basis.
func (v Explainer) UnitBasisOffer(key rich.Text) rich.Text {
	var vars []rich.Text
	for _, name := range v.Step.UnitBasis() {
		vars = append(vars, rich.Var(name))
	}
	return when(vars != nil, say("But {} already have unit columns: {} starts from that basis, with no Phase I.", rich.List(vars...), key))
}
