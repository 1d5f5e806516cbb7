package export

import (
	"strings"

	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

const textWidth = 79

// A textSheet sets plain text, as the screen would without colour.
type textSheet struct {
	out    *printer
	glyphs themes.Glyphs
}

func (t *textSheet) lines(lines []rich.Line) {
	for _, l := range lines {
		t.out.print(l.String(), "\n")
	}
}

func (t *textSheet) underlined(heading rich.Text, stroke string) {
	lines := heading.Wrap(textWidth, t.glyphs)
	t.lines(lines)
	t.out.print(strings.Repeat(t.glyphs.Spell(stroke), rich.Width(lines)), "\n")
}

func (t *textSheet) begin(title string) { t.underlined(rich.Plain(title), "━") }

func (t *textSheet) section(heading rich.Text) {
	t.out.print("\n")
	t.underlined(heading, "─")
}

func (t *textSheet) paragraph(text rich.Text) {
	if lines := text.Wrap(textWidth, t.glyphs); len(lines) > 0 {
		t.out.print("\n")
		t.lines(lines)
	}
}

func (t *textSheet) board(b board.Board) {
	lines := b.Draw(t.glyphs).Lines(textWidth)
	if lines[0].String() != "" {
		t.out.print("\n")
	}
	t.lines(lines)
}

func (t *textSheet) end() {}

func (t *textSheet) form(f form) {
	if f.heading != nil {
		t.emptyTable(f.heading, f.rows)
	}
	for _, fields := range f.lines {
		t.out.print("\n", ruled(fields, t.glyphs).String(), "\n")
	}
}

func (t *textSheet) emptyTable(heading []rich.Text, rows int) {
	room := max((textWidth-1)/len(heading)-1, 5)
	top, empty, rule := "│", "│", "┼"
	for _, h := range heading {
		title := h.Line(t.glyphs)
		width := max(room, title.Width())
		top += title.Centred(width).Plus(rich.Line{{Text: "│"}}).String()
		empty += strings.Repeat(" ", width) + "│"
		rule += strings.Repeat("─", width) + "┼"
	}
	t.out.print("\n", t.glyphs.Spell(top+"\n"+rule+"\n"+strings.Repeat(empty+"\n"+rule+"\n", rows)))
}

// ruled returns a line of fields, with underscores to write on.
func ruled(fields []field, g themes.Glyphs) rich.Line {
	const shortBlank = 8
	room, long := textWidth+1, 0
	labels := make([]rich.Line, len(fields))
	for i, f := range fields {
		if len(f.label) > 0 {
			labels[i] = f.label.Line(g).Plus(rich.Space(1))
		}
		if room -= labels[i].Width() + 1; f.short {
			room -= shortBlank
		} else {
			long++
		}
	}
	var line rich.Line
	for i, f := range fields {
		width := shortBlank
		if !f.short {
			width = max(room/long, shortBlank)
		}
		line = line.Plus(labels[i], rich.Line{{Text: strings.Repeat("_", width) + " "}})
	}
	return line
}
