package export

import (
	"html"
	"strings"

	"pivot/themes"
	"pivot/tui/internal/plot"
	"pivot/tui/internal/rich"
)

func (h *htmlSheet) picturesSteps() bool { return true }

// picture draws in SVG, where Y runs downward. The look comes from page.css.
func (h *htmlSheet) picture(f plot.Figure) {
	s, out := sketchOf(f), h.out
	b := s.bounds
	out.print("<figure>\n", `<svg role="img" aria-label="`, html.EscapeString(spoken(f.Description)), `" viewBox="`,
		points(b.left), " ", points(-b.top), " ", points(b.right-b.left), " ", points(b.top-b.bottom), "\">\n")
	for _, p := range s.areas {
		out.print("<polygon", class("area", inks[p.Role]), svgPoints(p.Corners...), "/>\n")
	}
	for _, line := range s.segments {
		stroke := [...]string{plot.Solid: "", plot.Dashed: "dashed", plot.Dotted: "dotted"}[line.Stroke]
		out.print("<polyline", class(inks[line.Role], stroke, when(line.Bold, "bold")), svgPoints(line.From, line.To), "/>\n")
	}
	for _, p := range s.heads {
		out.print("<polygon", class(inks[p.Role]), svgPoints(p.Corners...), "/>\n")
	}
	for _, m := range s.marks {
		look := class("mark", inks[m.Role], when(m.Symbol != plot.Current, "hollow"))
		if m.Symbol == plot.Next {
			out.print("<polygon", look, svgPoints(diamond(m.At)...), "/>\n")
		} else {
			out.print("<circle", look, ` cx="`, points(m.At.X), `" cy="`, points(-m.At.Y), `" r="`, points(markRadius), "\"/>\n")
		}
	}
	for _, l := range s.labels {
		anchor := [...]string{plot.Right: "start", plot.Left: "end", plot.Above: "middle", plot.Below: "middle"}[l.side]
		out.print("<text", class(inks[l.role]), ` x="`, points(l.at().X), `" y="`, points(3.5-l.at().Y), `" text-anchor="`, anchor, `">`, svgText(l.text), "</text>\n")
	}
	out.print("</svg>\n")
	if f.Caption != nil {
		out.print("<figcaption>", htmlText(f.Caption), "</figcaption>\n")
	}
	out.print("</figure>\n")
}

func svgPoints(corners ...plot.Point) string {
	pairs := make([]string, len(corners))
	for i, p := range corners {
		pairs[i] = points(p.X) + "," + points(-p.Y)
	}
	return ` points="` + strings.Join(pairs, " ") + `"`
}

func svgText(t rich.Text) string {
	var b strings.Builder
	for _, s := range t.Line(themes.Unicode) {
		if s.Kind == rich.Name {
			stem := strings.TrimRight(s.Text, "₀₁₂₃₄₅₆₇₈₉")
			b.WriteString(`<tspan font-style="italic">` + html.EscapeString(stem) + "</tspan>" + s.Text[len(stem):])
		} else {
			b.WriteString(html.EscapeString(s.Text))
		}
	}
	return b.String()
}
