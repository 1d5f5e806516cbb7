package board

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// addRatios sets the ratio test for the column in focus beside the rows.
func (s Scene) addRatios(g *Grid) {
	if s.Ratios == NoRatios || s.Focus.Enter == engine.None || !s.HasRatioTest() {
		return
	}
	g.Columns = append(g.Columns, Column{Align: Left, Var: engine.None, Aside: true})
	var tied []engine.Var // the rows whose ε terms decide
	if d := s.Step.Dictionary(); d.Epsilons() > 0 {
		tied = d.Blocking(s.Focus.Enter)
	}
	title := 0 // the row that holds the column's title: the nearest above the ratios
	for i, row := range g.Rows {
		var c Cell
		if row.Var != engine.None {
			c = s.ratioCell(engine.Move{Enter: s.Focus.Enter, Leave: row.Var}, tied)
		} else if row.Heading || !g.Table {
			title = i
		}
		g.Rows[i].Cells = append(g.Rows[i].Cells, c)
	}
	heading := words("ratio", themes.Muted)
	if !g.Table && s.Ratios == WorkedRatios {
		heading.Text = rich.Format("limit on {}", s.Var(s.Focus.Enter))
	}
	if g.Table || !s.ObjectiveBelow {
		g.Rows[title].Cells[len(g.Columns)-1] = heading
	}
}

// HasRatioTest reports whether the ratio test chooses the row at this step.
func (p Formatter) HasRatioTest() bool {
	return p.Step.Task() == engine.Improve || p.Step.Task() == engine.Finished && p.Step.Stuck() == engine.None
}

func (s Scene) ratioCell(m engine.Move, tied []engine.Var) Cell {
	ratio, limits := s.Step.Dictionary().Ratio(m)
	c := Cell{Text: s.Ratio(m)}
	switch {
	case !limits:
		c = words("none", themes.Muted)
	case len(tied) > 1 && slices.Contains(tied, m.Leave):
		c.Text = s.PerturbedRatio(m)
	case s.Ratios == BareRatios:
		c.Text = s.Number(ratio)
	}
	if m.Leave == s.Focus.Leave {
		c.Role = themes.Leaving
	}
	return c
}

// Ratio writes one row's part of the ratio test, worked out: "100 ÷ 5 = 20".
func (p Formatter) Ratio(m engine.Move) rich.Text {
	d := p.Step.Dictionary()
	ratio, _ := d.Ratio(m)
	return rich.Format("{} = {}", p.Quotient(d.Value(m.Leave), p.Entry(m).Abs()), p.Number(ratio))
}
