package shell

import (
	"io"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
	"github.com/mattn/go-runewidth"
	"github.com/rivo/uniseg"

	"pivot/themes"
	"pivot/tui/internal/host"
	"pivot/tui/internal/settings"
)

// A terminal is what the shell knows of the terminal. It starts from the environment,
// and is corrected by the terminal's answers. The shell never waits for an answer.
type terminal struct {
	colors themes.Terminal
	isWide bool // characters of ambiguous width take two cells
	probe  probeState
	output io.Writer
}

// A probeState says how far the measurement of ambiguous width has got.
type probeState int

const (
	noProbe       probeState = iota // it is done, or is not wanted
	probeNeeded                     // it waits until there is more than ASCII to show
	probeSent                       // it was written before the first frame
	probeSentLate                   // it was written over a frame, which must be drawn again
)

// widthProbe writes a character of ambiguous width at the start of the line, asks
// where the cursor is then, and erases the line.
const widthProbe = "\r≤" + ansi.RequestCursorPositionReport + "\r" + ansi.EraseLineRight

func newTerminal(described host.Terminal, output io.Writer) terminal {
	t := terminal{colors: themes.Terminal{Background: described.Background}, output: output}
	t.setWide(described.IsWide)
	if !described.IsWidthSet {
		t.probe = probeNeeded
	}
	return t
}

// setWide records the width of ambiguous characters, here and in the two libraries
// with which Bubbles wraps and scrolls typed text.
func (t *terminal) setWide(isWide bool) {
	t.isWide = isWide
	runewidth.DefaultCondition.EastAsianWidth = isWide
	uniseg.EastAsianAmbiguousWidth = 1
	if isWide {
		uniseg.EastAsianAmbiguousWidth = 2
	}
}

// theme returns a look's theme, in colours that suit the terminal.
func (t *terminal) theme(look settings.Look) *themes.Theme {
	if host.NoColor() {
		return themes.For(themes.Monochrome, t.colors)
	}
	return themes.For(look.Theme, t.colors)
}

// glyphs returns a look's glyphs, at the widths that the terminal gives them.
func (t *terminal) glyphs(look settings.Look) themes.Glyphs {
	if t.isWide {
		return look.Glyphs | themes.Wide
	}
	return look.Glyphs
}

// probeAtStart sends the probe before the first frame, unless that is to be in ASCII.
func (t *terminal) probeAtStart(look settings.Look) {
	if t.probe == probeNeeded && !look.Glyphs.IsASCII() {
		t.probe = probeSent
		_, _ = io.WriteString(t.output, widthProbe) // Bubble Tea reports an output that fails
	}
}

// probeFor sends the probe if it is still needed, and a frame has more than ASCII.
func (t *terminal) probeFor(frame string) tea.Cmd {
	if t.probe != probeNeeded || !strings.ContainsFunc(frame, func(r rune) bool { return r > unicode.MaxASCII }) {
		return nil
	}
	t.probe = probeSentLate
	return tea.Sequence(tea.Raw(widthProbe), tea.ClearScreen)
}

// decode returns msg, unless it is the probe's answer in the form of a key. A cursor
// on the first line is reported by the same sequence as F3 with modifiers.
func (t *terminal) decode(msg tea.Msg) tea.Msg {
	key, isKey := msg.(tea.KeyPressMsg)
	if isKey && key.Code == tea.KeyF3 && t.isAwaitingAnswer() {
		return tea.CursorPositionMsg{X: int(key.Mod)}
	}
	return msg
}

func (t *terminal) isAwaitingAnswer() bool { return t.probe == probeSent || t.probe == probeSentLate }

// learn records an answer of the terminal.
func (t *terminal) learn(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.ColorProfileMsg:
		t.colors.Has16Only = msg.Profile == colorprofile.ANSI
	case tea.BackgroundColorMsg:
		t.colors.Background = themes.LightBackground
		if msg.IsDark() {
			t.colors.Background = themes.DarkBackground
		}
	case tea.CursorPositionMsg:
		return t.learnWidth(msg.X)
	}
	return nil
}

// learnWidth records the width of the probe's character.
func (t *terminal) learnWidth(cells int) tea.Cmd {
	if !t.isAwaitingAnswer() {
		return nil
	}
	isWide := cells == 2
	isScreenWrong := isWide != t.isWide || t.probe == probeSentLate
	t.setWide(isWide)
	t.probe = noProbe
	if isScreenWrong {
		return tea.ClearScreen
	}
	return nil
}
