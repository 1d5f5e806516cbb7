package export

import (
	"cmp"
	"strings"

	"pivot/themes"
	"pivot/tui/internal/export/tex"
	"pivot/tui/internal/plot"
)

func (l *latexSheet) picturesSteps() bool { return false }

func (l *latexSheet) picture(f plot.Figure) {
	s, out := sketchOf(f), l.out
	out.print("\n\\pivotpicture{\\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, line join=round, inner sep=0pt, font=\\footnotesize]\n")
	for _, p := range s.areas {
		out.print(`\fill[`, tikzInk(p.Role), `!22] `, tikzPath(p.Corners...), " -- cycle;\n")
	}
	for _, line := range s.segments {
		style := [...]string{plot.Solid: "", plot.Dashed: ", dash pattern=on 4pt off 3.5pt", plot.Dotted: ", dash pattern=on .3pt off 2pt"}[line.Stroke]
		width := ".6pt"
		if line.Bold {
			width = "1.8pt"
		}
		out.print(`\draw[`, tikzInk(line.Role), ", line width=", width, style, "] ", tikzPath(line.From, line.To), ";\n")
	}
	for _, p := range s.heads {
		out.print(`\fill[`, tikzInk(p.Role), `] `, tikzPath(p.Corners...), " -- cycle;\n")
	}
	for _, m := range s.marks {
		fill, shape := ", fill=white", tikzPath(m.At)+" circle ("+points(markRadius)+")"
		switch m.Symbol {
		case plot.Current:
			fill = ""
		case plot.Next:
			shape = tikzPath(diamond(m.At)...) + " -- cycle"
		}
		out.print(`\filldraw[`, tikzInk(m.Role), fill, ", line width=1pt] ", shape, ";\n")
	}
	for _, label := range s.labels {
		anchor := [...]string{plot.Right: "west", plot.Left: "east", plot.Above: "center", plot.Below: "center"}[label.side]
		out.print(`\node[`, tikzInk(label.role), ", anchor=", anchor, "] at ", tikzPath(label.at()), " {", tex.Text(label.text), "};\n")
	}
	caption := f.Caption
	if caption == nil {
		caption = f.Description
	}
	out.print(`\end{tikzpicture}}{`, tex.Text(caption), "}\n")
}

func tikzInk(role themes.Role) string { return "pivot" + cmp.Or(inks[role], "ink") }

func tikzPath(corners ...plot.Point) string {
	path := make([]string, len(corners))
	for i, p := range corners {
		path[i] = "(" + points(p.X) + "," + points(p.Y) + ")"
	}
	return strings.Join(path, " -- ")
}
