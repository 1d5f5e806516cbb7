package board

import (
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A Formula is a line of mathematics that may hold matrices.
type Formula struct {
	Parts  []Part
	Marked bool // it prices the variable under the cursor
}

// A Part is some text, or else a matrix.
type Part struct {
	Text   rich.Text
	Matrix [][]rich.Text // by row
	Labels []rich.Text   // beside the rows, where the medium has room
}

func text(t rich.Text) Part { return Part{Text: t} }

// RowVector writes [a b c].
func RowVector(items []rich.Text) rich.Text {
	return rich.Cat(rich.Op("["), rich.Join(rich.Op(rich.WideSpace), items...), rich.Op("]"))
}

// flattened returns f with each column vector written as a transposed row.
func (f Formula) flattened() Formula {
	flat := Formula{Marked: f.Marked}
	for _, p := range f.Parts {
		if len(p.Matrix) > 0 && len(p.Matrix[0]) == 1 {
			items := make([]rich.Text, len(p.Matrix))
			for i, row := range p.Matrix {
				items[i] = row[0]
			}
			p = text(rich.Cat(RowVector(items), rich.Sup("T")))
		}
		flat.Parts = append(flat.Parts, p)
	}
	return flat
}

// lines draws the parts side by side, on the middle row of the tallest.
func (f Formula) lines(width int, g themes.Glyphs) []rich.Line {
	height := 0
	var words rich.Text
	for _, p := range f.Parts {
		height, words = max(height, len(p.Matrix)), rich.Cat(words, p.Text)
	}
	lines := words.Wrap(width-gutter, g)
	if height > 0 {
		lines = nil
		for _, p := range f.Parts {
			block := p.lines(g)
			block = append(make([]rich.Line, (height-len(block))/2), block...)
			lines = rich.Beside(lines, rich.Width(lines), block)
		}
	}
	lines = rich.Indented(rich.Space(gutter), lines)
	if f.Marked {
		lines[0][0] = rich.Plain("▸ ").As(themes.Entering).Line(g)[0]
	}
	return lines
}

func (p Part) lines(g themes.Glyphs) []rich.Line {
	if len(p.Matrix) == 0 {
		return []rich.Line{p.Text.Line(g)}
	}
	lines := make([]rich.Line, len(p.Matrix))
	for j := range p.Matrix[0] {
		cells := make([]rich.Line, len(p.Matrix))
		for i, row := range p.Matrix {
			cells[i] = row[j].Line(g)
		}
		for i, width := 0, rich.Width(cells); i < len(lines); i++ {
			lines[i] = lines[i].Plus(cells[i].RightAligned(width + 2*min(j, 1)))
		}
	}
	for i := range lines {
		open, shut := brackets(i, len(lines))
		lines[i] = rich.Plain(open).As(themes.Muted).Line(g).Plus(lines[i], rich.Plain(shut).As(themes.Muted).Line(g))
		if p.Labels != nil {
			lines[i] = lines[i].Plus(p.Labels[i].Line(g))
		}
	}
	return lines
}

func brackets(row, rows int) (open, shut string) {
	switch {
	case rows == 1:
		return "[", "]"
	case row == 0:
		return "⎡", "⎤"
	case row == rows-1:
		return "⎣", "⎦"
	}
	return "⎢", "⎥"
}
