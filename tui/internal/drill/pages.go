package drill

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

var unknown = board.Cell{Text: rich.Plain("?"), Role: themes.Muted}

// Before returns the page that the step starts from, with the ratios found so far.
func (d *Drill) Before() board.Board {
	s := d.old.Scene()
	s.Focus = d.Move
	dual := s.Step.Task() == engine.Repair
	if d.isAt(ratios) && dual {
		s.Focus.Enter = engine.None
	} else if d.isAt(ratios) || d.isAt(direction) {
		s.Focus.Leave = engine.None
	}
	if s.View == board.Revised {
		return d.revised(s)
	}
	if d.isAt(ratios) || d.Move.Leave == engine.None {
		s.Ratios = board.WorkedRatios
	}
	b := s.Board()
	for _, row := range b.Grid.Rows {
		if row.Var != engine.None && !d.isAnswered(ratios, row.Var) {
			row.Cells[len(row.Cells)-1] = unknown
		}
	}
	for j, c := range b.Grid.Columns {
		if dual && c.Var != engine.None && !d.isAnswered(ratios, c.Var) {
			b.Grid.Rows[len(b.Grid.Rows)-1].Cells[j] = unknown
		}
	}
	b.Lines = nil
	return b
}

// revised gives the basis, the price of the entering variable, and what has been found.
func (d *Drill) revised(s board.Scene) board.Board {
	b := s.Board()
	b.Formulas = append(b.Formulas[:1], slices.DeleteFunc(b.Formulas[1:], func(f board.Formula) bool { return !f.Marked })...)
	if d.isAnswered(direction, engine.None) {
		b.Lines = append(b.Lines, d.direction().written())
	}
	for _, q := range d.questions[:d.at] {
		m := engine.Move{Enter: d.Move.Enter, Leave: q.row}
		if _, limits := s.Step.Dictionary().Ratio(m); q.part == ratios && limits {
			b.Lines = append(b.Lines, rich.Cat(q.label, s.Ratio(m)))
		} else if q.part == values {
			b.Lines = append(b.Lines, say("Now {}", d.values().written()))
		}
	}
	return b
}

// After returns the next page as far as the student has written it, with what
// is being typed in its place. It reports false while there is none to write.
func (d *Drill) After(typing string) (board.Board, bool) {
	if d.next.View == board.Revised || d.isAt(ratios) || d.Next.Kind() == engine.RayFound {
		return board.Board{}, false
	}
	b := d.next.Scene().Board()
	b.Lines = nil
	for i, row := range b.Grid.Rows {
		if row.Heading || d.isAnswered(rows, row.Var) {
			continue
		}
		var entries []entry
		if d.questions[d.at].row == row.Var && (row.Var != engine.None || row.Costs) {
			b.Grid.Rows[i].Marked, entries = true, d.wrong
			if entries == nil && b.Grid.Table {
				entries, _ = d.readRow(row.Var, typing) // as much as can be read so far
			}
		}
		d.fill(b.Grid, row, entries)
	}
	return b, true
}

// ClearMarks forgets the marks on the last answer, since it is being changed.
func (d *Drill) ClearMarks() {
	if d.next.View == board.Tableau {
		d.wrong = nil
	}
}

// fill covers a row's numbers, and shows the student's own in their place.
func (d *Drill) fill(g board.Grid, row board.Row, entries []entry) {
	for j, c := range g.Columns {
		if c.Var == engine.None && !c.Values {
			if row.Cells[j].Role == themes.Degenerate { // it would give a value away
				row.Cells[j].Role = themes.Plain
			}
			continue
		}
		row.Cells[j] = unknown
		if i := slices.IndexFunc(entries, func(e entry) bool { return e.column == c.Var }); i >= 0 {
			row.Cells[j] = d.cell(entries[i], g.Table)
		} else if !slices.Contains(d.order(row.Var), c.Var) && row.Costs {
			row.Cells[j] = board.Cell{}
		}
	}
}

func (d *Drill) cell(e entry, table bool) board.Cell {
	c := board.Cell{Text: d.next.Number(e.value)}
	if !table && e.column != engine.None {
		c = d.next.Term(e.value, d.next.Var(e.column), false)
	}
	if e.wrong {
		c.Text, c.Role = rich.Cat(c.Text, rich.Plain("✗")), themes.Bad
	}
	return c
}

// RelevantRows returns the two pages with only the rows that the present question uses.
func (d *Drill) RelevantRows(before, after board.Board) (board.Board, board.Board) {
	present := d.questions[min(d.at, len(d.questions)-1)].row
	unused := func(r board.Row) bool {
		return !r.Heading && r.Var != present && r.Var != d.Move.Enter && r.Var != d.Move.Leave
	}
	if d.Move.Enter == engine.None { // the other rows are the same on both
		before.Grid.Rows = slices.DeleteFunc(before.Grid.Rows, func(r board.Row) bool { return !r.Costs || d.old.CostRow == board.CjZj })
		return before, after
	}
	before.Grid.Rows, after.Grid.Rows = slices.DeleteFunc(before.Grid.Rows, unused), slices.DeleteFunc(after.Grid.Rows, unused)
	return before, after
}
