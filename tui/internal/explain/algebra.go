package explain

import (
	"slices"
	"strings"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// A RowAlgebra is the algebra that a pivot does to one row.
type RowAlgebra struct {
	Row  engine.Var // before the pivot; None is the objective
	Text rich.Text

	// Lines are rows of cells: in a dictionary the two sides of an equation,
	// and in a tableau a label and then numbers.
	Lines [][]rich.Text
}

// The most of a large pivot that is worked out.
const mostWorkedRows, mostWorkedColumns = 30, 12

// Algebra works a pivot out, row by row. The headings are those of a tableau's
// columns. The revised method has no rows of its own, and borrows the tableau's.
func (v Explainer) Algebra(m engine.Move) (headings []rich.Text, rows []RowAlgebra) {
	if v.View == board.Revised {
		v.View = board.Tableau
	}
	after, _ := v.dict.Pivot(m)
	a := algebra{Explainer: v, Move: m, solved: after.Row(m.Enter), after: after}
	first, other := a.solving, a.substituting
	if v.View == board.Tableau {
		all := v.Columns()
		from := max(slices.Index(all, m.Enter)+1-mostWorkedColumns, 0)
		a.columns = all[from:min(from+mostWorkedColumns, len(all))]
		first, other = a.dividing, a.eliminating
		headings = slices.Concat([]rich.Text{nil}, v.Vars(a.columns), []rich.Text{rich.Plain("RHS")})
	}
	rows = []RowAlgebra{first()}
	for _, basic := range v.Rows()[:min(len(v.Rows()), mostWorkedRows)] {
		if basic != m.Leave {
			rows = append(rows, other(basic))
		}
	}
	rows = append(rows, other(engine.None))
	if v.HasM() {
		plain := &rows[len(rows)-1]
		plain.Text = rich.Sentences(say("First without {}:", v.M()), plain.Text)
		_, alone := v.at(v.Step.PenaltyAlone()).Algebra(m)
		penalty := alone[len(alone)-1]
		penalty.Text = rich.Sentences(say("Then the multiples of {}:", v.M()), penalty.Text)
		rows = append(rows, penalty)
	}
	return headings, rows
}

// An algebra is one pivot being worked out.
type algebra struct {
	Explainer
	engine.Move
	solved  engine.Form // the entering variable's new row
	after   engine.Dictionary
	columns []engine.Var // of a tableau
}

func rowOf(d engine.Dictionary, basic engine.Var) engine.Form {
	if basic == engine.None {
		return d.Objective()
	}
	return d.Row(basic)
}

// RowName names a basic variable's row, or the objective's.
func (v Explainer) RowName(basic engine.Var) rich.Text {
	if basic == engine.None {
		return v.ObjectiveName()
	}
	return v.Var(basic)
}

func (a algebra) untouched(basic engine.Var) RowAlgebra {
	return RowAlgebra{Row: basic, Text: say("The {} row has no {} in it, so it stays as it is.", a.RowName(basic), a.Var(a.Enter))}
}

// written writes a multiple of a row that the pivot has made.
func (a algebra) written(f engine.Form, times engine.Rat) rich.Text {
	columns := slices.Clone(a.Columns())
	columns[slices.Index(columns, a.Enter)] = a.Leave
	if a.SortColumns {
		slices.Sort(columns)
	}
	var terms []engine.Term
	for _, x := range columns {
		if f.Sign(x) != 0 {
			terms = append(terms, engine.Term{Var: x, Coef: f.Coef(x).Mul(times)})
		}
	}
	return a.Sum(f.Constant().Mul(times), terms, a.Var)
}

func equals(left, right rich.Text) []rich.Text {
	return []rich.Text{left, rich.Cat(rich.Op("= "), right)}
}

func (a algebra) solving() RowAlgebra {
	old, enter := a.dict.Row(a.Leave), a.Var(a.Enter).As(themes.Entering)
	size := old.Coef(a.Enter).Abs()
	w := RowAlgebra{Row: a.Leave, Text: say("Solve the {} row for {}.", a.Var(a.Leave), enter), Lines: [][]rich.Text{equals(a.Var(a.Leave), a.Form(old))}}
	if !size.Equal(engine.Int(1)) {
		w.Lines = append(w.Lines, equals(a.Multiple(size, enter), a.written(a.solved, size)))
	}
	w.Lines = append(w.Lines, equals(enter, a.written(a.solved, engine.Int(1)).As(themes.Entering)))
	return w
}

func (a algebra) substituting(basic engine.Var) RowAlgebra {
	old, one := rowOf(a.dict, basic), engine.Int(1)
	factor := old.Coef(a.Enter)
	if factor.IsZero() {
		return a.untouched(basic)
	}
	// with writes the old row, with something else for the entering variable's term.
	with := func(term func(first bool) rich.Text) rich.Text {
		sum := when(!old.Constant().IsZero(), a.Number(old.Constant()))
		for _, x := range a.Columns() {
			if x == a.Enter {
				sum = rich.Cat(sum, term(sum == nil))
			} else if old.Sign(x) != 0 {
				sum = rich.Cat(sum, board.Sign(old.Coef(x), sum == nil), a.Multiple(old.Coef(x), a.Var(x)))
			}
		}
		return sum
	}
	bracketed := with(func(first bool) rich.Text {
		return rich.Cat(board.Sign(factor, first), when(!factor.Abs().Equal(one), a.Number(factor.Abs())), a.Tuple(a.written(a.solved, one)).As(themes.Entering))
	})
	expanded := with(func(first bool) rich.Text { return continued(a.written(a.solved, factor), first).As(themes.Entering) })
	return RowAlgebra{basic, say("Put that in for {} in the {} row.", a.Var(a.Enter), a.RowName(basic)), [][]rich.Text{
		equals(a.RowName(basic), bracketed), equals(nil, expanded), equals(nil, a.written(rowOf(a.after, basic), one).As(themes.Changed)),
	}}
}

// continued returns a sum as it reads after other terms, unless it is the first.
func continued(sum rich.Text, first bool) rich.Text {
	if first {
		return sum
	}
	if rest, negative := strings.CutPrefix(sum[0].Text, "−"); negative {
		sum[0].Text = rest
		return rich.Cat(rich.Op(" − "), sum)
	}
	return rich.Cat(rich.Op(" + "), sum)
}

// numbers writes a multiple of a row as the tableau shows it.
func (a algebra) numbers(label rich.Text, basic engine.Var, f engine.Form, times engine.Rat, role themes.Role) []rich.Text {
	sign, value := a.EntrySign(), f.Constant()
	if basic == engine.None {
		if sign = a.CostSign(); a.CostRow != board.ZMinusCX {
			value = value.Neg()
		}
	}
	cells := []rich.Text{label}
	for _, x := range a.columns {
		entry := f.Coef(x).Mul(engine.Int(int64(sign)))
		if x == basic {
			entry = engine.Int(1)
		}
		cells = append(cells, a.Number(entry.Mul(times)).As(role))
	}
	return append(cells, a.Number(value.Mul(times)).As(role))
}

func (a algebra) dividing() RowAlgebra {
	one, element := engine.Int(1), a.Entry(a.Move)
	return RowAlgebra{a.Leave, say("Divide the {} row by the pivot element, {}. It becomes the {} row.", a.Var(a.Leave), a.Number(element), a.Var(a.Enter)), [][]rich.Text{
		a.numbers(say("{} row", a.Var(a.Leave)), a.Leave, a.dict.Row(a.Leave), one, themes.Plain),
		a.numbers(say("new {} row", a.Var(a.Enter)), a.Enter, a.solved, one, themes.Entering),
	}}
}

func (a algebra) eliminating(basic engine.Var) RowAlgebra {
	one, entry, name := engine.Int(1), a.Cost(a.Enter), a.RowName(basic)
	if basic != engine.None {
		entry = a.Entry(engine.Move{Enter: a.Enter, Leave: basic})
	}
	if entry.IsZero() {
		return a.untouched(basic)
	}
	says := say("Add {} times the new {} row to the {} row, to clear its {}.", a.Number(entry.Neg()), a.Var(a.Enter), name, a.Number(entry))
	if basic == engine.None && a.CostRow != board.ZMinusCX {
		says = rich.Sentences(says, say("Its right-hand side is {}.", rich.Cat(rich.Op("−"), name)))
	}
	return RowAlgebra{basic, says, [][]rich.Text{
		a.numbers(say("{} row", name), basic, rowOf(a.dict, basic), one, themes.Plain),
		a.numbers(say("{} × {} row", a.Number(entry.Neg()), a.Var(a.Enter)), a.Enter, a.solved, entry.Neg(), themes.Entering),
		a.numbers(say("new {} row", name), basic, rowOf(a.after, basic), one, themes.Changed),
	}}
}

// InTableau ties the revised method's vectors to the tableau that holds the same numbers.
func (v Explainer) InTableau(enter engine.Var) rich.Text {
	return say("The tableau holds the same numbers, by name: {} is its {} column, and {} its right-hand side.",
		rich.Var("d"), v.Var(enter), rich.Cat(rich.Var("x"), rich.Sup("*"), rich.Sub("B")))
}
