package tui

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// exact lists in full each number of the board that is in sight and rounded.
func (t *tutorScreen) exact() reply {
	short, whole := t.scene(), t.scene()
	whole.OnScreen = false
	whole.Numbers = board.Fraction
	short.View = short.View.GridView() // a grid gives each number a row and a column to name it by
	whole.View = short.View
	var numbers []rich.Text
	shown, full := short.Board().Grid, whole.Board().Grid
	for i, row := range shown.Rows {
		for j, cell := range row.Cells {
			if cell.Text.IsRounded() {
				number := rich.Cat(rich.Op(cell.Sign), full.Rows[i].Cells[j].Text)
				numbers = append(numbers, rich.Sentences(t.placeOf(row, shown.Columns[j], i).As(themes.Title), number))
			}
		}
	}
	if numbers == nil {
		t.remark = rich.Plain("Every number on the board is exact.")
		return reply{}
	}
	return reply{open: newReader("The rounded numbers, in full", actExact, func(w window) []rich.Line { return w.wrap(w.width, numbers...) })}
}

func (t *tutorScreen) placeOf(row board.Row, column board.Column, index int) rich.Text {
	place := rich.Format("line {}", rich.Int(index+1))
	if row.Var != engine.None || row.Costs {
		place = rich.Format("{} row", t.explainer().RowName(row.Var))
	}
	switch {
	case column.Aside:
		return rich.Format("{}, ratio:", place)
	case column.Var == engine.None || t.step.Kind().IsSetUp():
		return rich.Format("{}:", place)
	}
	return rich.Format("{}, {}:", place, t.formatter().Var(column.Var))
}

func hasRounded(lines []rich.Line) bool {
	return slices.ContainsFunc(lines, func(l rich.Line) bool { return rich.Text(l).IsRounded() })
}
