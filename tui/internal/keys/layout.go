package keys

import (
	"unicode"

	tea "charm.land/bubbletea/v2"
)

// layouts lists characters of other keyboard layouts, each above the character that
// the same key types in the US layout. Punctuation that is ASCII keeps its own meaning.
var layouts = [][2]string{
	{ // Russian
		"ёйцукенгшщзхъфывапролджэячсмитьбю" + "ЁЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ№",
		"`qwertyuiop[]asdfghjkl;'zxcvbnm,." + `~QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>#`,
	},
	{ // Ukrainian and Belarusian, where they differ from Russian
		"іїєґў" + "ІЇЄҐЎ",
		`s]'\o` + `S}"|O`,
	},
	{ // Greek
		"ςερτυθιοπασδφγηξκλζχψωβνμ" + "ΕΡΤΥΘΙΟΠΑΣΔΦΓΗΞΚΛΖΧΨΩΒΝΜ",
		"wertyuiopasdfghjklzxcvbnm" + "ERTYUIOPASDFGHJKLZXCVBNM",
	},
}

// usCharacters maps the characters in layouts to those of the US layout.
var usCharacters = func() map[rune]rune {
	characters := map[rune]rune{}
	for _, layout := range layouts {
		for i, r := range []rune(layout[0]) {
			characters[r] = rune(layout[1][i])
		}
	}
	return characters
}()

// Normalize prepares a key for the screens and the Bubbles components. A shortcut
// in another layout, such as ctrl+с in Russian, becomes the Latin one. A key that
// types a character still types it.
func Normalize(key tea.KeyPressMsg) tea.KeyPressMsg {
	switch {
	case !isNonASCII(key.Code):
		return key
	case key.Text == "":
		key.Code = usCharacter(unicode.ToLower(key.Code), key.BaseCode)
	case key.Text == string(key.BaseCode):
		// Bubble Tea takes a base code of the kitty protocol for the shifted character.
		key.Text = string(unicode.ToUpper(key.Code))
	}
	return key
}

// usName returns the name that a key has in the US layout.
func usName(key tea.KeyPressMsg) string {
	typed := []rune(key.Text)
	if len(typed) != 1 || !isNonASCII(typed[0]) {
		return Normalize(key).String()
	}
	return string(usCharacter(typed[0], key.BaseCode))
}

// usCharacter returns what the key for r types in the US layout, or r if that is
// not known. The base is the key as the terminal reports it, or 0.
func usCharacter(r, base rune) rune {
	us, isListed := usCharacters[r]
	switch {
	case base >= 'a' && base <= 'z' && unicode.IsUpper(r):
		return unicode.ToUpper(base)
	case base >= 'a' && base <= 'z' && unicode.IsLetter(r):
		return base
	case isListed:
		return us
	default:
		return r
	}
}

// isNonASCII reports whether r is a character outside ASCII. The codes of keys such
// as the arrows are not characters.
func isNonASCII(r rune) bool { return r > unicode.MaxASCII && unicode.IsPrint(r) }
