package themes

import (
	"image/color"
	"strings"
	"testing"

	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
)

// basicShades holds the 16 basic colours of some common terminals.
var basicShades = map[string]string{
	"xterm":   "000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff",
	"VGA":     "000000 aa0000 00aa00 aa5500 0000aa aa00aa 00aaaa aaaaaa 555555 ff5555 55ff55 ffff55 5555ff ff55ff 55ffff ffffff",
	"Windows": "0c0c0c c50f1f 13a10e c19c00 0037da 881798 3a96dd cccccc 767676 e74856 16c60c f9f1a5 3b78ff b4009e 61d6d6 f2f2f2",
}

// A display shows colours as a terminal does, after Bubble Tea has converted them.
type display struct {
	profile colorprofile.Profile
	shades  string // a key of basicShades
}

func (d display) show(c color.Color, bright bool) color.Color {
	c = d.profile.Convert(c)
	basic, isBasic := c.(ansi.BasicColor)
	if !isBasic {
		return c
	}
	if bright {
		basic |= 8
	}
	return lipgloss.Color("#" + strings.Fields(basicShades[d.shades])[basic])
}

// papers returns the colours that a theme's text may be shown on.
func (d display) papers(name Name, terminal Terminal) []color.Color {
	full, basic := families(name)
	switch {
	case For(name, terminal).HasPage() && terminal.Has16Only:
		return []color.Color{d.show(lipgloss.Color(basic[0].paper), false)}
	case For(name, terminal).HasPage():
		return []color.Color{d.show(lipgloss.Color(full[0].paper), false)}
	case terminal.Background == DarkBackground:
		return []color.Color{color.Black}
	case terminal.Background == LightBackground:
		return []color.Color{color.White}
	default:
		return []color.Color{color.Black, color.White}
	}
}

// checkContrast checks each role of a theme.
func (d display) checkContrast(t *testing.T, name Name, background Background) {
	terminal := Terminal{Background: background, Has16Only: d.profile == colorprofile.ANSI}
	for r := range roles {
		style := For(name, terminal).Style(r)
		ink := style.GetForeground()
		if ink == (lipgloss.NoColor{}) {
			continue // it is the colour of ordinary text
		}
		least := 4.5
		switch {
		case r == Border || r == Region:
			least = 2 // these are meant to be faint
		case background == UnknownBackground && d.profile == colorprofile.ANSI256:
			least = 4 // few of the 256 colours are near enough to the middle for more
		}
		for _, paper := range d.papers(name, terminal) {
			got := contrast(d.show(ink, false), paper)
			if got < least {
				t.Errorf("%v, %s, %+v: role %d has a contrast of %.2f, want %.1f", d, name, terminal, r, got, least)
			}
			// Some terminals show a bold basic colour in its bright shade.
			got = contrast(d.show(ink, true), paper)
			if style.GetBold() && got < 3 {
				t.Errorf("%v, %s, %+v: role %d has a contrast of %.2f when it is bright", d, name, terminal, r, got)
			}
		}
	}
}

func TestEveryRoleCanBeReadOnEveryTerminal(t *testing.T) {
	displays := []display{{colorprofile.TrueColor, "xterm"}, {colorprofile.ANSI256, "xterm"}}
	for shades := range basicShades {
		displays = append(displays, display{colorprofile.ANSI, shades})
	}
	for _, d := range displays {
		for _, name := range Names() {
			for _, background := range []Background{UnknownBackground, DarkBackground, LightBackground} {
				d.checkContrast(t, name, background)
			}
		}
	}
}

// The nearest of the 256 colours to a dull one may be a grey.
func TestColoursDoNotTurnGrey(t *testing.T) {
	saturation := func(c color.Color) float64 {
		r, g, b, _ := c.RGBA()
		return float64(max(r, g, b)-min(r, g, b)) / 0xffff
	}
	for _, name := range Names() {
		full, _ := families(name)
		for _, p := range full {
			for _, hex := range []string{p.accent, p.objective, p.entering, p.leaving, p.tie, p.good, p.bad} {
				if saturation(colorprofile.ANSI256.Convert(lipgloss.Color(hex))) < 0.15 {
					t.Errorf("%s: %s is grey in 256 colours", name, hex)
				}
			}
		}
	}
}
