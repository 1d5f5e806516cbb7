package export

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/export/tex"
	"pivot/tui/internal/rich"
)

// mostTypeset is the most cells of a board that a browser is asked to typeset.
const mostTypeset = 600

// A markdownSheet sets what GitHub and Jupyter both render. Boards are display
// mathematics. Sentences are plain Unicode, since the two do not agree on where
// inline mathematics starts and ends.
type markdownSheet struct{ out *printer }

func (m *markdownSheet) begin(title string) { m.out.print("# ", markdownText(oneLine(title)), "\n") }
func (m *markdownSheet) end()               {}

func (m *markdownSheet) section(heading rich.Text) { m.out.print("\n## ", markdownText(heading), "\n") }

// blockMark matches the start of a line that would open a list, or underline a heading.
var blockMark = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\d*)([-+=]|\b[.)])`) })

func (m *markdownSheet) paragraph(t rich.Text) {
	var lines []string
	for line := range strings.Lines(markdownText(t)) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, blockMark().ReplaceAllString(line, `$1\$2`))
		}
	}
	if lines != nil {
		quote := when(t[0].Role == themes.Note, "> ")
		m.out.print("\n", quote, strings.Join(lines, "<br>\n"+quote), "\n")
	}
}

// markdownEscapes uses entities, because a backslash can start mathematics in
// Jupyter. Mathematics, links and emoji are looked for after entities are read,
// so a span parts their marks from what follows.
var markdownEscapes = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", "*", "&#42;", "_", "&#95;", "`", "&#96;", "~", "&#126;",
	"[", "&#91;", "]", "&#93;", "|", "&#124;", "#", "&#35;", "\r", " ", rich.WideSpace, "&ensp;",
	"$", "<span>&#36;</span>", `\`, "<span>&#92;</span>", "@", "<span>@</span>", "://", "<span>:</span>//", "www.", "www<span>.</span>",
)

var emoji = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`:([a-z0-9+-]+(&#95;[a-z0-9]+)*:)`) })

func markdownText(t rich.Text) string {
	var b strings.Builder
	for run := range spans.ByRole(t) {
		var s strings.Builder
		for i, spelled := range run.Line(themes.Unicode) {
			switch span := run[i]; span.Kind {
			case rich.Subscript:
				s.WriteString("<sub>" + markdownEscapes.Replace(span.Text) + "</sub>")
			case rich.Superscript:
				s.WriteString("<sup>" + markdownEscapes.Replace(span.Text) + "</sup>")
			case rich.Name:
				s.WriteString(markdownEscapes.Replace(spelled.Text))
			default:
				s.WriteString(emoji().ReplaceAllString(markdownEscapes.Replace(span.Text), "<span>:</span>$1"))
			}
		}
		bold := when(isVerdict(run), "**")
		b.WriteString(bold + s.String() + bold)
	}
	return b.String()
}

func (m *markdownSheet) board(b board.Board) {
	if !isTypeset(b) {
		m.verbatim(b.Draw(themes.Unicode).Lines(textWidth))
		return
	}
	if len(b.Grid.Rows) > 0 {
		m.grid(b.Grid)
	}
	if len(b.Formulas) > 0 {
		m.array("l", each(b.Formulas, func(f board.Formula) string {
			return when(f.Marked, `\blacktriangleright `) + texFormula(f, tex.Web.Math, ` \cr `, "l")
		}))
	}
	if len(b.Grid.Rows) > 0 && len(b.Lines) == 1 && b.Lines[0].Line(themes.Unicode).Width() < textWidth && tex.IsWebSafe(b.Lines[0]) {
		m.array("l", []string{tex.Web.Math(b.Lines[0])})
		return
	}
	for _, t := range b.Lines {
		m.paragraph(t)
	}
}

// isTypeset reports whether a board is small and tame enough to be mathematics.
func isTypeset(b board.Board) bool {
	var texts []rich.Text
	for _, row := range b.Grid.Rows {
		texts = append(texts, row.Before)
		for _, c := range row.Cells {
			texts = append(texts, c.Text)
		}
	}
	for _, f := range b.Formulas {
		for _, p := range f.Parts {
			texts = slices.Concat(texts, []rich.Text{p.Text}, p.Labels, slices.Concat(p.Matrix...))
		}
	}
	return len(texts) <= mostTypeset && !slices.ContainsFunc(texts, func(t rich.Text) bool { return !tex.IsWebSafe(t) })
}

// verbatim sets lines as they are, in a fence that none of them can close.
func (m *markdownSheet) verbatim(lines []rich.Line) {
	text, fence := strings.Trim(strings.Join(each(lines, rich.Line.String), "\n"), "\n"), "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	m.out.print("\n", fence, "text\n", text, "\n", fence, "\n")
}

// array ends its rows with \cr, because GitHub may read \\ as one backslash.
func (m *markdownSheet) array(spec string, rows []string) {
	m.out.print("\n$$\n\\begin{array}{", spec, "}\n", strings.Join(rows, " \\cr\n"), "\n\\end{array}\n$$\n")
}

func (m *markdownSheet) grid(g board.Grid) {
	spec, marks := "r", ""
	for _, c := range g.Columns {
		spec += when(c.Ruled, "|") + [...]string{board.Right: "r", board.Left: "l", board.Signed: "r"}[c.Align]
		marks += "& " + when(c.Marked, `\downarrow `)
	}
	var rows []string
	if slices.ContainsFunc(g.Columns, isMarked) {
		rows = append(rows, strings.TrimSpace(marks))
	}
	for _, row := range g.Rows {
		if row.Before != nil {
			rows = append(rows, "& "+tex.Web.Math(row.Before))
		}
		cells := []string{when(row.Ruled, `\hline `) + when(row.Marked, `\rightarrow `)}
		for j, c := range row.Cells {
			s := tex.Web.Math(content(c))
			if c.Boxed {
				s = `\boxed{` + s + `}`
			}
			if c.Sign != "" {
				s = "{}" + tex.Web.Math(rich.Op(c.Sign)) + s
			}
			cells = append(cells, when(s != "", when(g.Columns[j].Aside, `\quad `)+s+" "))
		}
		rows = append(rows, strings.TrimSpace(strings.Join(cells, "& ")))
	}
	m.array(spec, rows)
}

func (m *markdownSheet) form(f form) {
	if n := len(f.heading); n > 0 {
		m.out.print("\n| ", strings.Join(each(f.heading, markdownText), " | "), " |\n", strings.Repeat("|:-:", n), "|\n",
			strings.Repeat(strings.Repeat("| &emsp;&emsp; ", n)+"|\n", f.rows))
	}
	var lines []rich.Line
	for _, fields := range f.lines {
		lines = append(lines, nil, ruled(fields, themes.Unicode))
	}
	m.verbatim(lines)
}
