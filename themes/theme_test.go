package themes

import (
	"image/color"
	"math"
	"strings"
	"testing"

	"charm.land/lipgloss/v2"
)

// luminance is relative luminance as WCAG 2 defines it.
func luminance(c color.Color) float64 {
	r, g, b, _ := c.RGBA()
	linear := func(channel uint32) float64 {
		c := float64(channel) / 0xffff
		if c <= 0.04045 {
			return c / 12.92
		}
		return math.Pow((c+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
}

func contrast(x, y color.Color) float64 {
	a, b := luminance(x)+0.05, luminance(y)+0.05
	return max(a/b, b/a)
}

func TestTextCanBeReadOnItsPaper(t *testing.T) {
	for p, least := range map[palette]float64{dark: 4.5, light: 4.5, okabeItoDark: 4.5, okabeItoLight: 4.5, projector: 7} {
		for _, hex := range []string{p.ink, p.faded, p.accent, p.objective, p.entering, p.leaving, p.tie, p.good, p.bad, p.note} {
			got := contrast(lipgloss.Color(hex), lipgloss.Color(p.paper))
			if got < least {
				t.Errorf("%s on %s has a contrast of %.1f, want %.1f", hex, p.paper, got, least)
			}
		}
	}
}

func TestMonochromeHasNoColour(t *testing.T) {
	theme := New(Monochrome, true)
	for r := range roles {
		if painted := theme.OnPage(theme.Paint(r, "x")); strings.Contains(painted, "8;") {
			t.Errorf("role %d is painted %q", r, painted)
		}
	}
}

func TestPaintAgreesWithStyle(t *testing.T) {
	for _, name := range Names() {
		theme := New(name, true)
		for r := range roles {
			if got, want := theme.Paint(r, "x"), theme.Style(r).Render("x"); got != want {
				t.Errorf("%s, role %d: got %q, want %q", name, r, got, want)
			}
		}
	}
}
