package host

import (
	"strings"
	"testing"

	"pivot/themes"
)

func TestDescribeTerminal(t *testing.T) {
	ascii := Terminal{IsASCII: true}
	console := Terminal{IsASCII: true, Background: themes.DarkBackground}
	for environment, want := range map[string]Terminal{
		"":                                {},
		"LANG=en_GB.UTF-8 TERM=vte":       {},
		"LANG=C LC_CTYPE=UTF-8":           {},
		"LC_CTYPE=C LC_ALL=de_DE.utf8":    {},
		"LANG=sr_RS.UTF-8@latin LC_ALL=":  {},
		"LANG=C.UTF-8 LC_ALL=C":           ascii,
		"LANG=C.UTF-8 LC_CTYPE=POSIX":     ascii,
		"LANG=ru_RU.KOI8-R":               ascii,
		"LANG=en_US":                      ascii,
		"LANG=C.UTF-8 TERM=vt100":         ascii,
		"TERM=vt220-8bit":                 ascii,
		"LANG=C.UTF-8 TERM=linux":         console,
		"GOOS=windows":                    console,
		"GOOS=windows WT_SESSION=1":       {},
		"GOOS=windows TERM_PROGRAM=other": {},

		"COLORFGBG=15;0":            {Background: themes.DarkBackground},
		"COLORFGBG=0;default;15":    {Background: themes.LightBackground},
		"COLORFGBG=0;7 TERM=linux":  {IsASCII: true, Background: themes.LightBackground},
		"COLORFGBG=default;default": {},
		"COLORFGBG=0;231":           {},

		"LANG=ja_JP.UTF-8":                       {IsWide: true},
		"LANG=kok_IN.UTF-8":                      {},
		"LANG=zh_CN.UTF-8 RUNEWIDTH_EASTASIAN=0": {IsWidthSet: true},
		"RUNEWIDTH_EASTASIAN=1":                  {IsWide: true, IsWidthSet: true},
	} {
		values := map[string]string{}
		for pair := range strings.FieldsSeq(environment) {
			name, value, _ := strings.Cut(pair, "=")
			values[name] = value
		}
		got := describeTerminal(func(name string) string { return values[name] }, values["GOOS"])
		if got != want {
			t.Errorf("%s: got %+v, want %+v", environment, got, want)
		}
	}
}
