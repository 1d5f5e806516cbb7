package tex

import (
	"strings"
	"unicode/utf8"

	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/rich"
)

// A Dialect is the subset of TeX that one kind of renderer understands.
type Dialect int

// The dialects.
const (
	// LaTeX is for pdflatex.
	LaTeX Dialect = iota

	// Web is what MathJax and KaTeX both understand. A Markdown parser may see it
	// first, so it has no backslash before punctuation, no * or <, and no _ that
	// could start emphasis.
	Web
)

// choose returns whichever of two pieces of source belongs to d.
func (d Dialect) choose(latex, web string) string {
	if d == Web {
		return web
	}
	return latex
}

// IsWebSafe reports whether t can be written in the Web dialect. MathJax and KaTeX
// disagree on how to escape special characters, so it must not contain any.
func IsWebSafe(t rich.Text) bool {
	for _, s := range t {
		if s.Kind == rich.Operator || s.Kind == rich.Superscript {
			continue // these never hold a user's words
		}
		if strings.ContainsAny(s.Text, "\\{}$&#^%~*`<>[]|\"@\n") {
			return false
		}
	}
	return true
}

// Text converts t for LaTeX's text mode, with its formulas in \( and \).
func Text(t rich.Text) string {
	var b strings.Builder
	for run := range spans.ByMode(t) {
		if spans.IsProse(run[0]) {
			b.WriteString(escapeText(concat(run)))
			continue
		}
		// TeX cannot break a line inside a name or a number in math mode, so a
		// long one is set as text.
		for part := range spans.Runs(run, isLongName) {
			if isLongName(part[0]) {
				b.WriteString(`\textit{` + escapeText(concat(part)) + `}`)
			} else {
				b.WriteString(inlineFormula(part))
			}
		}
	}
	return b.String()
}

// inlineFormula converts a run of spans that has no prose and no long name, for text mode.
func inlineFormula(run rich.Text) string {
	var b strings.Builder
	for part := range spans.Runs(run, isLongNumber) {
		if isLongNumber(part[0]) {
			b.WriteString(escapeText(concat(part)))
		} else {
			b.WriteString(`\(` + LaTeX.formula(part) + `\)`)
		}
	}
	return b.String()
}

// isLongNumber reports whether s is a number whose numerator or denominator may be wider than a line.
func isLongNumber(s rich.Span) bool {
	const maxDigits = 60
	numerator, denominator, _ := strings.Cut(s.Text, "/")
	return s.Kind == rich.Number && max(len(numerator), len(denominator)) > maxDigits
}

func isLongName(s rich.Span) bool {
	return (s.Kind == rich.Name || s.Kind == rich.Subscript) && len(s.Text) > maxUnbroken
}

// Math converts t for math mode, with its prose in \text.
func (d Dialect) Math(t rich.Text) string {
	var b strings.Builder
	for run := range spans.ByMode(t) {
		switch {
		case !spans.IsProse(run[0]):
			b.WriteString(d.formula(run))
		case d == Web:
			b.WriteString(webProse(concat(run)))
		default:
			b.WriteString(`\text{` + escapeText(concat(run)) + `}`)
		}
	}
	return b.String()
}

// concat returns the characters of t's spans, unconverted.
func concat(t rich.Text) string {
	var b strings.Builder
	for _, s := range t {
		b.WriteString(s.Text)
	}
	return b.String()
}

// webProse converts prose for math mode in the Web dialect. Symbols such as ≤ are
// put outside \text, since only the renderers' math fonts have them.
func webProse(s string) string {
	var b strings.Builder
	for s != "" {
		i := strings.IndexFunc(s, func(r rune) bool { return r >= utf8.RuneSelf && mathSymbols[r] != "" })
		if i < 0 {
			return b.String() + webText(`\text`, s)
		}
		if i > 0 {
			b.WriteString(webText(`\text`, s[:i]))
		}
		symbol, size := utf8.DecodeRuneInString(s[i:])
		b.WriteString("{" + mathSymbols[symbol] + "}")
		s = s[i+size:]
	}
	return b.String()
}

// webText wraps s in a command such as \text. An underscore becomes an underlined
// space, since no escape for it works in every renderer.
func webText(command, s string) string {
	return command + "{" + strings.ReplaceAll(s, "_", `}\underline{\hspace{0.45em}}`+command+"{") + "}"
}
