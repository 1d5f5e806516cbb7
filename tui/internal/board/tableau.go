package board

import (
	"fmt"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// tableauView writes the equations as a table, with every variable on the left:
//
//	BV │  x   y  s₁  s₂ │ RHS
//	 z │ −3  −2   0   0 │   0
//	s₁ │  4   2   1   0 │  16
//	s₂ │  1   2   0   1 │   8
type tableauView struct{}

func (tableauView) String() string { return "tableau" }

func (tableauView) Traits() Traits { return Traits{} }

func (v tableauView) GridView() View { return v }

func (tableauView) rows(f Formatter) []engine.Var { return f.Step.Dictionary().Basis() }

func (tableauView) columns(f Formatter) []engine.Var { return allVariables(f.Step.Dictionary()) }

func (tableauView) objectiveSigns(row CostRow) (costs, value int) {
	switch row {
	case ZMinusCX:
		return -1, +1
	case ReducedCosts:
		return +1, -1
	}
	return +1, +1
}

func (tableauView) fit(s Scene, frame Frame) ([]rich.Line, Window) { return s.fitGrid(frame) }

func (tableauView) layOut(s Scene) Board { return s.gridBoard(s.tableau()) }

// A line is one row of a tableau, before the notation puts its bands in order.
type line struct {
	row   Row
	cells [Values + 1]Cell // by band, but for Entries
	entry func(engine.Var) Cell
}

// tableau lays out the equations with every variable on the left.
func (s Scene) tableau() Grid {
	vars := within(s.Columns(), s.Window.Columns)
	g, values := Grid{Table: true}, 0
	for i, h := range s.Bands {
		first := len(g.Columns)
		if h.Band == Values {
			values = first
		}
		if h.Band != Entries {
			g.Columns = append(g.Columns, Column{Var: engine.None, Values: h.Band == Values})
		}
		for k := 0; h.Band == Entries && k < len(vars); k++ {
			g.Columns = append(g.Columns, s.variableColumn(Right, vars[k]))
		}
		if i > 0 && first < len(g.Columns) && (isBody(h.Band) != isBody(s.Bands[i-1].Band) || h.Band == Values) {
			g.Columns[first].Ruled = true
		}
	}
	arranged := func(lines ...line) (rows []Row) {
		for _, l := range lines {
			rows = append(rows, s.arranged(l, vars))
		}
		return rows
	}

	var body []line
	for i, v := range within(s.Rows(), s.Window.Rows) {
		body = append(body, s.basicLine(v, s.Window.Rows.From+i))
	}
	head, objective := []line{s.headingLine()}, []line{s.objectiveLine()}
	if s.CostRow == CjZj {
		head, objective = append([]line{s.costLine()}, head...), append([]line{s.zjLine()}, objective...)
		for i := 0; s.Step.Kind() == engine.Restored && i < len(objective); i++ { // yet to be worked out from the new costs
			objective[i].cells[Values], objective[i].entry = Cell{}, func(engine.Var) Cell { return Cell{} }
		}
	}
	rows := s.withObjective(arranged(objective...), arranged(body...))
	rows[0].Ruled = true
	g.Rows = append(arranged(head...), rows...)
	s.addEpsilons(&g, values)
	return g
}

func isBody(b Band) bool { return b == Entries || b == ObjectiveColumn }

func (s Scene) arranged(l line, vars []engine.Var) Row {
	for _, h := range s.Bands {
		if h.Band != Entries {
			l.row.Cells = append(l.row.Cells, l.cells[h.Band])
			continue
		}
		for _, v := range vars {
			l.row.Cells = append(l.row.Cells, l.entry(v))
		}
	}
	return l.row
}

func (s Scene) headingLine() line {
	l := line{row: Row{Var: engine.None, Heading: true}}
	for _, h := range s.Bands {
		l.cells[h.Band] = words(h.Title, themes.Muted)
	}
	l.cells[ObjectiveColumn] = Cell{Text: s.ObjectiveName()}
	l.cells[BasisCosts] = Cell{Text: rich.Cat(rich.Var("c"), rich.Sub("B")), Role: themes.Muted}
	l.entry = func(v engine.Var) Cell {
		if v == s.Focus.Enter {
			return Cell{Text: s.Var(v), Role: themes.Entering}
		}
		return Cell{Text: s.Var(v)}
	}
	return l
}

// entryCell is a number in the body, where the notation may leave zeros blank.
func (s Scene) entryCell(x Amount, at engine.Move) Cell {
	c := Cell{Text: s.Amount(x)}
	if x.Sign() == 0 && s.BlankZeros {
		c.Text = nil
	}
	if c = s.marked(c, at); s.Step.Kind() != engine.Restored && s.Step.Dictionary().IsBasic(at.Enter) {
		c.Role = themes.Muted // a unit column holds no news
	}
	return c
}

func (s Scene) basicLine(v engine.Var, index int) line {
	l := line{row: Row{Var: v, Marked: v == s.Focus.Leave}}
	l.cells[BasisNames] = s.basicName(v)
	l.cells[BasisCosts] = Cell{Text: s.posedCost(v), Role: themes.Muted}
	l.cells[RowNumbers] = words(fmt.Sprintf(s.RowNumber, index+1), themes.Muted)
	l.cells[ObjectiveColumn] = Cell{Text: s.Number(engine.Rat{}), Role: themes.Muted}
	l.cells[Values] = s.marked(Cell{Text: s.Number(s.Step.Dictionary().Value(v))}, engine.Move{Enter: engine.None, Leave: v})
	l.entry = func(column engine.Var) Cell {
		at := engine.Move{Enter: column, Leave: v}
		return s.entryCell(Amount{Plain: s.Entry(at)}, at)
	}
	return l
}

func (s Scene) objectiveLine() line {
	l := line{row: Row{Var: engine.None, Costs: true}}
	name, value := s.ObjectiveName(), s.Amount(s.Value())
	switch s.CostRow {
	case ReducedCosts:
		name, value = rich.Cat(rich.Op("−"), name), s.Amount(s.Value().times(-1))
	case CjZj:
		name, value = rich.Format("{} − {}", indexed("c"), indexed("z")), nil
	}
	l.cells[BasisNames] = Cell{Text: name, Role: themes.Objective}
	l.cells[RowNumbers] = words(fmt.Sprintf(s.RowNumber, 0), themes.Muted)
	l.cells[ObjectiveColumn] = Cell{Text: s.Number(engine.Int(1)), Role: themes.Muted}
	l.cells[Values] = Cell{Text: value, Role: themes.Objective}
	l.entry = func(v engine.Var) Cell { return s.entryCell(s.FullCost(v), engine.Move{Enter: v, Leave: engine.None}) }
	return l
}

func indexed(letter string) rich.Text { return rich.Cat(rich.Var(letter), rich.Sub("j")) }

// posedCost writes v's cost in the phase's objective as it was posed.
func (p Formatter) posedCost(v engine.Var) rich.Text { return p.Amount(p.posed(v)) }

func (s Scene) costLine() line {
	l := line{row: Row{Var: engine.None, Heading: true}}
	l.cells[BasisNames] = Cell{Text: indexed("c"), Role: themes.Muted}
	l.entry = func(v engine.Var) Cell { return Cell{Text: s.posedCost(v), Role: themes.Muted} }
	return l
}

// zjLine holds zⱼ = Σ c_B · column, which is cⱼ less the reduced cost.
func (s Scene) zjLine() line {
	l := line{row: Row{Var: engine.None}}
	l.cells[BasisNames] = Cell{Text: indexed("z"), Role: themes.Muted}
	l.cells[Values] = Cell{Text: s.Amount(s.Value()), Role: themes.Objective}
	l.entry = func(v engine.Var) Cell {
		return Cell{Text: s.Amount(s.posed(v).Minus(s.reduced(v))), Role: themes.Muted}
	}
	return l
}
