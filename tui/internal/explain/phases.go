package explain

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// This file explains the search for a feasible basis: Phase I or Big-M, and the change to Phase II.

// PhaseName returns "Phase I" or "Phase II", or "" in a run of one phase.
func (e Explainer) PhaseName() string {
	switch {
	case e.std.Auxiliary == nil:
		return ""
	case e.Step.Phase() == 1:
		return "Phase I"
	}
	return "Phase II"
}

// PhaseGoal says what the phase optimizes, and nothing of how far it has got.
func (e Explainer) PhaseGoal() rich.Text {
	verb := either(e.isMax(), "maximize", "minimize")
	if phase := e.PhaseName(); phase != "" {
		return say("{}: {} {}.", rich.Plain(phase), verb, e.ObjectiveName())
	}
	return say("The aim is to {} {}.", verb, e.ObjectiveName())
}

// PhaseOneNeed says whether the problem needs Phase I, and why.
func (e Explainer) PhaseOneNeed() (needed bool, why rich.Text) {
	if e.std.Auxiliary == nil {
		return false, say("Every row has a slack and holds at the origin, so the slacks are a feasible basis, and Phase I is not needed.")
	}
	if violation := e.originViolation(); violation != nil {
		return true, say("The origin {}. So the slacks are no feasible basis, and Phase I must find one.", violation)
	}
	return true, say("Not every row has a slack that can start in the basis, so Phase I must find a start.")
}

// PhaseOneObjective gives Phase I's objective before any substitution.
func (e Explainer) PhaseOneObjective() rich.Text {
	return say("Here it is, with {} = {}.", e.ObjectiveName(), e.Sum(engine.Rat{}, e.std.Auxiliary.Objective.Terms, e.Var))
}

// UnitBasisOffer says that a key skips Phase I, if the equations already contain a feasible basis.
func (e Explainer) UnitBasisOffer(key rich.Text) rich.Text {
	basis := e.Step.UnitBasis()
	if len(basis) == 0 {
		return nil
	}
	return say("But {} already have unit columns: {} starts from that basis, with no Phase I.",
		rich.List(varTexts(basis)...), key)
}

// describeArtificials describes the problem that Phase I or Big-M solves.
func (e Explainer) describeArtificials() rich.Text {
	artificials := e.varsWithRole(engine.Artificial)
	goal := say("{} {} = {}",
		either(e.Step.Form().Sense == engine.Max, "maximizes", "minimizes"), e.ObjectiveName(), e.PhaseObjectiveSum())
	switch e.std.PhaseOne {
	case engine.BigM:
		return say("Add an artificial variable to each row that has no slack to start with: {}. "+
			"Each must end at 0, so the objective charges {} a unit for it, where {} is larger than any number.",
			e.List(artificials), e.M(), e.M())
	case engine.DualFirst:
		return say("Dual pivots can make the rows feasible, if no variable improves the objective. So Phase I sets the real one aside, and {}.",
			goal)
	case engine.Single:
		auxiliary := e.Var(artificials[0])
		return say("Subtract one auxiliary variable, {}, from every row: when it is large enough, they all hold. "+
			"The real rows hold only when {} = 0, so Phase I {}.",
			auxiliary, auxiliary, goal)
	}
	rows := either(e.std.PhaseOne == engine.All, "every row", "each row that has no slack to start with")
	return say("Add an artificial variable to {}: {}. Unlike a slack, it measures how far its row is from holding, and must end at 0. So Phase I {}.",
		rows, e.List(artificials), goal)
}

// phaseOneStatus says whether Phase I is done, or what remains. It may return nil.
func (e Explainer) phaseOneStatus() rich.Text {
	task := e.Step.Task()
	done := styled("Phase I is done:", themes.Good)
	if e.std.PhaseOne == engine.DualFirst { // it has no artificial variables
		return when(task == engine.Proceed, say("{} no row is negative, so the point {} is feasible.", done, e.Point()))
	}
	basic := e.Step.BasicArtificials()
	switch {
	case task == engine.DriveOut:
		return say("{} = 0, so the problem is feasible. But {} is still basic, at 0, and must be driven out before it can be dropped.",
			e.ObjectiveName(), e.Var(basic[0]))
	case task == engine.Proceed && len(basic) > 0:
		return say("{} = 0, so the problem is feasible. {} is still basic, and no real variable in its row can replace it: that row is redundant.",
			e.ObjectiveName(), e.Var(basic[0]))
	case task == engine.Proceed:
		return say("{} {} = 0, so the point {} meets the real constraints.", done, e.ObjectiveName(), e.Point())
	case task == engine.Improve && !e.plainValue().IsZero():
		return e.artificialsRemain()
	}
	return nil
}

// artificialsRemain says that the point is infeasible while an artificial variable is positive.
func (e Explainer) artificialsRemain() rich.Text {
	return say("While {}, the point is not feasible for the real problem.", e.valueList(e.positiveArtificials()))
}

// describeRedundantRow says why a row was dropped at the end of Phase I.
func (e Explainer) describeRedundantRow() rich.Text {
	artificial := e.Step.Move().Leave
	return say("The row of {} held no real variable, so it said only 0 = 0. Constraint {} follows from the others, and is dropped.",
		e.Var(artificial), e.RowLabel(e.std.Columns[artificial].Row))
}

// describeRestoredObjective says that the original objective replaces Phase I's.
func (e Explainer) describeRestoredObjective() rich.Text {
	opening := rich.Plain("Bring")
	if artificials := e.varsWithRole(engine.Artificial); len(artificials) > 0 {
		opening = rich.Concat(say("Drop {}, and ", e.List(artificials)), rich.Plain("bring"))
	}
	p := e.std.Problem
	objective := e.Sum(p.Objective.Constant, p.Objective.Terms, board.NamesOf(p))
	return rich.Sentences(
		say("{} back the real objective, {} = {}.", opening, e.ObjectiveName(), objective),
		e.wording().restoredObjective(e))
}
