package board

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

func (s Scene) hasDualRatios() bool {
	return s.Step.Task() == engine.Repair && s.Ratios != NoRatios && s.Focus.Leave != engine.None
}

// DualRatio writes one column's part of the dual ratio test, worked out.
func (p Formatter) DualRatio(m engine.Move) rich.Text {
	ratio, _ := p.Step.Dictionary().DualRatio(m)
	return rich.Format("{} = {}", p.Quotient(p.Cost(m.Enter).Abs(), p.Entry(m).Abs()), p.Number(ratio))
}

// addDualRatios sets the dual ratio test for the row in focus under the columns.
func (s Scene) addDualRatios(g *Grid) {
	if !s.hasDualRatios() {
		return
	}
	d := s.Step.Dictionary()
	row := Row{Var: engine.None, Ruled: true, Cells: make([]Cell, len(g.Columns))}
	row.Cells[0] = words("ratio", themes.Muted)
	for j, c := range g.Columns {
		switch ratio, raises := d.DualRatio(engine.Move{Enter: c.Var, Leave: s.Focus.Leave}); {
		case c.Var == engine.None || d.IsBasic(c.Var):
		case !raises:
			row.Cells[j] = words("none", themes.Muted)
		case c.Marked:
			row.Cells[j] = Cell{Text: s.Number(ratio), Role: themes.Entering}
		default:
			row.Cells[j] = Cell{Text: s.Number(ratio)}
		}
	}
	g.Rows = append(g.Rows, row)
}

// dualRatios gives the leaving row of A_B⁻¹A_N, and the ratios that come of it.
func (it iteration) dualRatios() Formula {
	var entries, ratios []rich.Text
	for _, v := range within(it.Columns(), it.Window.Columns) {
		m, ratio := engine.Move{Enter: v, Leave: it.Focus.Leave}, rich.Plain("–")
		if _, raises := it.Step.Dictionary().DualRatio(m); raises {
			ratio = it.Quotient(it.Cost(v).Abs(), it.Entry(m).Abs())
		}
		if v == it.Focus.Enter {
			ratio = rich.Cat(rich.Op("["), ratio, rich.Op("]")).As(themes.Pivot)
		}
		entries, ratios = append(entries, it.Number(it.Entry(m))), append(ratios, ratio)
	}
	return Formula{Parts: []Part{text(rich.Format("The {} row is {}, so the ratios are {}.",
		it.Var(it.Focus.Leave).As(themes.Leaving), RowVector(entries), rich.Join(rich.Plain(", "), ratios...)))}}
}

// Dual returns the scene of the dual dictionary, with the same pivot marked.
func (s Scene) Dual() Scene {
	dual := Scene{Formatter: s.At(s.Step.Transposed()), Focus: engine.Move{Enter: s.Focus.Leave, Leave: s.Focus.Enter}}
	dual.Notation = DefaultNotation()
	dual.Numbers, dual.Objective = s.Numbers, "u"
	if !s.Step.Dictionary().IsNonbasic(s.Focus.Enter) {
		dual.Focus.Leave = engine.None
	}
	return dual
}
