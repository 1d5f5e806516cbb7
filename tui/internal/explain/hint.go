package explain

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Hints go from the idea, by where to look, to the move itself.
type Hints [3]rich.Text

// Hint returns the n'th hint, counting from 1, under its heading.
func (h Hints) Hint(n int) rich.Text {
	heading := [...]string{"Hint 1, the idea:", "Hint 2, where:", "Hint 3, the move:"}[n-1]
	return rich.Sentences(rich.Plain(heading).As(themes.Title), h[n-1])
}

// Hints returns the help for whatever comes next, given the half of a move that
// has been chosen, if any has.
func (v Explainer) Hints(chosen engine.Move) Hints {
	switch task := v.Step.Task(); {
	case task == engine.Proceed:
		return v.proceedHints()
	case task == engine.Repair:
		return v.dualHints(chosen.Leave)
	case task == engine.EnterAuxiliary:
		m := v.Step.Choice()
		return Hints{
			say("A negative value makes this {} infeasible, so the first pivot must lift every row to 0 or more.", v.page()),
			say("One variable raises every row. It has to rise as far as the most negative row needs."),
			say("{} enters and {} leaves, since {} is the lowest value.", v.Var(m.Enter), v.Var(m.Leave), v.Number(v.dict.Value(m.Leave))),
		}
	case task == engine.DriveOut:
		m := v.Step.Choice()
		return Hints{
			say("An artificial variable cannot be dropped while it is basic. At 0, it can leave without moving the point."),
			say("Look along the {} row for a real variable whose {} is not 0. Either sign will do.", v.Var(m.Leave), v.entry()),
			say("{} enters and {} leaves, on {}.", v.Var(m.Enter), v.Var(m.Leave), v.Number(v.Entry(m))),
		}
	case chosen.Enter != engine.None:
		return v.rowHints(chosen.Enter)
	}
	return v.columnHints()
}

func (v Explainer) columnHints() Hints {
	h := Hints{
		say("Every non-basic variable is 0 now. Is there one that would {} {} if it grew?", v.improve(), v.ObjectiveName()),
		say("Look along {} for a {} {}.", v.wording().terms().costs, v.improving(), v.cost()),
	}
	switch m := v.Step.Choice(); {
	case v.Step.Status() == engine.Optimal:
		h[2] = say("There is none, so this {} is optimal.", v.page())
	case v.Step.Status() == engine.Infeasible:
		h[2] = rich.Sentences(say("There is none."), v.infeasible())
	case m.Enter == engine.None:
		h[2] = say("There is no move: the run is over ({}).", rich.Plain(v.Step.Status().String()))
	default:
		h[2] = say("{} enters: {}.", v.Var(m.Enter).As(themes.Entering), v.whyEnters(m.Enter))
	}
	return h
}

func (v Explainer) rowHints(enter engine.Var) Hints {
	where := v.wording().columnName(v, enter)
	h := Hints{
		say("As {} grows, some basic variables fall. None may go below 0, so the first to reach 0 leaves.", v.Var(enter)),
		say("Look down {}. For each {} {}, divide the row's value by its size, and compare.", where, v.limiting(), v.entry()),
		say("No row has a {} {}, so nothing stops {}.", v.limiting(), v.entry(), v.Var(enter)),
	}
	switch m := (engine.Move{Enter: enter, Leave: v.Step.Leaving(enter)}); {
	case v.dict.Gain(enter) <= 0 && v.Step.Phase() == 1:
		h[1] = say("{} does not improve {}, so it can only take the place of an artificial variable at 0.", v.Var(enter), v.ObjectiveName())
		h[2] = say("Choose the row of {}, on a number that is not 0.", v.List(v.Step.BasicArtificials()))
	case m.Leave != engine.None:
		h[2] = say("{} leaves: {}.", v.Var(m.Leave).As(themes.Leaving), v.whyLeaves(m))
	case v.dict.Gain(enter) > 0:
		h[2] = rich.Sentences(h[2], say("The problem is unbounded."))
	}
	return h
}

func (v Explainer) proceedHints() Hints {
	next, _ := v.Step.Next()
	move := v.at(next).Describe(&v.Step)
	switch kind := v.Step.Kind(); {
	case kind.IsSetUp():
		return Hints{
			say("The method needs equations, in variables that cannot be negative, and a feasible start."),
			say("Look at each variable's sign, each row's relation, and whether each row holds at the origin."), move,
		}
	case kind == engine.Restored:
		return Hints{
			say("The objective shows which variable may enter only when it holds no basic variable."),
			say("Compare the variables in the objective with those in the basis."), move,
		}
	}
	if v.std.PhaseOne == engine.DualFirst {
		return Hints{say("Phase I has one job: to make every row non-negative."), say("Look at each row's value."), say("None is negative, so the real objective comes back.")}
	}
	return Hints{
		say("Phase I has one job: to bring every artificial variable to 0."),
		say("Look at the value of {}.", v.ObjectiveName()),
		say("{} = 0, so Phase I is done, and the real objective comes back.", v.ObjectiveName()),
	}
}
