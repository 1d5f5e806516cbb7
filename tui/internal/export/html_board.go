package export

import (
	"html"
	"slices"
	"strconv"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// board tells the style sheet its width in characters, so that it can be scaled to fit.
func (h *htmlSheet) board(b board.Board) {
	h.open()
	width := max(b.Draw(themes.Unicode).Width(), 30)
	h.out.print(`<div class="board scroll" style="--width: `, strconv.Itoa(width), "\">\n")
	if len(b.Grid.Rows) > 0 {
		h.grid(b.Grid)
	}
	for _, f := range b.Formulas {
		h.out.print("<div", class("formula", when(f.Marked, "priced")), ">")
		for _, p := range f.Parts {
			h.out.print(htmlText(p.Text))
			h.matrix(p)
		}
		h.out.print("</div>\n")
	}
	for _, t := range b.Lines {
		h.out.print("<p>", htmlText(t), "</p>\n")
	}
	h.out.print("</div>\n")
}

func (h *htmlSheet) matrix(p board.Part) {
	if len(p.Matrix) == 0 {
		return
	}
	h.out.print(`<table class="matrix" aria-label="`, strconv.Itoa(len(p.Matrix)), " by ", strconv.Itoa(len(p.Matrix[0])), ` matrix">`)
	for i, row := range p.Matrix {
		h.out.print("<tr>")
		for _, entry := range row {
			h.out.print("<td>", htmlText(entry), "</td>")
		}
		if p.Labels != nil {
			h.out.print(`<th scope="row">`, htmlText(p.Labels[i]), "</th>")
		}
		h.out.print("</tr>")
	}
	h.out.print("</table>")
}

func (h *htmlSheet) grid(g board.Grid) {
	h.out.print("<table", class("grid", when(g.Table, "tableau")), ` aria-label="`, html.EscapeString(h.heading), "\">\n")
	if !g.Rows[0].Heading {
		h.out.print(`<tr class="unheaded">`)
		for j, c := range g.Columns {
			title := columnTitle(g, j)
			h.out.print(headerCell(title != nil, "col", class(when(c.Marked, "enters")), unseen(htmlText(title)+when(c.Marked, ", entering"))))
		}
		h.out.print("</tr>\n")
	}
	names := nameColumn(g)
	for _, row := range g.Rows {
		if row.Before != nil {
			h.out.print(`<tr><td class="left" colspan="`, strconv.Itoa(len(g.Columns)), `">`, htmlText(row.Before), "</td></tr>\n")
		}
		h.out.print("<tr", class(when(row.Ruled, "ruled"), when(row.Marked, "leaves")), ">")
		for j, cell := range row.Cells {
			c := g.Columns[j]
			look := class(when(c.Align == board.Left, "left"), when(c.Ruled, "ruled"), when(c.Aside, "beside"), when(c.Marked, "enters"))
			if row.Heading {
				h.out.print(headerCell(cell.Text != nil, "col", look, htmlCell(cell)+when(c.Marked, unseen(", entering"))))
			} else {
				h.out.print(headerCell(cell.Text != nil && j == names, "row", look, htmlCell(cell)+when(row.Marked && j == names, unseen(", leaving"))))
			}
		}
		h.out.print("</tr>\n")
	}
	h.out.print("</table>\n")
}

// headerCell returns a header for a row or a column, or else a plain cell.
func headerCell(isHeader bool, scope, attributes, markup string) string {
	if isHeader {
		return `<th scope="` + scope + `"` + attributes + ">" + markup + "</th>"
	}
	return "<td" + attributes + ">" + markup + "</td>"
}

func htmlCell(c board.Cell) string {
	markup := htmlText(content(c))
	if c.Boxed {
		markup = "<mark>" + markup + unseen(" (pivot)") + "</mark>"
	}
	if c.Sign != "" {
		return `<span class="term">` + htmlText(rich.Op(c.Sign).As(c.Role)) + " <span>" + markup + "</span></span>"
	}
	return markup
}

// columnTitle names a column that has no heading to be seen: a variable's by the
// name that ends its terms.
func columnTitle(g board.Grid, j int) rich.Text {
	switch c := g.Columns[j]; {
	case c.Values:
		return rich.Plain("constant")
	case c.Aside:
		return rich.Plain("remark")
	case c.Var != engine.None:
		for _, row := range g.Rows {
			if t := row.Cells[j].Text; len(t) > 0 && t[len(t)-1].Kind == rich.Name {
				return t[len(t)-1:]
			}
		}
	}
	return nil
}

// nameColumn returns the column that names the rows. Not every notation puts it first.
func nameColumn(g board.Grid) int {
	for _, row := range g.Rows {
		if g.Table && !row.Heading && row.Var != engine.None {
			return max(slices.IndexFunc(row.Cells, func(c board.Cell) bool { return len(c.Text) == 1 && c.Text[0].Kind == rich.Name }), 0)
		}
	}
	return 0
}
