package themes

import (
	"strings"

	"charm.land/lipgloss/v2"
)

// A Name identifies a theme.
type Name string

// The themes.
const (
	Auto         Name = "auto" // dark or light, to suit the terminal
	Dark         Name = "dark"
	Light        Name = "light"
	HighContrast Name = "high-contrast" // for a projector
	Colorblind   Name = "colorblind"    // safe for the common kinds of colour blindness
	Monochrome   Name = "monochrome"
)

// Names returns the names of all the themes.
func Names() []Name { return []Name{Auto, Dark, Light, HighContrast, Colorblind, Monochrome} }

// A Theme gives each role a style.
type Theme struct {
	styles [roles]lipgloss.Style
	opens  [roles]string // each style's escape sequence, worked out once
	page   string        // the sequence for the page's own colours, if it has any
}

const reset = "\x1b[m"

// A Background says what is known of a terminal's background colour.
type Background int

// The backgrounds.
const (
	UnknownBackground Background = iota
	DarkBackground
	LightBackground
)

// A Terminal describes the colours of a terminal.
type Terminal struct {
	Background Background
	Has16Only  bool // it has only the 16 basic colours
}

// New returns the named theme, for a terminal that has at least 256 colours and a
// known background.
func New(name Name, onDark bool) *Theme {
	if onDark {
		return For(name, Terminal{Background: DarkBackground})
	}
	return For(name, Terminal{Background: LightBackground})
}

// For returns the named theme, in colours that can be read on a terminal. Auto and
// Colorblind keep the terminal's own background. If that is unknown, they use
// colours that can be read on both white and black.
func For(name Name, t Terminal) *Theme {
	if name == Monochrome {
		return build(monochrome(), lipgloss.NewStyle())
	}
	full, basic := families(name)
	p := full[t.Background]
	if t.Has16Only {
		p = basic[t.Background]
	}
	if name == Dark || name == Light || name == HighContrast {
		return build(p.styles(), p.pageStyle())
	}
	return build(p.styles(), lipgloss.NewStyle())
}

func build(styles [roles]lipgloss.Style, page lipgloss.Style) *Theme {
	opening := func(s lipgloss.Style) string {
		open, _, _ := strings.Cut(s.Render("@"), "@")
		return open
	}
	t := &Theme{styles: styles, page: opening(page)}
	for role, style := range styles {
		t.opens[role] = opening(style)
	}
	return t
}

// Style returns the style of a role.
func (t *Theme) Style(r Role) lipgloss.Style { return t.styles[r] }

// Paint returns one line of text in the style of a role. It does what
// Style(r).Render does, fast enough for every cell of a large tableau.
func (t *Theme) Paint(r Role, text string) string {
	if t.opens[r] == "" {
		return text
	}
	return t.opens[r] + text + reset
}

// HasPage reports whether the theme has a background of its own.
func (t *Theme) HasPage() bool { return t.page != "" }

// OnPage lays a painted line on the theme's background, if it has its own.
func (t *Theme) OnPage(line string) string {
	if t.page == "" {
		return line
	}
	return t.page + strings.ReplaceAll(line, reset, reset+t.page) + reset
}

func (n Name) String() string { return string(n) }
