package export

import (
	"slices"
	"strings"

	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// cellText returns a cell's text in its colour, without its sign. A boxed cell is
// never empty: a forced pivot may be on a zero that the notation leaves blank.
func cellText(c board.Cell) rich.Text {
	if c.Boxed && c.Text == nil {
		c.Text = rich.Op("0")
	}
	return c.Text.As(c.Role)
}

func hasEnteringColumn(g board.Grid) bool {
	return slices.ContainsFunc(g.Columns, func(c board.Column) bool { return c.Marked })
}

// texFormula converts a formula, which may contain matrices, for TeX's math mode.
// The other arguments depend on the dialect: toMath converts a text, rowSeparator
// ends a row of an array, and labelColumn is the column specification of the
// labels beside a matrix.
func texFormula(f board.Formula, toMath func(rich.Text) string, rowSeparator, labelColumn string) string {
	array := func(columns string, rows []string) string {
		return `\begin{array}{` + columns + `}` + strings.Join(rows, rowSeparator) + `\end{array}`
	}
	var b strings.Builder
	for _, p := range f.Parts {
		b.WriteString(toMath(p.Text))
		if len(p.Matrix) == 0 {
			continue
		}
		rows := mapSlice(p.Matrix, func(row []rich.Text) string { return strings.Join(mapSlice(row, toMath), " & ") })
		b.WriteString(`\left\lbrack` + array(strings.Repeat("r", len(p.Matrix[0])), rows) + `\right\rbrack `)
		if p.Labels != nil {
			b.WriteString(array(labelColumn, mapSlice(p.Labels, toMath)))
		}
	}
	return b.String()
}

// isVerdict reports whether a run of spans with one role is a word such as
// "Optimal:", which is set in bold.
func isVerdict(run rich.Text) bool {
	return run[0].Kind == rich.Prose && (run[0].Role == themes.Good || run[0].Role == themes.Bad)
}

// isNote reports whether a paragraph, which must not be empty, is a note by the
// lesson's author.
func isNote(paragraph rich.Text) bool { return paragraph[0].Role == themes.Note }

// oneLine returns a title with each run of white space replaced by one space.
func oneLine(title string) rich.Text { return rich.Plain(strings.Join(strings.Fields(title), " ")) }

// when returns s if the condition holds, and otherwise "".
func when(condition bool, s string) string {
	if condition {
		return s
	}
	return ""
}

// mapSlice returns the result of f for each item.
func mapSlice[T, U any](items []T, f func(T) U) []U {
	results := make([]U, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
