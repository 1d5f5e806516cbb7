package board

import (
	"slices"
	"strings"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// gutter is the room at the left for the mark on the leaving row.
const gutter = 2

// A Drawing is a board spelled out for a terminal, and measured.
type Drawing struct {
	Board
	glyphs themes.Glyphs
	cells  [][]rich.Line
	widths []int // of each column's text
	tight  bool  // no room is spent on air
}

// Draw spells the board out.
func (b Board) Draw(g themes.Glyphs) Drawing {
	d := Drawing{Board: b, glyphs: g, widths: make([]int, len(b.Grid.Columns))}
	for _, row := range b.Grid.Rows {
		cells := make([]rich.Line, len(row.Cells))
		for j, c := range row.Cells {
			if c.Boxed && c.Text == nil {
				c.Text = rich.Plain("0")
			}
			cells[j] = c.Text.As(c.Role).Line(g)
			d.widths[j] = max(d.widths[j], cells[j].Width())
		}
		d.cells = append(d.cells, cells)
	}
	for j, c := range b.Grid.Columns {
		if c.Var != engine.None && (b.Grid.Table || d.widths[j] == 0) {
			d.widths[j] = max(d.widths[j], 2) // even an empty column can be chosen
		}
	}
	return d
}

// Widths returns the width of each column, but for those beside the rows.
func (d Drawing) Widths() []int {
	end := slices.IndexFunc(d.Grid.Columns, func(c Column) bool { return c.Aside })
	if end < 0 {
		end = len(d.widths)
	}
	return slices.Clone(d.widths[:end])
}

// Widened returns d with columns at least this wide, so that they can stay put
// from step to step.
func (d Drawing) Widened(least []int) Drawing {
	d.widths = slices.Clone(d.widths)
	for j, w := range least[:min(len(least), len(d.Widths()))] {
		d.widths[j] = max(d.widths[j], w)
	}
	return d
}

// margins returns the room that column j takes before and after its text. One
// space on each side holds the brackets of the pivot element.
func (d Drawing) margins(j int) (before, after int) {
	switch c := d.Grid.Columns[j]; {
	case c.Aside:
		return 2, 0
	case c.Align == Signed && d.widths[j] > 4 && !d.tight:
		return 2, 2 // or a sign could seem to belong to the term before it
	case c.Align == Signed:
		return 2, 1
	case d.widths[j] == 0:
		return 0, 0
	case c.Ruled:
		return 2, 1
	case d.Grid.Table && j > 0:
		return 1, 1
	}
	return 0, 1
}

func (d Drawing) columnWidth(j int) int {
	before, after := d.margins(j)
	return before + d.widths[j] + after
}

// Width returns the width of the grid.
func (d Drawing) Width() int {
	width := gutter
	for j := range d.widths {
		width += d.columnWidth(j)
	}
	return width
}

// Lines returns the board, with the text under the grid wrapped to a width.
// The first line holds the mark on the entering column, and may be blank.
func (d Drawing) Lines(width int) []rich.Line {
	lines := []rich.Line{d.columnMarks()}
	for i, row := range d.Grid.Rows {
		if row.Before != nil {
			lines = append(lines, rich.Space(gutter).Plus(row.Before.Line(d.glyphs)))
		}
		if row.Ruled {
			lines = append(lines, d.rule())
		}
		lines = append(lines, d.row(i))
	}
	for _, f := range d.Formulas {
		lines = append(lines, f.lines(width, d.glyphs)...)
	}
	indent := gutter
	if len(d.widths) > 0 && d.Grid.Columns[0].Align == Left {
		indent += d.columnWidth(0) // a problem's signs stand under its constraints
	}
	return append(lines, rich.Indented(rich.Space(indent), rich.Paragraphs(d.Board.Lines, width-indent, 0, d.glyphs))...)
}

func (d Drawing) spell(s string, role themes.Role) rich.Line {
	return rich.Plain(s).As(role).Line(d.glyphs)
}

func (d Drawing) columnMarks() rich.Line {
	line := rich.Space(gutter)
	for j, c := range d.Grid.Columns {
		var mark rich.Line
		if _, after := d.margins(j); c.Marked {
			mark = d.spell("▼", themes.Entering).Plus(rich.Space(after + min(d.widths[j]/2, 1)))
		}
		line = append(line, aimed(mark.RightAligned(d.columnWidth(j)), c.Var, engine.None)...)
	}
	return line
}

func (d Drawing) rule() rich.Line {
	var rule strings.Builder
	for j, c := range d.Grid.Columns {
		width := d.columnWidth(j)
		if c.Ruled {
			rule.WriteString("┼")
			width--
		}
		if !c.Aside {
			rule.WriteString(strings.Repeat("─", width))
		}
	}
	return rich.Space(gutter).Plus(d.spell(rule.String(), themes.Border))
}

func (d Drawing) row(i int) rich.Line {
	row := d.Grid.Rows[i]
	line := rich.Space(gutter)
	if row.Marked {
		line = d.spell("▸ ", themes.Leaving)
	}
	line = aimed(line, engine.None, row.Var)
	for j, c := range d.Grid.Columns {
		line = append(line, aimed(d.cell(i, j), c.Var, row.Var)...)
	}
	return line
}

func (d Drawing) cell(i, j int) rich.Line {
	column, cell, text := d.Grid.Columns[j], d.Grid.Rows[i].Cells[j], d.cells[i][j]
	before, after := d.margins(j)
	var lead rich.Line
	switch {
	case column.Ruled:
		lead = d.spell("│", themes.Border)
	case cell.Boxed:
		lead = d.spell(cell.Sign, themes.Leaving)
	case cell.Sign != "":
		lead = d.spell(cell.Sign, cell.Role)
	}
	room := before + d.widths[j] + after - lead.Width()
	switch {
	case cell.Boxed:
		text = d.spell("[", cell.Role).Plus(text, d.spell("]", cell.Role), rich.Space(after-1)).RightAligned(room)
	case column.Align == Left:
		text = rich.Space(before - lead.Width()).Plus(text).Padded(room)
	default:
		text = text.Plus(rich.Space(after)).RightAligned(room)
	}
	return lead.Plus(text)
}

// aimed makes a line clickable as the column, the row or the cell that it is in.
func aimed(l rich.Line, column, row engine.Var) rich.Line {
	var target rich.Target
	switch {
	case column != engine.None && row != engine.None:
		target = rich.Target{Part: rich.Cell, Index: int32(column), Other: int32(row)}
	case column != engine.None:
		target = rich.Target{Part: rich.Column, Index: int32(column)}
	case row != engine.None:
		target = rich.Target{Part: rich.Row, Index: int32(row)}
	}
	for i := range l {
		l[i].Target = target
	}
	return l
}
