package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// costless returns the non-basic variables that could enter and leave the objective as it is.
func (v Explainer) costless() []engine.Var {
	return slices.DeleteFunc(v.NonbasicColumns(), func(x engine.Var) bool { return v.dict.Gain(x) != 0 })
}

// Uniqueness says whether an optimal step's point is the only optimal one, and why.
func (v Explainer) Uniqueness() (unique bool, why rich.Text) {
	moves, costless := v.Step.OtherOptimum(), v.costless()
	switch {
	case len(costless) == 0:
		return true, rich.Sentences(say("It is the only optimal point: every non-basic variable would {} {}.", v.worsen(), v.ObjectiveName()),
			when(len(v.dict.Zero()) > 0, say("That {} makes it degenerate, which is another matter.", v.values(v.dict.Zero()))))
	case moves == nil:
		return true, say("{} could enter at no cost, but no such pivot moves the point, so it is the only optimal one.", v.List(costless))
	}
	at, last := v.Step, moves[len(moves)-1]
	for _, m := range moves {
		if next, ok := at.Pivot(m); ok {
			at = next
		}
	}
	lead := verdict("There are other optima:", themes.Good)
	first := when(len(moves) > 1, say("after {} at this vertex, ", rich.Count(len(moves)-1, "pivot")))
	if last.Leave == engine.None {
		return false, say("{} {}{} can grow for ever at no cost, and that moves the point.", lead, first, v.Var(last.Enter))
	}
	return false, say("{} {}{} enters at no cost and moves the point to {}.", lead, first, v.Var(last.Enter), v.at(at).Point())
}

// otherOptima speaks of uniqueness where the board raises the question.
func (v Explainer) otherOptima() rich.Text {
	if !IsSmall(v.Step) || len(v.costless()) == 0 || len(v.std.Problem.Objective.Terms) == 0 {
		return nil
	}
	_, why := v.Uniqueness()
	return why
}

// SenseReminder heads off the loss of a sign between a minimum and a maximum.
func (v Explainer) SenseReminder() rich.Text {
	if v.Step.Status() != engine.Optimal {
		return nil
	}
	other := either(v.isMax(), "minimizes", "maximizes")
	duals := v.Step.Proof().Duals
	var price rich.Text
	if i := slices.IndexFunc(duals, func(y engine.Rat) bool { return !y.IsZero() }); i >= 0 {
		price = say("So are the dual values: that of {} is {}, the rate at which {} {} as its right-hand side grows.",
			v.label(i), v.Number(duals[i]), v.ObjectiveName(), either(duals[i].Sign() > 0, "rises", "falls"))
	}
	return rich.Sentences(say("The {} is {}, in the problem's own sense.", either(v.isMax(), "maximum", "minimum"), v.worth()), price,
		when(!v.value().IsZero(), say("A method that {} {} ends at {}, and must turn the signs back.", other, rich.Cat(rich.Op("−"), v.ObjectiveName()), v.Number(v.value().Neg()))))
}
