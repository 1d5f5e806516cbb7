package export

import (
	"strconv"

	"pivot/tui/internal/rich"
)

// An htmlRenderer writes one self-contained page, with a <section> for each step.
// The page is complete without its script, which only hides all but one section
// and adds the controls to move between them.
type htmlRenderer struct {
	out       *printer
	worksheet bool   // omit the script, so that the page is shown whole
	large     bool   // add the styles of the sparse form
	sections  int    // how many have been started
	heading   string // of the current section, to label its tables for screen readers
}

func (r *htmlRenderer) begin(title string) {
	escaped := htmlText(oneLine(title))
	r.out.print(asset("head.html"), "<title>", escaped, "</title>\n")
	r.out.print("<style>\n", asset("page.css"), asset("board.css"), when(r.large, asset("sparse.css")), "</style>\n</head>\n")
	r.out.print("<body", class(when(r.worksheet, "worksheet")), ">\n<header><h1>", escaped, "</h1></header>\n<main>\n")
}

func (r *htmlRenderer) end() {
	r.out.print("</section>\n</main>\n")
	if !r.worksheet {
		r.out.print(asset("steps.html"), "<script>\n", asset("steps.js"), "</script>\n")
	}
	r.out.print("</body>\n</html>\n")
}

func (r *htmlRenderer) section(heading rich.Text) {
	if r.sections > 0 {
		r.out.print("</section>\n")
	}
	r.sections++
	r.heading = plainText(heading)
	r.out.print(`<section id="step-`, strconv.Itoa(r.sections), "\">\n")
	r.out.print(`<h2 tabindex="-1">`, htmlText(heading), "</h2>\n") // tabindex lets the script focus it
}

// ensureSection starts a section for what comes before the first heading.
func (r *htmlRenderer) ensureSection() {
	if r.sections == 0 {
		r.section(rich.Plain("The problem"))
	}
}

func (r *htmlRenderer) paragraph(t rich.Text) {
	if len(t) > 0 {
		r.ensureSection()
		r.out.print("<p", class(when(isNote(t), "aside")), ">", htmlText(t), "</p>\n")
	}
}

// answerArea writes each blank as an <input>, so that it can be filled in on screen.
func (r *htmlRenderer) answerArea(a answerArea) {
	if a.tableHeader != nil {
		r.emptyTable(a.tableHeader, a.tableRows)
	}
	for _, line := range a.lines {
		r.out.print(`<p class="fields">`)
		for _, f := range line {
			r.out.print("<label", class(when(f.short, "short")), "><span>", htmlFieldLabel(f), "</span><input></label>")
		}
		r.out.print("</p>\n")
	}
}

// htmlFieldLabel returns a field's label. A field without one still needs a name
// for screen readers.
func htmlFieldLabel(f field) string {
	switch {
	case len(f.label) > 0:
		return htmlText(f.label)
	case f.short:
		return screenReaderOnly("Variable") // the left side of a dictionary's row
	}
	return screenReaderOnly("Continued")
}

func (r *htmlRenderer) emptyTable(header []rich.Text, rows int) {
	r.out.print(`<div class="scroll"><table class="blank"`, ariaLabel(r.heading), ">\n<thead><tr>")
	for _, title := range header {
		r.out.print(tableCell(title != nil, "col", "", htmlText(title)))
	}
	r.out.print("</tr></thead>\n")
	for i := range rows {
		r.out.print("<tr>")
		for _, title := range header {
			r.out.print("<td><input", ariaLabel("Row "+strconv.Itoa(i+1)+" "+plainText(title)), "></td>")
		}
		r.out.print("</tr>\n")
	}
	r.out.print("</table></div>\n")
}
