package board

import (
	"slices"
	"strconv"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// dictionaryView writes each basic variable in terms of the non-basic ones:
//
//	 z =      3x + 2y
//	s₁ = 16 − 4x − 2y
//	s₂ =  8 −  x − 2y
type dictionaryView struct{}

func (dictionaryView) String() string { return "dictionary" }

func (dictionaryView) Traits() Traits { return Traits{SolvedForBasic: true} }

func (v dictionaryView) GridView() View { return v }

func (dictionaryView) rows(f Formatter) []engine.Var { return f.Step.Dictionary().Basis() }

// columns gives the leaving variable the entering one's column, unless the notation sorts them.
func (dictionaryView) columns(f Formatter) []engine.Var {
	nonbasic := f.Step.Dictionary().Nonbasic()
	if f.SortColumns {
		return inSubscriptOrder(nonbasic)
	}
	return nonbasic
}

func (dictionaryView) objectiveSigns(CostRow) (costs, value int) { return +1, +1 }

func (dictionaryView) fit(s Scene, frame Frame) ([]rich.Line, Window) { return s.fitGrid(frame) }

func (dictionaryView) layOut(s Scene) Board {
	if !s.Verb {
		return s.gridBoard(s.dictionary())
	}
	// Written as a problem, with "maximize" and "subject to", it ends with x ≥ 0.
	return s.gridBoard(s.dictionary(), s.allNonNegative(s.Vars(allVariables(s.Step.Dictionary()))))
}

// dictionary lays out the rows as basic = constant + terms.
func (s Scene) dictionary() Grid {
	d, vars := s.Step.Dictionary(), within(s.Columns(), s.Window.Columns)
	g := Grid{Columns: []Column{column(Right), column(Left), column(Right)}}
	constants := len(g.Columns) - 1
	g.Columns[constants].Values = true
	for _, v := range vars {
		g.Columns = append(g.Columns, s.variableColumn(Signed, v))
	}

	objective := s.equation(Cell{Text: s.ObjectiveName(), Role: themes.Objective}, engine.None, vars)
	var rows []Row
	for _, v := range within(s.Rows(), s.Window.Rows) {
		rows = append(rows, s.equation(s.basicName(v), v, vars))
	}
	if s.Verb {
		objective.Cells[0], objective.Cells[1] = words(verb(d.Sense()), themes.Objective), Cell{}
		if len(rows) > 0 {
			rows[0].Before = rich.Plain("subject to").As(themes.Muted)
		}
	}
	g.Rows = s.withObjective([]Row{objective}, rows)
	s.addEpsilons(&g, constants)
	return g
}

func verb(sense engine.Sense) string { return sense.String() + "imize" }

// equation lays out one row, which is the objective's if basic is None.
func (s Scene) equation(name Cell, basic engine.Var, vars []engine.Var) Row {
	value, coefficient := s.Value(), s.reduced
	if f := s.Step.Dictionary().Row(basic); basic != engine.None {
		value, coefficient = Amount{Plain: f.Constant()}, func(v engine.Var) Amount { return Amount{Plain: f.Coef(v)} }
	}
	row := Row{Var: basic, Costs: basic == engine.None, Marked: basic != engine.None && basic == s.Focus.Leave}
	var constant Cell
	written := value.Sign() != 0 || s.Zeros == ZerosEverywhere || basic != engine.None && (s.Zeros == ZerosInRows || s.Step.Dictionary().Epsilons() > 0) ||
		!slices.ContainsFunc(vars, func(v engine.Var) bool { return coefficient(v).Sign() != 0 })
	if written {
		constant = s.marked(Cell{Text: s.Amount(value)}, engine.Move{Enter: engine.None, Leave: basic})
	}
	row.Cells = []Cell{name, {Text: rich.Op("=")}, constant}
	for _, v := range vars {
		term := s.amountTerm(coefficient(v), s.Var(v), !written)
		written = written || term.Text != nil
		row.Cells = append(row.Cells, s.marked(term, engine.Move{Enter: v, Leave: basic}))
	}
	return row
}

// Term is the cell for a times a name, which is empty if a is zero.
func (p Formatter) Term(a engine.Rat, name rich.Text, first bool) Cell {
	switch {
	case a.IsZero():
		return Cell{}
	case first:
		return Cell{Text: rich.Cat(Sign(a, true), p.Multiple(a, name))}
	case a.Sign() < 0:
		return Cell{Sign: "−", Text: p.Multiple(a, name)}
	}
	return Cell{Sign: "+", Text: p.Multiple(a, name)}
}

// indexSets lists the basic variables by row and the others by subscript.
func (p Formatter) indexSets() rich.Text {
	nonbasic := slices.Sorted(slices.Values(p.Step.Dictionary().Nonbasic()))
	return rich.Format("{} = {} and {} = {}", rich.Var("B"), p.Set(p.Rows()), rich.Var("N"), p.Set(nonbasic))
}

// Set writes {1, 4, 6} if the variables are all numbered x's, and otherwise
// their names.
func (p Formatter) Set(vars []engine.Var) rich.Text {
	numbered := p.isNumbered()
	const most = 2 * mostTerms
	items := p.Vars(vars[:min(len(vars), most)])
	for i := 0; numbered && i < len(items); i++ {
		items[i] = rich.Op(p.Step.Name(vars[i])[1:])
	}
	if len(vars) > most {
		items = append(items, rich.Plain(strconv.Itoa(len(vars)-most)+" more"))
	}
	return rich.Cat(rich.Op("{"), rich.Join(rich.Op(", "), items...), rich.Op("}"))
}

// isNumbered reports whether every variable is an x with a subscript, so that
// the subscript alone can stand for it.
func (p Formatter) isNumbered() bool {
	d := p.Step.Dictionary()
	for v, c := range p.Step.Standard().Columns {
		isGone := c.Role == engine.Artificial && !d.IsBasic(engine.Var(v)) && !d.IsNonbasic(engine.Var(v))
		if stem, subscript := rich.SplitName(c.Name); !isGone && (stem != "x" || subscript == "") {
			return false
		}
	}
	return true
}
