package explain

import (
	"strconv"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// An Explainer speaks about one step.
type Explainer struct {
	board.Formatter
	dict engine.Dictionary
	std  *engine.Standard
}

// For returns the explainer for a formatter's step.
func For(p board.Formatter) Explainer { return Explainer{p, p.Step.Dictionary(), p.Step.Standard()} }

// at returns the same explainer at another step.
func (v Explainer) at(s engine.Step) Explainer { return For(v.At(s)) }

var say = rich.Format

// either returns one of two wordings.
func either(first bool, a, b string) rich.Text {
	if first {
		return rich.Plain(a)
	}
	return rich.Plain(b)
}

// when returns t only if it applies.
func when(applies bool, t rich.Text) rich.Text {
	if applies {
		return t
	}
	return nil
}

// withIsOrAre adds the verb that agrees with a list of n items.
func withIsOrAre(list rich.Text, n int) rich.Text {
	return rich.Cat(list, either(n == 1, " is", " are"))
}

func signWord(sign int) rich.Text { return either(sign > 0, "positive", "negative") }

func (v Explainer) isMax() bool { return v.dict.Sense() == engine.Max }

// improve is what we want to do to the objective, and worsen its opposite.
func (v Explainer) improve() rich.Text { return either(v.isMax(), "raise", "lower") }
func (v Explainer) worsen() rich.Text  { return either(v.isMax(), "lower", "raise") }

// improvingSign is the sign that an improving variable shows in this view.
func (v Explainer) improvingSign() int { return v.dict.Sense().Sign() * v.CostSign() }

func (v Explainer) improving() rich.Text { return signWord(v.improvingSign()) }

// best describes the number that Dantzig's rule looks for.
func (v Explainer) best() rich.Text { return either(v.improvingSign() > 0, "largest", "most negative") }

// limiting is the sign that a row shows, in the entering column, if it sets a limit.
func (v Explainer) limiting() rich.Text { return signWord(-v.EntrySign()) }

// cost names a number in the objective row.
func (v Explainer) cost() rich.Text { return v.wording().costName(v) }

// entry names a number in the other rows.
func (v Explainer) entry() rich.Text { return v.wording().terms().columnEntry }

// pageWord names what this view writes at each step.
func (v Explainer) pageWord() string { return v.wording().terms().step }

// StepNumber returns the number that this view gives to the n'th dictionary, counted from 0.
func (v Explainer) StepNumber(n int) int { return n + v.wording().terms().firstNumber }

// StepName names the n'th dictionary.
func (v Explainer) StepName(n int) string { return v.pageWord() + " " + strconv.Itoa(v.StepNumber(n)) }

func (v Explainer) page() rich.Text { return rich.Plain(v.pageWord()) }

func (v Explainer) value() engine.Rat { return v.dict.Objective().Constant() }

// worth writes the objective's value.
func (v Explainer) worth() rich.Text { return v.Amount(v.Value()) }

// equation writes the objective row as an equation, whatever the view.
func (v Explainer) equation() rich.Text { return say("{} = {}", v.ObjectiveName(), v.ObjectiveSum()) }

// is writes "x = 3".
func (v Explainer) is(x engine.Var, value engine.Rat) rich.Text {
	return say("{} = {}", v.Var(x), v.Number(value))
}

// values writes the present value of each variable.
func (v Explainer) values(vars []engine.Var) rich.Text {
	items := make([]rich.Text, len(vars))
	for i, x := range vars[:min(len(vars), rich.MaxListed)] {
		items[i] = v.is(x, v.dict.Value(x))
	}
	return rich.List(items...)
}

// columns returns the variables of the standard form that have a role.
func (v Explainer) columns(role engine.Role) []engine.Var {
	var found []engine.Var
	for j, c := range v.std.Columns {
		if c.Role == role {
			found = append(found, engine.Var(j))
		}
	}
	return found
}

// constraint writes one of the problem's constraints as it was stated.
func (v Explainer) constraint(i int) rich.Text {
	p := v.std.Problem
	return v.Within(v.Sum(engine.Rat{}, p.Constraints[i].Terms, board.NamesOf(p)), p.Constraints[i].Interval)
}

func (v Explainer) label(i int) rich.Text { return board.Label(v.std.Problem.Constraints[i], i) }

// broken says which of the problem's constraints a point fails, if any does.
func (v Explainer) broken(point []engine.Rat) rich.Text {
	for i, c := range v.std.Problem.Constraints {
		if left := c.Value(point); !c.Contains(left) {
			return say("breaks {}: its left side is {}", v.constraint(i), v.Number(left))
		}
	}
	for j, x := range v.std.Problem.Variables {
		if !x.Contains(point[j]) {
			return say("breaks {}", v.Within(rich.Var(x.Name), x.Interval))
		}
	}
	return nil
}
