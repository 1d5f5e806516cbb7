package export

import (
	"iter"
	"strings"

	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// textWidth is the width to which plain text is wrapped.
const textWidth = 79

// A textRenderer writes plain text, as the screen would show it without colour.
type textRenderer struct {
	out    *printer
	glyphs themes.Glyphs
}

func (r *textRenderer) begin(title string) { r.underlined(rich.Plain(title), "━") }
func (r *textRenderer) end()               {}

func (r *textRenderer) section(heading rich.Text) {
	r.out.print("\n")
	r.underlined(heading, "─")
}

func (r *textRenderer) paragraph(t rich.Text) {
	if lines := t.Wrap(textWidth, r.glyphs); len(lines) > 0 {
		r.block(lines)
	}
}

func (r *textRenderer) board(b board.Board) {
	lines := b.Draw(r.glyphs).Lines(textWidth)
	// The first line is for the mark on the entering column. With no mark, it serves
	// as the blank line before the board.
	if lines[0].String() != "" {
		r.out.print("\n")
	}
	r.lines(lines)
}

func (r *textRenderer) sparseRows(rows iter.Seq[board.SparseRow]) {
	r.out.print("\n")
	for row := range rows {
		r.lines(row.Lines(textWidth, r.glyphs))
	}
}

func (r *textRenderer) answerArea(a answerArea) {
	if a.tableHeader != nil {
		r.emptyTable(a.tableHeader, a.tableRows)
	}
	r.lines(fieldLines(a, r.glyphs))
}

func (r *textRenderer) lines(lines []rich.Line) {
	for _, l := range lines {
		r.out.print(l.String(), "\n")
	}
}

// block writes a blank line, and then the lines.
func (r *textRenderer) block(lines []rich.Line) {
	r.out.print("\n")
	r.lines(lines)
}

func (r *textRenderer) underlined(heading rich.Text, underline string) {
	lines := heading.Wrap(textWidth, r.glyphs)
	r.lines(lines)
	r.out.print(strings.Repeat(r.glyphs.Spell(underline), rich.Width(lines)), "\n")
}

// emptyTable writes a ruled table whose columns share the page's width equally,
// except that a column is never narrower than its title.
func (r *textRenderer) emptyTable(header []rich.Text, rows int) {
	const minColumnWidth = 5
	share := max((textWidth-1)/len(header)-1, minColumnWidth)
	headerRow, emptyRow, rule := "│", "│", "┼"
	for _, text := range header {
		title := text.Line(r.glyphs)
		width := max(share, title.Width())
		headerRow += title.Centred(width).Plus(rich.Line{{Text: "│"}}).String()
		emptyRow += strings.Repeat(" ", width) + "│"
		rule += strings.Repeat("─", width) + "┼"
	}
	table := headerRow + "\n" + rule + "\n" + strings.Repeat(emptyRow+"\n"+rule+"\n", rows)
	r.out.print("\n", r.glyphs.Spell(table))
}

// fieldLines returns the lines of an answer area, each after a blank line.
func fieldLines(a answerArea, g themes.Glyphs) []rich.Line {
	var lines []rich.Line
	for _, line := range a.lines {
		lines = append(lines, nil, fieldLine(line, g))
	}
	return lines
}

// fieldLine returns a line of fields, with underscores for their blanks.
func fieldLine(fields []field, g themes.Glyphs) rich.Line {
	const shortBlankWidth = 8

	// Find the width that is left for the long blanks. A space follows each blank,
	// and the last space may overhang the page.
	remaining := textWidth + 1
	longBlanks := 0
	labels := make([]rich.Line, len(fields))
	for i, f := range fields {
		if len(f.label) > 0 {
			labels[i] = f.label.Line(g).Plus(rich.Space(1))
		}
		remaining -= labels[i].Width() + 1
		if f.short {
			remaining -= shortBlankWidth
		} else {
			longBlanks++
		}
	}

	var line rich.Line
	for i, f := range fields {
		width := shortBlankWidth
		if !f.short {
			width = max(remaining/longBlanks, shortBlankWidth)
		}
		line = line.Plus(labels[i], rich.Line{{Text: strings.Repeat("_", width) + " "}})
	}
	return line
}
