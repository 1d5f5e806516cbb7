package export

import (
	"cmp"
	"html"
	"slices"
	"strconv"
	"strings"

	"pivot/themes"
	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/rich"
)

// An htmlSheet sets one page, with a section for each step. The page is whole
// without its script, which only hides the steps that are not in view.
type htmlSheet struct {
	out       *printer
	worksheet bool   // it is seen whole, as it will be printed
	sections  int    // so far
	heading   string // of the present section, to name its tables
}

func (h *htmlSheet) begin(title string) {
	title = htmlText(oneLine(title))
	h.out.print(asset("head.html"), "<title>", title, "</title>\n<style>\n", asset("page.css"), asset("board.css"), "</style>\n</head>\n",
		"<body", class(when(h.worksheet, "worksheet")), ">\n<header><h1>", title, "</h1></header>\n<main>\n")
}

func (h *htmlSheet) end() {
	h.out.print("</section>\n</main>\n")
	if !h.worksheet {
		h.out.print(asset("steps.html"), "<script>\n", asset("steps.js"), "</script>\n")
	}
	h.out.print("</body>\n</html>\n")
}

func (h *htmlSheet) section(heading rich.Text) {
	h.out.print(when(h.sections > 0, "</section>\n"))
	h.sections, h.heading = h.sections+1, spoken(heading)
	h.out.print(`<section id="step-`, strconv.Itoa(h.sections), "\">\n", `<h2 tabindex="-1">`, htmlText(heading), "</h2>\n")
}

// open gives a section to what comes before the first heading.
func (h *htmlSheet) open() {
	if h.sections == 0 {
		h.section(rich.Plain("The problem"))
	}
}

func (h *htmlSheet) paragraph(t rich.Text) {
	if len(t) > 0 {
		h.open()
		h.out.print("<p", class(when(t[0].Role == themes.Note, "aside")), ">", htmlText(t), "</p>\n")
	}
}

func (h *htmlSheet) form(f form) {
	if f.heading != nil {
		h.out.print(`<div class="scroll"><table class="blank" aria-label="`, html.EscapeString(h.heading), "\">\n<thead><tr>")
		for _, title := range f.heading {
			h.out.print(headerCell(title != nil, "col", "", htmlText(title)))
		}
		h.out.print("</tr></thead>\n")
		for i := range f.rows {
			h.out.print("<tr>")
			for _, title := range f.heading {
				h.out.print(`<td><input aria-label="Row `, strconv.Itoa(i+1), " ", html.EscapeString(spoken(title)), `"></td>`)
			}
			h.out.print("</tr>\n")
		}
		h.out.print("</table></div>\n")
	}
	for _, fields := range f.lines {
		h.out.print(`<p class="fields">`)
		for _, field := range fields {
			label := cmp.Or(htmlText(field.label), unseen(cmp.Or(when(field.short, "Variable"), "Continued")))
			h.out.print("<label", class(when(field.short, "short")), "><span>", label, "</span><input></label>")
		}
		h.out.print("</p>\n")
	}
}

// class returns the attribute for those of the names that are not empty.
func class(names ...string) string {
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
	return when(len(names) > 0, ` class="`+strings.Join(names, " ")+`"`)
}

// unseen returns markup that only a screen reader gives.
func unseen(markup string) string { return `<span class="unseen">` + markup + "</span>" }

// spoken returns t for an attribute, which can hold no markup.
func spoken(t rich.Text) string {
	plain := slices.Clone(t)
	for i := range plain {
		plain[i].Kind = rich.Prose
	}
	return plain.Line(themes.Unicode).String()
}

func htmlText(t rich.Text) string {
	const shortFormula = 30 // characters, up to which a formula is kept on one line
	var b strings.Builder
	for run := range spans.ByRole(t) {
		var s strings.Builder
		for part := range spans.ByMode(run) {
			markup := strings.Join(each(part, htmlSpan), "")
			if part[0].Kind != rich.Prose {
				markup = "<span" + class("math", when(part.Line(themes.Unicode).Width() > shortFormula, "long")) + ">" + markup + "</span>"
			}
			s.WriteString(markup)
		}
		switch ink := inks[run[0].Role]; {
		case isVerdict(run):
			b.WriteString("<strong" + class(ink) + ">" + s.String() + "</strong>")
		case ink != "":
			b.WriteString("<span" + class(ink) + ">" + s.String() + "</span>")
		default:
			b.WriteString(s.String())
		}
	}
	return b.String()
}

func htmlSpan(s rich.Span) string {
	switch s.Kind {
	case rich.Name:
		stem, subscript := rich.SplitName(s.Text)
		return "<var>" + html.EscapeString(stem) + "</var>" + when(subscript != "", "<sub>"+subscript+"</sub>")
	case rich.Subscript:
		if strings.Trim(s.Text, "0123456789") == "" {
			return "<sub>" + s.Text + "</sub>"
		}
		return "<sub>" + htmlSpan(rich.Var(s.Text)[0]) + "</sub>"
	case rich.Superscript:
		return "<sup>" + html.EscapeString(s.Text) + "</sup>"
	case rich.Number:
		return strings.Join(each(spans.SplitFractions(s.Text), func(p spans.NumberPart) string {
			return html.EscapeString(p.Prefix) +
				when(p.Numerator != "", `<span class="frac"><span>`+p.Numerator+`</span><span>/</span><span>`+p.Denominator+`</span></span>`)
		}), "")
	}
	return htmlSpaces.Replace(html.EscapeString(s.Text))
}

var htmlSpaces = strings.NewReplacer("\n", "<br>", rich.WideSpace, "&emsp;")
