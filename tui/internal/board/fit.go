package board

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A Frame is the room that a screen has for a board.
type Frame struct {
	Width, Height int
	Glyphs        themes.Glyphs
	Widths        []int // the least width of each column, if there is room
}

// narrowestColumn bounds how many columns are worth laying out.
const narrowestColumn = 4

// Size returns how many rows and columns of the scene can scroll.
func (s Scene) Size() (rows, columns int) {
	if s.Step.Kind().IsSetUp() {
		return len(s.Step.Form().Constraints), len(s.Step.Form().Variables)
	}
	return len(s.Rows()), len(s.Columns())
}

// Fit draws as much of the scene as the frame holds. The headings stay fixed,
// and the window moves no further than it must to show the focus.
func (s Scene) Fit(f Frame) ([]rich.Line, Window) {
	if s.Step.Kind().IsSetUp() {
		return s.fitGrid(f)
	}
	return s.View.fit(s, f)
}

// focusIndex returns the positions of the focus in Rows and Columns, or −1 for none.
func (s Scene) focusIndex() (row, column int) {
	return slices.Index(s.Rows(), s.Focus.Leave), slices.Index(s.Columns(), s.Focus.Enter)
}

// fitGrid is Fit for a board that is a grid.
func (s Scene) fitGrid(f Frame) ([]rich.Line, Window) {
	rows, columns := s.Size()
	row, column := s.focusIndex()

	probe := s
	probe.Window = Window{Range{0, 1}, Range{0, 1}}
	fixed := len(probe.Board().Draw(f.Glyphs).Lines(f.Width)) - min(rows, 1)
	room := f.Height - fixed
	if rows > room || columns > f.Width/narrowestColumn/2 {
		room-- // for the line that says what is out of sight
	}
	s.Window.Rows = s.Window.Rows.showing(row, max(room, 1), rows)
	s.Window.Columns = s.Window.Columns.showing(column, f.Width/narrowestColumn, columns)

	// More rows only widen the columns, so two of them show how many are worth laying out.
	if probe.Window, probe.Ratios = (Window{Range{s.Window.Rows.From, 2}, s.Window.Columns}), NoRatios; rows > mostMatrixRows {
		d := probe.Board().Draw(f.Glyphs)
		d.tight = true
		_, s.Window.Columns = d.narrowed(f.Width, s.Window.Columns, column)
		if s.Window.Columns.Count < columns && s.Ratios == WorkedRatios {
			s.Ratios = BareRatios
		}
	}
	d := s.squeezed(f)
	d, s.Window.Columns = d.narrowed(f.Width, s.Window.Columns, column)
	return d.noted(f, s.Window.note(rows, columns)), s.Window
}

// squeezed draws the grid, giving up one nicety after another until it fits.
func (s Scene) squeezed(f Frame) Drawing {
	d := s.Board().Draw(f.Glyphs)
	if steady := d.Widened(f.Widths); steady.Width() <= f.Width {
		return steady
	}
	if d.tight = true; d.Width() > f.Width && s.Ratios == WorkedRatios {
		s.Ratios = BareRatios
		return s.squeezed(f)
	}
	if d.Width() > f.Width && !s.flat && s.Step.Dictionary().Epsilons() > 0 {
		s.flat = true
		return s.squeezed(f)
	}
	return d
}

// showing returns the range of count out of total that is nearest to r and
// holds index, if that is not negative.
func (r Range) showing(index, count, total int) Range {
	r.Count = min(count, total)
	if index >= 0 {
		r.From = max(min(r.From, index), index-r.Count+1)
	}
	r.From = max(min(r.From, total-1), 0)
	if r.Count == total {
		r.From = 0
	}
	r.Count = min(r.Count, total-r.From)
	return r
}

// narrowed drops variables' columns until the grid fits, keeping the one at
// index: from the right while it can, and then from the left.
func (d Drawing) narrowed(width int, shown Range, index int) (Drawing, Range) {
	first := slices.IndexFunc(d.Grid.Columns, func(c Column) bool { return c.Var != engine.None })
	for d.Width() > width && shown.Count > 1 {
		j := first + shown.Count - 1
		if index == shown.From+shown.Count-1 {
			j = first
			shown.From++
			d.Grid.Columns[j+1].Ruled = d.Grid.Columns[j].Ruled
		}
		shown.Count--
		d.Grid.Columns, d.widths = slices.Delete(d.Grid.Columns, j, j+1), slices.Delete(d.widths, j, j+1)
		for i := range d.cells {
			d.cells[i] = slices.Delete(d.cells[i], j, j+1)
			d.Grid.Rows[i].Cells = slices.Delete(d.Grid.Rows[i].Cells, j, j+1)
		}
	}
	return d, shown
}

// note says which part of a larger grid is in sight.
func (w Window) note(rows, columns int) rich.Text {
	part := func(noun string, r Range, total int) rich.Text {
		if r.Count == total {
			return nil
		}
		return rich.Format(noun+" {}–{} of {}", rich.Int(r.From+1), rich.Int(r.From+r.Count), rich.Int(total))
	}
	return rich.Join(rich.Plain(" ∙ "), part("rows", w.Rows, rows), part("columns", w.Columns, columns))
}

// FitStatement draws as much of the problem, as its author wrote it, as the frame holds.
func (p Formatter) FitStatement(f Frame) []rich.Line {
	problem := p.Step.Standard().Problem
	rows, columns := len(problem.Constraints), len(problem.Variables)
	const otherLines = 4 // the blank line above, the objective, the signs and the note
	w := Window{Range{}.showing(-1, max(f.Height-otherLines, 1), rows), Range{}.showing(-1, f.Width/narrowestColumn, columns)}
	d := p.Statement(w).Draw(f.Glyphs)
	d, w.Columns = d.narrowed(f.Width, w.Columns, -1)
	return d.noted(f, w.note(rows, columns))
}

func (d Drawing) noted(f Frame, note rich.Text) []rich.Line {
	lines := d.Lines(f.Width)
	if note != nil {
		lines = append(lines, rich.Space(gutter).Plus(note.As(themes.Muted).Line(f.Glyphs)))
	}
	return lines
}
