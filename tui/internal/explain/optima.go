package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// zeroCostVars returns the non-basic variables whose reduced cost is 0.
func (e Explainer) zeroCostVars() []engine.Var {
	return slices.DeleteFunc(e.NonbasicColumns(), func(x engine.Var) bool { return e.dict.Gain(x) != 0 })
}

// Uniqueness says whether an optimal step's solution is the only optimal one, and why.
func (e Explainer) Uniqueness() (unique bool, why rich.Text) {
	zeroCost := e.zeroCostVars()
	if len(zeroCost) == 0 {
		atZero := e.dict.Zero()
		return true, rich.Sentences(
			say("It is the only optimal point: every non-basic variable would {} {}.", e.worsenVerb(), e.ObjectiveName()),
			when(len(atZero) > 0, say("That {} makes it degenerate, which is another matter.", e.valueList(atZero))))
	}
	moves := e.Step.OtherOptimum()
	if moves == nil {
		return true, say("{} could enter at no cost, but no such pivot moves the point, so it is the only optimal one.",
			e.List(zeroCost))
	}
	return false, e.otherOptimum(moves)
}

// otherOptimum says where moves lead. All but the last are degenerate pivots,
// and the last reaches another optimal vertex or follows a ray.
func (e Explainer) otherOptimum(moves []engine.Move) rich.Text {
	verdict := styled("There are other optima:", themes.Good)
	afterPivots := when(len(moves) > 1, say("after {} at this vertex, ", rich.Count(len(moves)-1, "pivot")))
	last := moves[len(moves)-1]
	if last.Leave == engine.None {
		return say("{} {}{} can grow for ever at no cost, and that moves the point.", verdict, afterPivots, e.Var(last.Enter))
	}
	step := e.Step
	for _, m := range moves {
		if next, ok := step.Pivot(m); ok {
			step = next
		}
	}
	return say("{} {}{} enters at no cost and moves the point to {}.",
		verdict, afterPivots, e.Var(last.Enter), e.at(step).Point())
}

// uniquenessNote is Uniqueness for a verdict. It says nothing unless a reduced
// cost of 0 raises the question, and the answer is quick to find.
func (e Explainer) uniquenessNote() rich.Text {
	if !IsSmall(e.Step) || len(e.zeroCostVars()) == 0 || len(e.std.Problem.Objective.Terms) == 0 {
		return nil
	}
	_, why := e.Uniqueness()
	return why
}

// SenseReminder says that an optimum and its dual values are those of the problem
// as stated. A student who has turned a minimum into a maximum gets the opposite signs.
func (e Explainer) SenseReminder() rich.Text {
	if e.Step.Status() != engine.Optimal {
		return nil
	}
	optimum := say("The {} is {}, in the problem's own sense.", either(e.isMax(), "maximum", "minimum"), e.objectiveValue())

	// The first dual value that is not 0 serves as an example.
	var example rich.Text
	duals := e.Step.Proof().Duals
	if i := slices.IndexFunc(duals, func(y engine.Rat) bool { return !y.IsZero() }); i >= 0 {
		example = say("So are the dual values: that of {} is {}, the rate at which {} {} as its right-hand side grows.",
			e.constraintLabel(i), e.Number(duals[i]), e.ObjectiveName(), either(duals[i].Sign() > 0, "rises", "falls"))
	}

	var opposite rich.Text
	if !e.plainValue().IsZero() {
		opposite = say("A method that {} {} ends at {}, and must turn the signs back.",
			either(e.isMax(), "minimizes", "maximizes"), e.negatedObjectiveName(), e.Number(e.plainValue().Neg()))
	}
	return rich.Sentences(optimum, example, opposite)
}
