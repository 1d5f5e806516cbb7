// Package algebra is the screen that works out one pivot, a line at a time.
package algebra

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/ui"
)

// A Screen shows the board before a pivot, and under it the algebra of each row.
type Screen struct {
	formatter board.Formatter
	move      engine.Move
	preface   rich.Text
	headings  []rich.Text // of a tableau's columns; nil for a dictionary
	rows      []explain.RowAlgebra

	shown, total int // in lines of algebra; see lineCount
}

// New returns the screen, with the first line shown.
func New(r route.Algebra) *Screen {
	explainer := explain.For(r.Formatter)
	s := &Screen{formatter: r.Formatter, move: r.Move, preface: explainer.AlgebraPreface(r.Move.Enter), shown: 1}
	s.headings, s.rows = r.Headings, r.Rows
	for _, row := range s.rows {
		s.total += lineCount(row)
	}
	// The algebra works on rows, so the board is a grid. It is also kept short.
	s.formatter.View = r.Formatter.View.GridView()
	s.formatter.IndexSets = false
	s.formatter.AsProblem = false
	return s
}

// lineCount returns how many key presses reveal a row. A row that the pivot does
// not change has no algebra, but takes one.
func lineCount(row explain.RowAlgebra) int { return max(len(row.Lines), 1) }

// Keys implements shell.Screen.
func (s *Screen) Keys() keys.Map { return keys.Algebra }

// Update implements shell.Screen.
func (s *Screen) Update(action keys.Action, _ tea.Msg) shell.Reply {
	switch action {
	case keys.Next:
		if s.shown >= s.total {
			return shell.Reply{Close: true}
		}
		s.shown++
	case keys.Undo:
		s.shown = max(s.shown-1, 1)
	case keys.End:
		s.shown = s.total
	case keys.Back:
		return shell.Reply{Close: true}
	}
	return shell.Reply{}
}

// Detach implements shell.Detacher.
func (s *Screen) Detach() (shell.Screen, func(bool)) { return new(*s), func(bool) {} }

// Layout implements shell.Screen. Nothing here scrolls.
func (s *Screen) Layout(ui.Window) {}

// Draw implements shell.Screen.
func (s *Screen) Draw(w ui.Window) ui.Page {
	const minAlgebraHeight = 8
	scene := s.formatter.Scene()
	scene.Focus = s.move
	top, _ := scene.Fit(w.Frame(w.Width, max(w.Height-minAlgebraHeight, w.Height/2)))
	top = ui.Stack(top, w.Wrap(w.Width, s.preface.As(themes.Note)))

	page := ui.Page{
		Title: "The algebra of a pivot",
		Status: []rich.Text{
			rich.Format("{} enters, {} leaves",
				s.formatter.Var(s.move.Enter).As(themes.Entering), s.formatter.Var(s.move.Leave).As(themes.Leaving)),
			rich.Format("line {} of {}", rich.Int(s.shown), rich.Int(s.total)).As(themes.Muted),
		},
		Body: ui.Stack(top, fit(w, s.shownRows(w), w.Height-len(top)-1)),
		Keys: keys.Algebra.Pick(keys.Next, keys.Undo, keys.End, keys.Back),
	}
	if s.shown == s.total {
		page.Keys = append([]keys.Binding{keys.Algebra.Binding(keys.Next).WithShort("done")}, keys.Algebra.Pick(keys.Undo, keys.Back)...)
	}
	return page
}

// shownRows draws what has been revealed so far, in one block for each row.
func (s *Screen) shownRows(w ui.Window) [][]rich.Line {
	heading, lines := s.alignedLines(w)
	var blocks [][]rich.Line
	remaining := s.shown
	for _, row := range s.rows {
		if remaining <= 0 {
			break
		}
		block := w.Wrap(w.Width, row.Text)
		if s.headings != nil && len(row.Lines) > 0 {
			block = append(block, rich.Line(rich.Text(heading).As(themes.Muted)))
		}
		for _, line := range lines[:min(len(row.Lines), remaining)] {
			block = append(block, wrapIndented(line, w.Width)...)
		}
		blocks = append(blocks, block)
		lines = lines[len(row.Lines):]
		remaining -= lineCount(row)
	}
	return blocks
}

const indent = 4

// alignedLines draws the headings and every line of every row in the same columns.
func (s *Screen) alignedLines(w ui.Window) (heading rich.Line, lines []rich.Line) {
	cells := [][]rich.Text{s.headings}
	for _, row := range s.rows {
		cells = append(cells, row.Lines...)
	}
	// An equation aligns its left side to the right. A tableau aligns every column so.
	gap, rightAligned := 1, []int{0}
	for j := range s.headings {
		gap = 2
		rightAligned = append(rightAligned, j)
	}
	table := rich.Indented(rich.Space(indent), rich.Table(cells, gap, w.Glyphs, rightAligned...))
	return table[0], table[1:]
}

// wrapIndented breaks a line that is too long.
func wrapIndented(line rich.Line, width int) []rich.Line {
	if line.Width() <= width {
		return []rich.Line{line}
	}
	// The line is in the terminal's glyphs already, and Unicode leaves it as it is.
	return rich.Indented(rich.Space(indent), rich.Text(line).Wrap(width-indent, themes.Unicode))
}

// fit fits the blocks into a height. It hides the oldest first, except that the
// first block stays as long as possible: it is the pivot row, which the others use.
func fit(w ui.Window, all [][]rich.Line, height int) []rich.Line {
	blocks := all
	for hidden := 1; hidden < len(all) && len(slices.Concat(blocks...)) > height; hidden++ {
		kept := min(1, len(all)-1-hidden)
		note := rich.Format("… {} out of sight: {} goes back.", rich.Count(hidden, "row"), rich.Key("u"))
		blocks = slices.Concat(all[:kept], [][]rich.Line{w.Wrap(w.Width, note.As(themes.Muted))}, all[kept+hidden:])
	}
	return ui.LastLines(ui.StackWithin(height, blocks...), max(height, 1))
}
