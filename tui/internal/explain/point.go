package explain

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// BasicSolution says how the point is read from the board.
func (v Explainer) BasicSolution() rich.Text {
	return say("To read off the point, set every non-basic variable to 0. Each basic one is then {}: {}. Put into the problem, that gives:",
		v.wording().terms().basicValue, rich.Join(rich.Plain(", "), v.Solution(len(v.std.Columns) + len(v.std.Parts) + 1)[1:]...))
}

// CheckSolution puts the point into the objective and into each constraint.
func (v Explainer) CheckSolution() []rich.Text {
	p, point := v.std.Problem, v.Step.Point()
	worked := func(constant engine.Rat, terms []engine.Term) rich.Text {
		total := engine.Objective{Constant: constant, Terms: terms}.Value(point)
		if len(terms) == 0 || len(terms) > rich.MaxListed {
			return v.Number(total)
		}
		sum := when(!constant.IsZero(), v.Number(constant))
		for _, t := range terms {
			sum = rich.Cat(sum, board.Sign(t.Coef, sum == nil), v.Product(t.Coef.Abs(), point[t.Var]))
		}
		return say("{} = {}", sum, v.Number(total))
	}
	lines := []rich.Text{say("{} = {}", v.OriginalObjectiveName(), worked(p.Objective.Constant, p.Objective.Terms)).As(themes.Objective)}
	for i, c := range p.Constraints {
		left, mark := c.Value(point), verdict("✓", themes.Good)
		if !c.Contains(left) {
			mark = verdict("✗ broken", themes.Bad)
		} else if left.Equal(c.Side()) {
			mark = verdict("✓ tight", themes.Good)
		}
		lines = append(lines, say("{} {}  {}", v.label(i).As(themes.Muted), v.Within(worked(engine.Rat{}, c.Terms), c.Interval), mark))
	}
	return lines
}

// AllBases introduces the list of every basic solution.
func (v Explainer) AllBases(all []engine.BasicSolution, visited int) rich.Text {
	feasible := 0
	for _, b := range all {
		if b.IsFeasible() {
			feasible++
		}
	}
	return say("If there is an optimum, it is at a feasible basis. So one could try them all: here {}, with {} feasible. "+
		"That always ends, but the count grows exponentially. The simplex method moves only to one that is as good as the last. This run has been at {}: ● marks each, by {}.",
		rich.Count(len(all), "choice"), rich.Int(feasible), rich.Int(visited), v.page())
}
