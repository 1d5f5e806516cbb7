package rich

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"pivot/themes"
)

// A Line is one line of a terminal. Its spans hold the very characters to draw.
type Line []Span

// Line spells t out on one line.
func (t Text) Line(g themes.Glyphs) Line {
	line := make(Line, len(t))
	for i, s := range t {
		switch s.Kind {
		case Name:
			s.Text = spellName(s.Text, g)
		case Subscript:
			if strings.Trim(s.Text, "0123456789") == "" {
				s.Text = g.Subscript(s.Text)
			} else {
				s.Text = "_" + spellName(s.Text, g)
			}
		case Superscript:
			s.Text = g.Spell(strings.ReplaceAll(s.Text, "T", "ᵀ"))
		default:
			s.Text = g.Spell(strings.ReplaceAll(s.Text, WideSpace, "  "))
		}
		line[i] = s
	}
	return line
}

func spellName(name string, g themes.Glyphs) string {
	stem, subscript := SplitName(name)
	return g.Spell(stem) + g.Subscript(subscript)
}

// Raw returns lines that something else has drawn, escape sequences and all.
func Raw(block string) []Line {
	var lines []Line
	for line := range strings.SplitSeq(block, "\n") {
		lines = append(lines, Line{{Text: line}})
	}
	return lines
}

// Space returns n blank cells.
func Space(n int) Line { return Line{{Text: strings.Repeat(" ", max(n, 0))}} }

// Rule returns a horizontal line.
func Rule(width int, g themes.Glyphs) Line {
	return Plain(strings.Repeat("─", max(width, 0))).As(themes.Border).Line(g)
}

// Width returns the number of cells that l takes.
func (l Line) Width() int {
	width := 0
	for _, s := range l {
		width += cells(s.Text)
	}
	return width
}

// cells returns the width of s. Plain ASCII is spared the search for graphemes.
func cells(s string) int {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return ansi.StringWidth(s)
		}
	}
	return len(s)
}

func (l Line) bytes() (n int) {
	for _, s := range l {
		n += len(s.Text)
	}
	return n
}

// Plus returns l followed by more.
func (l Line) Plus(more ...Line) Line { return slices.Concat(append([]Line{l}, more...)...) }

// Padded returns l with spaces after it, up to a width.
func (l Line) Padded(width int) Line { return l.Plus(Space(width - l.Width())) }

// RightAligned returns l with spaces before it, up to a width.
func (l Line) RightAligned(width int) Line { return Space(width - l.Width()).Plus(l) }

// Centred returns l with spaces on both sides, up to a width.
func (l Line) Centred(width int) Line { return Space((width - l.Width()) / 2).Plus(l).Padded(width) }

// Clipped returns l if it fits, and otherwise as much as fits and an ellipsis.
func (l Line) Clipped(width int, g themes.Glyphs) Line {
	if l.Width() <= width {
		return l
	}
	dots := Plain("…").As(themes.Muted).Line(g)
	if dots.Width() > width {
		return nil
	}
	return l.cut(width - dots.Width()).Plus(dots)
}

// cut returns a copy of as much of l as fits in width cells.
func (l Line) cut(width int) Line {
	for i, s := range l {
		if w := cells(s.Text); w <= width {
			width -= w
			continue
		}
		s.Text = ansi.Truncate(s.Text, width, "")
		return l[:i].Plus(Line{s})
	}
	return slices.Clone(l)
}

// At returns what a click on cell x means.
func (l Line) At(x int) Target {
	for _, s := range l {
		if x -= cells(s.Text); x < 0 {
			return s.Target
		}
	}
	return Target{}
}

// String returns l without styles or trailing spaces.
func (l Line) String() string {
	var b strings.Builder
	b.Grow(l.bytes())
	for _, s := range l {
		b.WriteString(s.Text)
	}
	return strings.TrimRight(b.String(), " ")
}

// Render returns l in a theme's colours.
func (l Line) Render(theme *themes.Theme) string {
	var b, run strings.Builder
	for i, s := range l {
		run.WriteString(s.Text)
		if i+1 == len(l) || l[i+1].Role != s.Role {
			b.WriteString(theme.Paint(s.Role, run.String()))
			run.Reset()
		}
	}
	return b.String()
}

// Width returns the width of the widest line.
func Width(lines []Line) int {
	width := 0
	for _, l := range lines {
		width = max(width, l.Width())
	}
	return width
}

// Beside sets two blocks side by side, the second starting in column at.
func Beside(left []Line, at int, right []Line) []Line {
	lines := make([]Line, max(len(left), len(right)))
	copy(lines, left)
	for i, l := range right {
		lines[i] = lines[i].Padded(at).Plus(l)
	}
	return lines
}

// Indented returns the lines with a prefix before each.
func Indented(prefix Line, lines []Line) []Line {
	indented := make([]Line, len(lines))
	for i, l := range lines {
		indented[i] = prefix.Plus(l)
	}
	return indented
}
