package export

import (
	"iter"

	"pivot/tui/internal/board"
	"pivot/tui/internal/plot"
	"pivot/tui/internal/rich"
)

// A renderer writes the elements of a hand-out in one format. The calls come in
// document order, starting with begin and finishing with end.
type renderer interface {
	begin(title string)
	section(heading rich.Text) // starts a section, which lasts until the next
	paragraph(rich.Text)       // writes nothing for an empty text
	board(board.Board)         // of a grid or formulas; see writeBoard
	sparseRows(iter.Seq[board.SparseRow])
	answerArea(answerArea)
	end()
}

// A figureRenderer is a renderer that can also draw.
type figureRenderer interface {
	// figure draws a picture. It is the last element of its section.
	figure(plot.Figure)

	// drawsEveryStep reports whether each step gets a picture, or only the result.
	drawsEveryStep() bool
}

func (d Document) newRenderer(f Format, out *printer) renderer {
	switch f {
	case Markdown:
		return &markdownRenderer{out: out}
	case LaTeX:
		return &latexRenderer{out: out, fragment: d.Fragment, large: d.mayHaveSparseBoard()}
	case HTML:
		return &htmlRenderer{out: out, worksheet: d.Worksheet, large: d.mayHaveSparseBoard()}
	}
	return &textRenderer{out: out, glyphs: d.Plan.Look.Glyphs}
}

// mayHaveSparseBoard reports whether the largest board of the run, a tableau, is too large for a grid.
func (d Document) mayHaveSparseBoard() bool {
	std := d.Plan.First.Standard()
	rows := max(len(std.Rows), len(std.Problem.Constraints))
	columns := max(len(std.Columns), len(std.Problem.Variables))
	return board.IsTooLargeForGrid(rows, columns)
}

// writeBoard writes a board in the form that it has.
func writeBoard(r renderer, b board.Board) {
	if b.Sparse == nil {
		r.board(b)
		return
	}
	r.paragraph(b.Sparse.Notice)
	r.sparseRows(b.Sparse.Rows)
}

// An answerArea is the space on a worksheet for a student to write in: an
// optional empty table, followed by lines of labelled blanks.
type answerArea struct {
	tableHeader []rich.Text // the title of each column; nil if there is no table
	tableRows   int
	lines       [][]field
}

// A field is a label followed by a blank.
type field struct {
	label rich.Text
	short bool // the blank has a fixed width; the others share the rest of the line
}
