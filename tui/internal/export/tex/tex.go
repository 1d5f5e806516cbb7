package tex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/rich"
)

// A Dialect is the TeX that one kind of reader understands.
type Dialect int

// The dialects.
const (
	LaTeX Dialect = iota

	// Web is what MathJax and KaTeX share. Markdown may get at it first, so it
	// has no backslash before punctuation, no * or <, and no _ that could open
	// an emphasis.
	Web
)

func (d Dialect) either(latex, web string) string {
	if d == Web {
		return web
	}
	return latex
}

// FitsWeb reports whether the Web dialect can spell t. MathJax and KaTeX do not
// agree on how to escape anything, so a text that needs an escape does not fit.
func FitsWeb(t rich.Text) bool {
	for _, s := range t {
		own := s.Kind == rich.Operator || s.Kind == rich.Superscript
		if !own && strings.ContainsAny(s.Text, "\\{}$&#^%~*`<>[]|\"@\n") {
			return false
		}
	}
	return true
}

// Text spells t for LaTeX's text mode.
func Text(t rich.Text) string {
	var b strings.Builder
	for run := range spans.ByMode(t) {
		if isProse(run[0]) {
			b.WriteString(prose(joined(run)))
			continue
		}
		for part := range spans.Runs(run, isLongName) {
			if isLongName(part[0]) {
				b.WriteString(`\textit{` + prose(joined(part)) + `}`)
			} else {
				b.WriteString(`\(` + LaTeX.formula(part) + `\)`)
			}
		}
	}
	return b.String()
}

// isLongName reports whether s must be set as words, since a formula cannot break inside a name.
func isLongName(s rich.Span) bool {
	return (s.Kind == rich.Name || s.Kind == rich.Subscript) && len(s.Text) > longestWord
}

// Math spells t for math mode.
func (d Dialect) Math(t rich.Text) string {
	var b strings.Builder
	for run := range spans.ByMode(t) {
		switch {
		case !isProse(run[0]):
			b.WriteString(d.formula(run))
		case d == Web:
			b.WriteString(webProse(joined(run)))
		default:
			b.WriteString(`\text{` + prose(joined(run)) + `}`)
		}
	}
	return b.String()
}

func isProse(s rich.Span) bool { return s.Kind == rich.Prose }

func joined(t rich.Text) string {
	var b strings.Builder
	for _, s := range t {
		b.WriteString(s.Text)
	}
	return b.String()
}

// webProse sets words in math mode. Symbols stand outside \text, where the web's
// renderers have a font for them.
func webProse(s string) string {
	var b strings.Builder
	for s != "" {
		end := strings.IndexFunc(s, func(r rune) bool { return r >= utf8.RuneSelf && symbols[r] != "" })
		if end < 0 {
			return b.String() + webWords(`\text`, s)
		}
		if end > 0 {
			b.WriteString(webWords(`\text`, s[:end]))
		}
		r, size := utf8.DecodeRuneInString(s[end:])
		b.WriteString("{" + symbols[r] + "}")
		s = s[end+size:]
	}
	return b.String()
}

// webWords draws each underscore, since no escape for one survives everywhere.
func webWords(font, s string) string {
	return font + "{" + strings.ReplaceAll(s, "_", `}\underline{\hspace{0.45em}}`+font+"{") + "}"
}

// formula spells a run of mathematics. An operator at either end has its
// operand outside the run, and {} stands in for that to keep the spacing.
func (d Dialect) formula(run rich.Text) string {
	var b strings.Builder
	if s := run[0]; s.Kind == rich.Operator && strings.Contains(s.Text, " ") {
		b.WriteString("{}")
	}
	var hasSub, hasSup bool // TeX allows an atom one of each
	for _, s := range run {
		if s.Kind == rich.Subscript && hasSub || s.Kind == rich.Superscript && hasSup {
			b.WriteString("{}")
		}
		switch s.Kind {
		case rich.Subscript:
			b.WriteString(d.subscripted(b.String(), d.index(s.Text)))
			hasSub = true
		case rich.Superscript:
			b.WriteString("^{" + strings.ReplaceAll(d.operators(s.Text), "T", `\mathsf{T}`) + "}")
			hasSup = true
		case rich.Name:
			_, subscript := rich.SplitName(s.Text)
			b.WriteString(d.name(s.Text))
			hasSub, hasSup = subscript != "", strings.Contains(s.Text, "'")
		case rich.Number:
			b.WriteString(d.number(s.Text))
			hasSub, hasSup = false, strings.Contains(s.Text, "e")
		default:
			b.WriteString(d.operators(s.Text))
			hasSub, hasSup = false, false
		}
	}
	if s := run[len(run)-1]; s.Kind == rich.Operator && strings.HasSuffix(s.Text, " ") {
		b.WriteString("{}")
	}
	return b.String()
}

// subscripted returns the subscript to write after base. In Markdown, an
// underscore can open an emphasis unless it follows a letter or a space follows it.
func (d Dialect) subscripted(base, subscript string) string {
	if last, _ := utf8.DecodeLastRuneInString(base); d == Web && !unicode.IsLetter(last) {
		return " _ {" + subscript + "}"
	}
	return "_{" + subscript + "}"
}

func (d Dialect) index(s string) string {
	if strings.Trim(s, "0123456789") == "" {
		return s
	}
	return d.name(s)
}

func (d Dialect) name(name string) string {
	stem, subscript := rich.SplitName(name)
	bare := strings.TrimRight(stem, "'")
	s, ok := mathLetter(norm.NFD.String(bare))
	switch {
	case ok:
	case d == Web:
		s = webWords(`\textit`, bare)
	default:
		s = `\textit{` + prose(bare) + `}`
	}
	s += stem[len(bare):]
	if subscript != "" {
		s += d.subscripted(s, subscript)
	}
	return s
}

// unary keeps the marks before a number from being spaced as if they joined two.
var unary = strings.NewReplacer(`\approx `, `{\approx}`, "-", "{-}")

// number spells −3/5, 0.6 or ≈1.2e−7.
func (d Dialect) number(s string) string {
	if mantissa, exponent, ok := strings.Cut(s, "e"); ok {
		return d.number(mantissa) + `\times 10^{` + d.operators(exponent) + `}`
	}
	var b strings.Builder
	for _, piece := range spans.Fractions(s) {
		b.WriteString(unary.Replace(d.operators(piece.Before)))
		if piece.Over != "" {
			b.WriteString(`\tfrac{` + piece.Over + `}{` + piece.Under + `}`)
		}
	}
	return b.String()
}

func (d Dialect) operators(s string) string {
	if s == " " {
		return d.either(`\,`, `\thinspace `)
	}
	var b strings.Builder
	for _, r := range s {
		switch {
		case string(r) == rich.WideSpace:
			b.WriteString(d.either(`\allowbreak`, "") + `\quad `)
		case r == ',':
			b.WriteString(d.either(`,\allowbreak `, ","))
		case r == '<':
			b.WriteString(d.either("<", `\lt `))
		case r == '>':
			b.WriteString(d.either(">", `\gt `))
		case symbols[r] != "":
			b.WriteString(spaced(symbols[r]))
		case r < utf8.RuneSelf && escapes[r] == "" || r == '-':
			b.WriteRune(r)
		default:
			b.WriteString(d.Math(rich.Plain(string(r))))
		}
	}
	return b.String()
}

// spaced ends a command, so that no letter after it joins its name.
func spaced(s string) string {
	if strings.HasPrefix(s, `\`) && !strings.HasSuffix(s, "}") {
		return s + " "
	}
	return s
}
