package host

import (
	"cmp"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"pivot/themes"
)

// A Terminal is what the environment says about the terminal.
type Terminal struct {
	IsASCII    bool // it cannot show the program's symbols
	Background themes.Background

	// IsWide says that characters of ambiguous width, such as ≤ and ξ, take two cells.
	// It is a guess from the locale, unless IsWidthSet says that the user has set it.
	IsWide, IsWidthSet bool
}

// DescribeTerminal reads the environment variables that describe the terminal.
func DescribeTerminal() Terminal { return describeTerminal(os.Getenv, runtime.GOOS) }

func describeTerminal(getenv func(string) string, system string) Terminal {
	name := getenv("TERM")
	locale := strings.ToLower(cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG")))
	// Every terminal on Windows but the old console window sets one of these.
	isWindowsConsole := system == "windows" && cmp.Or(name, getenv("WT_SESSION"), getenv("TERM_PROGRAM")) == ""

	t := Terminal{
		IsASCII:    isWindowsConsole || hasFewGlyphs(name) || !allowsUTF8(locale),
		Background: parseColorFGBG(getenv("COLORFGBG")),
	}
	if t.Background == themes.UnknownBackground && (isWindowsConsole || isLinuxConsole(name)) {
		t.Background = themes.DarkBackground
	}
	wide, err := strconv.ParseBool(getenv("RUNEWIDTH_EASTASIAN"))
	t.IsWidthSet = err == nil
	t.IsWide = wide || !t.IsWidthSet && isEastAsian(locale)
	return t
}

// hasFewGlyphs reports whether a value of TERM names a hardware terminal or a system
// console. Their fonts have no subscripts or braille, whatever the locale is.
func hasFewGlyphs(name string) bool {
	family, _, _ := strings.Cut(name, "-")
	family = strings.TrimRight(family, "0123456789")
	return isLinuxConsole(name) || slices.Contains([]string{"vt", "ansi", "pcansi", "cons", "wsvt", "sun", "wy"}, family)
}

func isLinuxConsole(name string) bool {
	return strings.HasPrefix(name, "linux") || name == "screen.linux"
}

// allowsUTF8 reports whether a locale, in lower case, is UTF-8 or is not set. Containers
// and ssh sessions often have no locale, and their terminals are UTF-8 all the same.
func allowsUTF8(locale string) bool {
	return locale == "" || strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8")
}

// isEastAsian reports whether a locale, in lower case, is Chinese, Japanese or Korean.
func isEastAsian(locale string) bool {
	language, _, _ := strings.Cut(locale, "_")
	return slices.Contains([]string{"zh", "ja", "ko"}, language) && !strings.HasSuffix(locale, "@cjknarrow")
}

// parseColorFGBG reads a value such as "15;0" or "0;default;15", which ends in the
// number of the background among the 16 basic colours.
func parseColorFGBG(value string) themes.Background {
	const white, grey, brightWhite = 7, 8, 15
	number, err := strconv.Atoi(value[strings.LastIndex(value, ";")+1:])
	switch {
	case err != nil || number < 0 || number > brightWhite:
		return themes.UnknownBackground
	case number < white || number == grey:
		return themes.DarkBackground
	default:
		return themes.LightBackground
	}
}
