package explain

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Hints are three hints, each more specific than the last.
type Hints [3]rich.Text

// The places in Hints.
const (
	hintIdea  = iota // the principle
	hintWhere        // where on the board to look
	hintMove         // the answer
)

var hintHeadings = [...]string{hintIdea: "Hint 1, the idea:", hintWhere: "Hint 2, where:", hintMove: "Hint 3, the move:"}

// Hint returns the n'th hint, counting from 1, after its heading.
func (h Hints) Hint(n int) rich.Text {
	return rich.Sentences(styled(hintHeadings[n-1], themes.Title), h[n-1])
}

// Hints returns the hints for the student's next decision, given the half of a
// move that has been chosen, if any has.
func (e Explainer) Hints(chosen engine.Move) Hints {
	task := e.Step.Task()
	switch {
	case task == engine.Proceed:
		return e.proceedHints()
	case task == engine.Repair && chosen.Leave == engine.None:
		return e.dualLeavingHints()
	case task == engine.Repair:
		return e.dualEnteringHints(chosen.Leave)
	case task == engine.EnterAuxiliary:
		return e.auxiliaryHints()
	case task == engine.DriveOut:
		return e.driveOutHints()
	case chosen.Enter != engine.None:
		return e.leavingHints(chosen.Enter)
	}
	return e.enteringHints()
}

// enteringHints are for the optimality test and the choice of the entering variable.
func (e Explainer) enteringHints() Hints {
	h := Hints{
		hintIdea: say("Every non-basic variable is 0 now. Is there one that would {} {} if it grew?",
			e.improveVerb(), e.ObjectiveName()),
		hintWhere: say("Look along {} for a {} {}.", e.wording().terms().costs, e.improvingSignWord(), e.costNoun()),
	}
	enter := e.Step.Choice().Enter
	switch {
	case e.Step.Status() == engine.Optimal:
		h[hintMove] = say("There is none, so this {} is optimal.", e.stepNoun())
	case e.Step.Status() == engine.Infeasible:
		h[hintMove] = rich.Sentences(say("There is none."), e.infeasibleVerdict())
	case enter == engine.None:
		h[hintMove] = say("There is no move: the run is over ({}).", rich.Plain(e.Step.Status().String()))
	default:
		h[hintMove] = say("{} enters: {}.", e.enteringVar(enter), e.whyEnters(enter))
	}
	return h
}

// leavingHints are for the minimum ratio test.
func (e Explainer) leavingHints(enter engine.Var) Hints {
	h := Hints{
		hintIdea: say("As {} grows, some basic variables fall. None may go below 0, so the first to reach 0 leaves.",
			e.Var(enter)),
		hintWhere: say("Look down {}. For each {} {}, divide the row's value by its size, and compare.",
			e.wording().columnName(e, enter), e.ratioSignWord(), e.entryNoun()),
	}
	m := engine.Move{Enter: enter, Leave: e.Step.Leaving(enter)}
	improves := e.dict.Gain(enter) > 0
	switch {
	case !improves && e.Step.Phase() == 1:
		h[hintWhere] = say("{} does not improve {}, so it can only take the place of an artificial variable at 0.",
			e.Var(enter), e.ObjectiveName())
		h[hintMove] = say("Choose the row of {}, on a number that is not 0.", e.List(e.Step.BasicArtificials()))
	case m.Leave != engine.None:
		h[hintMove] = say("{} leaves: {}.", e.leavingVar(m.Leave), e.whyLeaves(m))
	default:
		h[hintMove] = rich.Sentences(
			say("No row has a {} {}, so nothing stops {}.", e.ratioSignWord(), e.entryNoun(), e.Var(enter)),
			when(improves, say("The problem is unbounded.")))
	}
	return h
}

// auxiliaryHints are for the first pivot of a Phase I with a single auxiliary variable.
func (e Explainer) auxiliaryHints() Hints {
	m := e.Step.Choice()
	return Hints{
		hintIdea: say("A negative value makes this {} infeasible, so the first pivot must lift every row to 0 or more.",
			e.stepNoun()),
		hintWhere: say("One variable raises every row. It has to rise as far as the most negative row needs."),
		hintMove: say("{} enters and {} leaves, since {} is the lowest value.",
			e.Var(m.Enter), e.Var(m.Leave), e.Number(e.dict.Value(m.Leave))),
	}
}

// driveOutHints are for an artificial variable that is still basic, at 0, at the end of Phase I.
func (e Explainer) driveOutHints() Hints {
	m := e.Step.Choice()
	return Hints{
		hintIdea: say("An artificial variable cannot be dropped while it is basic. At 0, it can leave without moving the point."),
		hintWhere: say("Look along the {} row for a real variable whose {} is not 0. Either sign will do.",
			e.Var(m.Leave), e.entryNoun()),
		hintMove: say("{} enters and {} leaves, on {}.", e.Var(m.Enter), e.Var(m.Leave), e.Number(e.Entry(m))),
	}
}

// dualLeavingHints are for the first half of a dual pivot.
func (e Explainer) dualLeavingHints() Hints {
	leave := e.Step.Choice().Leave
	return Hints{
		hintIdea:  say("The objective row is already as it should be at an optimum. What is wrong is that a variable is negative."),
		hintWhere: say("Look down the values of the basic variables."),
		hintMove:  say("{} leaves: {}.", e.leavingVar(leave), e.whyDualLeaves(leave)),
	}
}

// dualEnteringHints are for the dual ratio test.
func (e Explainer) dualEnteringHints(leave engine.Var) Hints {
	m := engine.Move{Enter: e.Step.Entering(leave), Leave: leave}
	return Hints{
		hintIdea: say("The entering variable must raise {} to 0, and leave no {} {}.",
			e.Var(leave), e.costNoun(), e.improvingSignWord()),
		hintWhere: say("Look along the {} row. For each {} {}, divide the size of the column's {} by its size.",
			e.Var(leave), e.dualRatioSignWord(), e.rowEntryNoun(), e.costNoun()),
		hintMove: say("{} enters: {}.", e.enteringVar(m.Enter), e.whyDualEnters(m)),
	}
}

// proceedHints are for a step with no pivot to choose: the set-up, the end of
// Phase I, and the start of Phase II.
func (e Explainer) proceedHints() Hints {
	switch {
	case e.Step.Kind().IsSetUp():
		return Hints{
			hintIdea:  say("The method needs equations, in variables that cannot be negative, and a feasible start."),
			hintWhere: say("Look at each variable's sign, each row's relation, and whether each row holds at the origin."),
			hintMove:  e.describeNext(),
		}
	case e.Step.Kind() == engine.Restored:
		return Hints{
			hintIdea:  say("The objective shows which variable may enter only when it holds no basic variable."),
			hintWhere: say("Compare the variables in the objective with those in the basis."),
			hintMove:  e.describeNext(),
		}
	case e.std.PhaseOne == engine.DualFirst:
		return Hints{
			hintIdea:  say("Phase I has one job: to make every row non-negative."),
			hintWhere: say("Look at each row's value."),
			hintMove:  say("None is negative, so the real objective comes back."),
		}
	}
	return Hints{
		hintIdea:  say("Phase I has one job: to bring every artificial variable to 0."),
		hintWhere: say("Look at the value of {}.", e.ObjectiveName()),
		hintMove:  say("{} = 0, so Phase I is done, and the real objective comes back.", e.ObjectiveName()),
	}
}

// describeNext describes the step after this one.
func (e Explainer) describeNext() rich.Text {
	next, _ := e.Step.Next()
	return e.at(next).Describe(&e.Step)
}
