package rich

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"pivot/themes"
)

// Some terminals give two cells to the characters of ambiguous width (Unicode
// Standard Annex 11), which include Greek and Cyrillic letters. Bubble Tea and x/ansi
// count one, and cannot be told otherwise once the program has started. For such a
// terminal, a Line holds a substitute for each of these characters: an unassigned
// code point that every library counts as two cells. The shell restores the
// characters as it writes to the terminal.
const (
	substituteOffset = 0x38000 // in plane 3, all of which is wide
	lastAmbiguous    = 0x324f  // the few after it are for private use, or not letters or symbols
)

// Widened returns l with substitutes, if the glyphs are for such a terminal. Only
// a span from Raw can still lack them. The cells that it gains are taken from the
// padding after it, so that whatever is beside it stays in its column.
func (l Line) Widened(g themes.Glyphs) Line {
	if g&themes.Wide == 0 {
		return l
	}
	l = slices.Clone(l)
	gained := 0
	for i, s := range l {
		text := widen(s.Text)
		if text != s.Text {
			gained += stringWidth(text) - stringWidth(s.Text)
		}
		padding := len(text) - len(strings.TrimRight(text, " "))
		taken := min(gained, padding)
		l[i].Text = text[:len(text)-taken]
		gained -= taken
	}
	return l
}

// widen replaces each character of ambiguous width with its substitute.
func widen(s string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && r <= lastAmbiguous && isAmbiguous(r) {
			return r + substituteOffset
		}
		return r
	}, s)
}

// isAmbiguous reports whether r takes one cell on some terminals and two on others.
func isAmbiguous(r rune) bool {
	return width.LookupRune(r).Kind() == width.EastAsianAmbiguous && !unicode.In(r, unicode.Mn, unicode.Cf)
}

// Restore returns the character that r is the substitute for, or else r.
func Restore(r rune) rune {
	if r >= substituteOffset && r <= substituteOffset+lastAmbiguous {
		return r - substituteOffset
	}
	return r
}
