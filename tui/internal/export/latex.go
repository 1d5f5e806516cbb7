package export

import (
	"slices"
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
	large    bool // add the commands of the sparse form
}

func (r *latexRenderer) begin(title string) {
	macros := asset("macros.tex") + when(r.large, asset("sparse.tex"))
	if r.fragment {
		r.out.print(asset("fragment.tex"), macros)
	} else {
		r.out.print(asset("preamble.tex"), macros, "\n\\begin{document}")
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
		r.out.print("\n")
		r.longText(t)
		r.out.print("\n")
	}
}

// TeX has fixed space for a line of its input, and for a paragraph. These limits,
// in bytes of source, are well within both.
const (
	maxSourceLine = 10_000
	maxParagraph  = 100_000
)

// longText writes a text that may have thousands of numbers. It starts a new line
// of source, or a new paragraph, only after a comma.
func (r *latexRenderer) longText(t rich.Text) {
	source := latexText(t)
	if len(source) <= maxSourceLine {
		r.out.print(source)
		return
	}
	var paragraph latexParagraph
	for len(t) > 0 {
		end := slices.IndexFunc(t, func(s rich.Span) bool { return s.Kind == rich.Prose && s.Text == ", " }) + 1
		if end == 0 {
			end = len(t)
		}
		r.out.print(paragraph.add(latexText(t[:end]), `\par`))
		t = t[end:]
	}
}

// A latexParagraph counts the source of a paragraph, to end it before it is too long for TeX.
type latexParagraph struct{ length int }

// add returns a piece of the paragraph as a line of source. If the paragraph is
// full, the line starts with restart, which begins another.
func (p *latexParagraph) add(piece, restart string) string {
	p.length += len(piece)
	if p.length <= maxParagraph {
		return piece + "\n"
	}
	p.length = len(piece)
	return restart + " " + piece + "\n"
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
