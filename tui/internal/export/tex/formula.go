package tex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/rich"
)

// formula converts a run of spans that has no prose, for math mode.
func (d Dialect) formula(run rich.Text) string {
	var b strings.Builder

	// An operator at either end has its operand outside the run. An empty group
	// stands in for that operand, so that TeX still spaces the operator as binary.
	first, last := run[0], run[len(run)-1]
	if first.Kind == rich.Operator && strings.Contains(first.Text, " ") {
		b.WriteString("{}")
	}

	// TeX rejects a second subscript or superscript on one atom. Track what the
	// last atom has, and attach a second one to an empty group.
	var hasSubscript, hasSuperscript bool
	for _, s := range run {
		if (s.Kind == rich.Subscript && hasSubscript) || (s.Kind == rich.Superscript && hasSuperscript) {
			b.WriteString("{}")
		}
		switch s.Kind {
		case rich.Subscript:
			index := s.Text
			if !rich.IsDigits(index) {
				index = d.name(index)
			}
			b.WriteString(d.subscriptAfter(b.String(), index))
			hasSubscript = true
		case rich.Superscript:
			b.WriteString("^{" + strings.ReplaceAll(d.operators(s.Text), "T", `\mathsf{T}`) + "}")
			hasSuperscript = true
		case rich.Name:
			b.WriteString(d.name(s.Text))
			_, subscript := rich.SplitName(s.Text)
			hasSubscript = subscript != ""
			hasSuperscript = strings.Contains(s.Text, "'") // a prime is a superscript
		case rich.Number:
			b.WriteString(d.number(s.Text))
			hasSubscript = false
			hasSuperscript = strings.Contains(s.Text, "e") // so is the exponent of 10
		default:
			b.WriteString(d.operators(s.Text))
			hasSubscript, hasSuperscript = false, false
		}
	}

	if last.Kind == rich.Operator && strings.HasSuffix(last.Text, " ") {
		b.WriteString("{}")
	}
	return b.String()
}

// subscriptAfter returns the source of a subscript that follows the source base.
// In Markdown an underscore can start emphasis, unless a letter precedes it or a
// space follows it.
func (d Dialect) subscriptAfter(base, subscript string) string {
	last, _ := utf8.DecodeLastRuneInString(base)
	if d == Web && !unicode.IsLetter(last) {
		return " _ {" + subscript + "}"
	}
	return "_{" + subscript + "}"
}

// name converts a variable's name: x12 to x_{12}, and chairs to \textit{chairs}.
func (d Dialect) name(name string) string {
	stem, subscript := rich.SplitName(name)
	letters := strings.TrimRight(stem, "'")
	primes := stem[len(letters):]

	s, isOneLetter := mathLetter(norm.NFD.String(letters))
	switch {
	case isOneLetter:
	case d == Web:
		s = webText(`\textit`, letters)
	default:
		s = `\textit{` + escapeText(letters) + `}`
	}
	s += primes
	if subscript != "" {
		s += d.subscriptAfter(s, subscript)
	}
	return s
}

// unarySigns puts braces around the signs before a number, so that TeX does not
// space them as a relation or a binary operator.
var unarySigns = strings.NewReplacer(`\approx `, `{\approx}`, "-", "{-}")

// number converts a number such as −3/5, 0.6 or ≈1.2e−7.
func (d Dialect) number(s string) string {
	if mantissa, exponent, ok := strings.Cut(s, "e"); ok {
		return d.number(mantissa) + `\times 10^{` + d.operators(exponent) + `}`
	}
	var b strings.Builder
	for _, part := range spans.SplitFractions(s) {
		b.WriteString(unarySigns.Replace(d.operators(part.Prefix)))
		if part.HasFraction() {
			b.WriteString(`\tfrac{` + part.Numerator + `}{` + part.Denominator + `}`)
		}
	}
	return b.String()
}

// operators converts operators, digits and punctuation, one character at a time.
func (d Dialect) operators(s string) string {
	if s == " " {
		return d.choose(`\,`, `\thinspace `) // math mode would ignore a plain space
	}
	var b strings.Builder
	for _, r := range s {
		switch {
		case string(r) == rich.WideSpace:
			b.WriteString(d.choose(`\allowbreak\quad `, `\quad `))
		case r == ',':
			b.WriteString(d.choose(`,\allowbreak `, ","))
		case r == '<':
			b.WriteString(d.choose("<", `\lt `))
		case r == '>':
			b.WriteString(d.choose(">", `\gt `))
		case mathSymbols[r] != "":
			b.WriteString(terminated(mathSymbols[r]))
		case r < utf8.RuneSelf && textEscapes[r] == "":
			b.WriteRune(r)
		default: // math mode has no form of it, so set it as text
			b.WriteString(d.Math(rich.Plain(string(r))))
		}
	}
	return b.String()
}

// terminated appends a space to a command such as \le, so that a letter after it
// does not become part of its name.
func terminated(s string) string {
	if strings.HasPrefix(s, `\`) && !strings.HasSuffix(s, "}") {
		return s + " "
	}
	return s
}
