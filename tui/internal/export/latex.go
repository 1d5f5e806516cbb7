package export

import (
	"strconv"
	"strings"

	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/export/tex"
	"pivot/tui/internal/rich"
)

// A latexRenderer writes LaTeX for pdflatex. It leaves the appearance to the
// \pivot… commands of assets/macros.tex, which a user can redefine.
type latexRenderer struct {
	out      *printer
	fragment bool // omit the preamble and the document environment
}

func (r *latexRenderer) begin(title string) {
	if r.fragment {
		r.out.print(asset("fragment.tex"), asset("macros.tex"))
	} else {
		r.out.print(asset("preamble.tex"), asset("macros.tex"), "\n\\begin{document}")
	}
	// The group keeps a fragment's settings from affecting the document around it.
	r.out.print("\n\\begingroup\\pivotsetup\n\\pivottitle{", tex.Text(oneLine(title)), "}\n")
}

func (r *latexRenderer) end() {
	r.out.print("\n\\par\\endgroup\n", when(!r.fragment, "\\end{document}\n"))
}

func (r *latexRenderer) section(heading rich.Text) {
	r.out.print("\n\\pivotheading{", tex.Text(heading), "}\n")
}

func (r *latexRenderer) paragraph(t rich.Text) {
	switch {
	case len(t) == 0:
	case isNote(t):
		r.out.print("\n\\pivotnote{", tex.Text(t), "}\n")
	default:
		r.out.print("\n", latexText(t), "\n")
	}
}

func (r *latexRenderer) answerArea(a answerArea) {
	if columns := len(a.tableHeader); columns > 0 {
		count := strconv.Itoa(columns)
		titles := mapSlice(a.tableHeader, func(t rich.Text) string { return `\pivotroom{` + count + `}{` + tex.Text(t) + `}` })
		r.out.print("\n\\pivottable{", count, "}{", strings.Join(titles, " & "), " \\\\ \\hline\n")
		for range a.tableRows {
			r.out.print(`\pivotstrut `, strings.Repeat("&", columns-1), " \\\\ \\hline\n")
		}
		r.out.print("}\n")
	}
	for _, line := range a.lines {
		r.out.print("\n\\pivotfields{")
		for _, f := range line {
			command := `\pivotblank`
			if f.short {
				command = `\pivotshortblank`
			}
			r.out.print(command, "{", tex.Text(f.label), "}")
		}
		r.out.print("}\n")
	}
	r.out.print("\\medskip\n")
}

// latexText converts t for text mode, in colour.
func latexText(t rich.Text) string { return latexColoured(t, tex.Text) }

// latexMath converts t for math mode, in colour.
func latexMath(t rich.Text) string { return latexColoured(t, tex.LaTeX.Math) }

// latexColoured converts each run of t that has one role, and wraps it in that
// role's colour. Verdicts are also bold.
func latexColoured(t rich.Text, convert func(rich.Text) string) string {
	var b strings.Builder
	for run := range spans.ByRole(t) {
		s := convert(run)
		if isVerdict(run) {
			s = `\textbf{` + s + `}`
		}
		if colour, ok := colourNames[run[0].Role]; ok {
			s = `\pivotink{` + colour + `}{` + s + `}`
		}
		b.WriteString(s)
	}
	return b.String()
}
