package export

import (
	"embed"
	"strings"

	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

//go:embed assets
var assets embed.FS

func asset(name string) string {
	data, err := assets.ReadFile("assets/" + name)
	if err != nil {
		panic(err) // the names are constants
	}
	return string(data)
}

// inks names the roles that have a look of their own on a page. Each name is a
// colour in macros.tex and a class in page.css.
var inks = map[themes.Role]string{
	themes.Muted: "muted", themes.Border: "border", themes.Objective: "objective",
	themes.Entering: "entering", themes.Leaving: "leaving", themes.Pivot: "leaving", themes.Degenerate: "degenerate",
	themes.Good: "good", themes.Bad: "bad", themes.Note: "note", themes.Region: "region", themes.Path: "leaving",
}

// content returns what a cell shows. A forced pivot may box a zero that the
// notation leaves blank.
func content(c board.Cell) rich.Text {
	if c.Boxed && c.Text == nil {
		c.Text = rich.Op("0")
	}
	return c.Text.As(c.Role)
}

// words returns the text of a formula, unless it holds a matrix.
func words(f board.Formula) (t rich.Text, ok bool) {
	for _, p := range f.Parts {
		if len(p.Matrix) > 0 {
			return nil, false
		}
		t = append(t, p.Text...)
	}
	return t, true
}

// texFormula spells a formula that may hold matrices, given how a dialect ends
// a row and sets a column of labels.
func texFormula(f board.Formula, math func(rich.Text) string, newRow, labelColumn string) string {
	var b strings.Builder
	for _, p := range f.Parts {
		b.WriteString(math(p.Text))
		if len(p.Matrix) == 0 {
			continue
		}
		rows := make([]string, len(p.Matrix))
		for i, row := range p.Matrix {
			rows[i] = strings.Join(each(row, math), " & ")
		}
		b.WriteString(`\left\lbrack\begin{array}{` + strings.Repeat("r", len(p.Matrix[0])) + `}` + strings.Join(rows, newRow) + `\end{array}\right\rbrack `)
		if p.Labels != nil {
			b.WriteString(`\begin{array}{` + labelColumn + `}` + strings.Join(each(p.Labels, math), newRow) + `\end{array}`)
		}
	}
	return b.String()
}

func isMarked(c board.Column) bool { return c.Marked }

// isVerdict reports whether a run of one role is a word such as "Optimal:".
func isVerdict(run rich.Text) bool {
	return run[0].Kind == rich.Prose && (run[0].Role == themes.Good || run[0].Role == themes.Bad)
}

// oneLine returns a title as words that hold no line break.
func oneLine(title string) rich.Text { return rich.Plain(strings.Join(strings.Fields(title), " ")) }

// when returns s only if it applies.
func when(applies bool, s string) string {
	if applies {
		return s
	}
	return ""
}

func each[T any](items []T, spell func(T) string) []string {
	spelled := make([]string, len(items))
	for i, item := range items {
		spelled[i] = spell(item)
	}
	return spelled
}
