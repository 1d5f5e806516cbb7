package explain

import (
	"strconv"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// A Voice speaks about one step.
type Voice struct {
	board.Pen
	dict engine.Dictionary
	std  *engine.Standard
}

// For returns the voice for a pen's step.
func For(p board.Pen) Voice { return Voice{p, p.Step.Dictionary(), p.Step.Standard()} }

// at returns the same voice at another step.
func (v Voice) at(s engine.Step) Voice { return For(v.At(s)) }

var say = rich.Say

// either returns one of two wordings.
func either(first bool, a, b string) rich.Text {
	if first {
		return rich.Words(a)
	}
	return rich.Words(b)
}

// when returns t only if it applies.
func when(applies bool, t rich.Text) rich.Text {
	if applies {
		return t
	}
	return nil
}

func signWord(sign int) rich.Text { return either(sign > 0, "positive", "negative") }

func (v Voice) isMax() bool { return v.dict.Sense() == engine.Max }

// improve is what we want to do to the objective, and worsen its opposite.
func (v Voice) improve() rich.Text { return either(v.isMax(), "raise", "lower") }
func (v Voice) worsen() rich.Text  { return either(v.isMax(), "lower", "raise") }

// improvingSign is the sign that an improving variable shows in this view.
func (v Voice) improvingSign() int { return v.dict.Sense().Sign() * v.CostSign() }

func (v Voice) improving() rich.Text { return signWord(v.improvingSign()) }

// best describes the number that Dantzig's rule looks for.
func (v Voice) best() rich.Text { return either(v.improvingSign() > 0, "largest", "most negative") }

// limiting is the sign that a row shows, in the entering column, if it sets a limit.
func (v Voice) limiting() rich.Text { return signWord(-v.EntrySign()) }

// cost names a number in the objective row.
func (v Voice) cost() rich.Text {
	switch {
	case v.View == board.Dictionary:
		return rich.Words("coefficient")
	case v.View == board.Tableau && v.CostRow == board.ZMinusCX:
		return say("{}-row entry", v.Z())
	case v.View == board.Tableau && v.CostRow == board.CjZj:
		return rich.Cat(rich.Var("c"), rich.Sub("j"), rich.Op(" − "), rich.Var("z"), rich.Sub("j"))
	}
	return rich.Words("reduced cost")
}

// entry names a number in the other rows.
func (v Voice) entry() rich.Text {
	if v.View == board.Revised {
		return say("entry of {}", rich.Var("d"))
	}
	return either(v.View == board.Dictionary, "coefficient", "entry")
}

// pageWord names what this view writes at each step.
func (v Voice) pageWord() string {
	if v.View == board.Dictionary || v.View == board.Tableau {
		return v.View.String()
	}
	return "iteration"
}

// PageNumber returns what this view calls the n'th dictionary: the revised
// method counts its iterations from 1.
func (v Voice) PageNumber(n int) int {
	if v.View == board.Revised {
		return n + 1
	}
	return n
}

// PageName names the n'th dictionary.
func (v Voice) PageName(n int) string { return v.pageWord() + " " + strconv.Itoa(v.PageNumber(n)) }

func (v Voice) page() rich.Text { return rich.Words(v.pageWord()) }

func (v Voice) value() engine.Rat { return v.dict.Objective().Constant() }

// worth writes the objective's value.
func (v Voice) worth() rich.Text { return v.Amount(v.Value()) }

// equation writes the objective row as an equation, whatever the view.
func (v Voice) equation() rich.Text { return say("{} = {}", v.Z(), v.ObjectiveSum()) }

// is writes "x = 3".
func (v Voice) is(x engine.Var, value engine.Rat) rich.Text {
	return say("{} = {}", v.Var(x), v.Number(value))
}

// values writes the present value of each variable.
func (v Voice) values(vars []engine.Var) rich.Text {
	items := make([]rich.Text, len(vars))
	for i, x := range vars[:min(len(vars), rich.Longest)] {
		items[i] = v.is(x, v.dict.Value(x))
	}
	return rich.List(items...)
}

// columns returns the variables of the standard form that have a role.
func (v Voice) columns(role engine.Role) []engine.Var {
	var found []engine.Var
	for j, c := range v.std.Columns {
		if c.Role == role {
			found = append(found, engine.Var(j))
		}
	}
	return found
}

// constraint writes one of the problem's constraints as it was stated.
func (v Voice) constraint(i int) rich.Text {
	p := v.std.Problem
	return v.Within(v.Sum(engine.Rat{}, p.Constraints[i].Terms, board.NamesOf(p)), p.Constraints[i].Interval)
}

func (v Voice) label(i int) rich.Text { return board.Label(v.std.Problem.Constraints[i], i) }

// broken says which of the problem's constraints a point fails, if any does.
func (v Voice) broken(point []engine.Rat) rich.Text {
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
