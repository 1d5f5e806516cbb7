package export

import (
	"html"
	"slices"
	"strings"

	"pivot/themes"
	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/rich"
)

// htmlText converts t to inline HTML, with an element around each coloured run.
func htmlText(t rich.Text) string {
	var b strings.Builder
	for run := range spans.ByRole(t) {
		markup := htmlUncoloured(run)
		colour := colourNames[run[0].Role]
		switch {
		case isVerdict(run):
			b.WriteString("<strong" + class(colour) + ">" + markup + "</strong>")
		case colour != "":
			b.WriteString("<span" + class(colour) + ">" + markup + "</span>")
		default:
			b.WriteString(markup)
		}
	}
	return b.String()
}

// htmlUncoloured converts t to inline HTML, with an element around each formula.
func htmlUncoloured(t rich.Text) string {
	const maxUnbrokenFormula = 30 // characters; the class "long" lets a wider one wrap
	var b strings.Builder
	for run := range spans.ByMode(t) {
		markup := strings.Join(mapSlice(run, htmlSpan), "")
		if !spans.IsProse(run[0]) {
			isLong := run.Line(themes.Unicode).Width() > maxUnbrokenFormula
			markup = "<span" + class("math", when(isLong, "long")) + ">" + markup + "</span>"
		}
		b.WriteString(markup)
	}
	return b.String()
}

var htmlSpaces = strings.NewReplacer("\n", "<br>", rich.WideSpace, "&emsp;")

func htmlSpan(s rich.Span) string {
	switch s.Kind {
	case rich.Name:
		return htmlName(s.Text)
	case rich.Subscript:
		if rich.IsDigits(s.Text) {
			return "<sub>" + s.Text + "</sub>"
		}
		return "<sub>" + htmlName(s.Text) + "</sub>"
	case rich.Superscript:
		return "<sup>" + html.EscapeString(s.Text) + "</sup>"
	case rich.Number:
		return htmlNumber(s.Text)
	}
	return htmlSpaces.Replace(html.EscapeString(s.Text))
}

func htmlName(name string) string {
	stem, subscript := rich.SplitName(name)
	return "<var>" + html.EscapeString(stem) + "</var>" + when(subscript != "", "<sub>"+subscript+"</sub>")
}

// htmlNumber converts a number, with its fractions stacked. The style sheet turns
// the slash into the fraction bar, so that it is still read aloud and copied.
func htmlNumber(number string) string {
	var b strings.Builder
	for _, p := range spans.SplitFractions(number) {
		b.WriteString(html.EscapeString(p.Prefix))
		if p.HasFraction() {
			b.WriteString(`<span class="frac"><span>` + p.Numerator + `</span><span>/</span>`)
			b.WriteString(`<span>` + p.Denominator + `</span></span>`)
		}
	}
	return b.String()
}

// plainText returns t without markup or subscripts, for a screen reader to say.
func plainText(t rich.Text) string {
	prose := slices.Clone(t)
	for i := range prose {
		prose[i].Kind = rich.Prose
	}
	return prose.Line(themes.Unicode).String()
}

// class returns a class attribute, with a space before it. It skips empty names,
// and returns "" if all are empty.
func class(names ...string) string {
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" })
	return when(len(names) > 0, ` class="`+strings.Join(names, " ")+`"`)
}

// ariaLabel returns the attribute that names an element for screen readers, with
// a space before it.
func ariaLabel(name string) string { return ` aria-label="` + html.EscapeString(name) + `"` }

// screenReaderOnly wraps markup so that it is read aloud, but not displayed.
func screenReaderOnly(markup string) string { return `<span class="unseen">` + markup + "</span>" }
