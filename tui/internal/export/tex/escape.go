package tex

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// maxUnbroken is the most characters in a row with no place to break the line.
const maxUnbroken = 24

// escapeText converts any string for LaTeX's text mode.
func escapeText(s string) string {
	var b strings.Builder
	unbroken := 0 // characters since the last place to break

	// Decompose the string (NFD), so that each character is a base and its accents.
	rest := norm.NFD.String(s)
	for rest != "" {
		size := norm.NFD.NextBoundaryInString(rest, true)
		character := rest[:size]
		rest = rest[size:]

		switch {
		case character[0] == ' ' || character[0] == '\n':
			unbroken = 0
		case unbroken == maxUnbroken:
			b.WriteString(`\allowbreak{}`)
			unbroken = 1
		default:
			unbroken++
		}
		b.WriteString(escapeCharacter(character))
		if strings.HasPrefix(rest, "-") && strings.HasSuffix(b.String(), "-") {
			b.WriteString("{}") // TeX would join the two hyphens into a dash
		}
	}
	return b.String()
}

// escapeCharacter converts one decomposed character, by the first method that applies.
func escapeCharacter(c string) string {
	base, size := utf8.DecodeRuneInString(c)
	accents := c[size:]
	if s, ok := textEscapes[base]; ok && accents == "" {
		return s
	}
	// A symbol such as ≠ has a decomposition, but is listed in its composed form.
	composed := norm.NFC.String(c)
	first, _ := utf8.DecodeRuneInString(composed)
	if s, ok := mathSymbols[first]; ok && string(first) == composed {
		return `\ensuremath{` + s + `}`
	}
	if s, ok := accentedASCII(base, accents); ok {
		return s
	}
	if s, ok := mathLetter(c); ok {
		return `\ensuremath{` + s + `}`
	}
	if decomposition := norm.NFKD.String(c); decomposition != c {
		return escapeVariant(base, decomposition)
	}
	// The fonts lack the character. Show its code points, except invisible ones.
	var b strings.Builder
	for _, r := range composed {
		if !unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
			fmt.Fprintf(&b, `\pivotmissing{%04X}`, r)
		}
	}
	return b.String()
}

// escapeVariant converts a character such as ₂, ᵀ, ½ or ﬁ by way of its
// compatibility decomposition (NFKD), which is 2, T, 1⁄2 or fi.
func escapeVariant(variant rune, decomposition string) string {
	s := escapeText(decomposition)
	switch {
	case '₀' <= variant && variant <= 'ₜ', strings.ContainsRune("ᵢⱼ", variant):
		return `\textsubscript{` + s + `}`
	case '⁰' <= variant && variant <= 'ⁿ', strings.ContainsRune("¹²³ªºᵀ™", variant):
		return `\textsuperscript{` + s + `}`
	}
	return s
}

// accentedASCII converts a printable ASCII character, or an ASCII letter with
// accents, for text mode. It returns false for anything else.
func accentedASCII(base rune, accents string) (string, bool) {
	if base < ' ' || base > '~' || (accents != "" && !unicode.IsLetter(base)) {
		return "", false
	}
	s := string(base)
	for _, accent := range accents {
		command, ok := textAccents[accent]
		if !ok {
			return "", false
		}
		isAbove := accent < '\u0316'
		if isAbove && (s == "i" || s == "j") {
			s = `\` + s // the dotless form
		}
		s = command + "{" + s + "}"
	}
	return s, true
}

// mathLetter converts one decomposed Latin or Greek letter for math mode. It
// returns false for anything else.
func mathLetter(c string) (string, bool) {
	base, size := utf8.DecodeRuneInString(c)
	s := terminated(mathSymbols[base])
	if base < utf8.RuneSelf {
		s = string(base)
	}
	if s == "" || !unicode.IsLetter(base) {
		return "", false
	}
	for _, accent := range c[size:] {
		command, ok := mathAccents[accent]
		if !ok {
			return "", false
		}
		s = command + "{" + s + "}"
	}
	return s, true
}
