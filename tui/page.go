package tui

import (
	"slices"
	"strings"
	"unicode"

	"charm.land/bubbles/v2/help"
	"charm.land/bubbles/v2/key"
	"github.com/charmbracelet/x/ansi"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// The window's furniture, and the least room that any screen can use.
const (
	margin              = 1
	furniture           = 3 // the header, its rule and the help bar
	minWidth, minHeight = 40, 14
)

// A page is what a screen shows.
type page struct {
	title  string
	status []rich.Text // at the right of the header; the first are dropped if room is short
	body   []rich.Line
	footer rich.Line // stays at the bottom, above the help bar
	keys   []binding // those that apply now, most useful first; the last always shows
}

var dot = rich.Plain(" ∙ ").As(themes.Border)

// compose draws the top screen inside the furniture.
func (a *app) compose() []rich.Line {
	g := a.look.Glyphs
	if a.width < minWidth || a.height < minHeight {
		plea := rich.Format("pivot needs a window of {} by {}. This one is {} by {}.", rich.Int(minWidth), rich.Int(minHeight), rich.Int(a.width), rich.Int(a.height))
		return plea.Wrap(a.width, g)
	}
	w := window{a.width - 2*margin, a.height - furniture, a.theme, g}
	p := a.top().draw(w)
	body := make([]rich.Line, w.height)
	copy(body, p.body)
	if p.footer != nil {
		body[w.height-1] = p.footer
	}
	rule := rich.Rule(w.width, g)
	if _, keeps := a.top().(keeper); keeps && a.keeper.Err() != nil {
		rule = w.line(unkeptNote(a.keeper.Err())).Clipped(w.width, g)
	}
	bar := w.helpBar(p.keys)
	if a.wait != nil {
		bar = w.line(a.wait.line())
	}
	lines := slices.Concat([]rich.Line{w.header(p), rule}, body, []rich.Line{bar})
	return rich.Indented(rich.Space(margin), lines)
}

// paint fills the whole window, and no more.
func (a *app) paint(lines []rich.Line) string {
	painted := make([]string, max(a.height, 0))
	// Spaces at the end of a line are erased, not written, and some terminals
	// erase in their own colour. A no-break space carries the theme's to the edge.
	edge := rich.Space(1)
	if a.theme.HasPage() {
		edge = rich.Plain("\u00a0").Line(a.look.Glyphs)
	}
	for y := range painted {
		var line rich.Line
		if y < len(lines) {
			line = lines[y]
		}
		if spare := a.width - line.Width(); spare > 0 {
			painted[y] = line.Plus(rich.Space(spare-1), edge).Render(a.theme)
		} else {
			painted[y] = ansi.Truncate(line.Render(a.theme), a.width, "")
		}
		painted[y] = a.theme.OnPage(painted[y])
	}
	// A text field shows what it is given, and a mark of direction would reorder its line.
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Bidi_Control, r) {
			return -1
		}
		return r
	}, strings.Join(painted, "\n"))
}

func (w window) line(t rich.Text) rich.Line { return t.Line(w.glyphs) }

func (w window) header(p page) rich.Line {
	const leastTitle = 24
	title := w.line(rich.Plain(p.title).As(themes.Title))
	status := w.line(rich.Join(dot, p.status...))
	for len(p.status) > 1 && min(title.Width(), leastTitle)+2+status.Width() > w.width {
		p.status = p.status[1:]
		status = w.line(rich.Join(dot, p.status...))
	}
	room := w.width - status.Width()
	return title.Clipped(room-2, w.glyphs).Padded(room).Plus(status)
}

func (w window) helpBar(bindings []binding) rich.Line {
	bar := help.New()
	bar.ShortSeparator = w.glyphs.Spell(" ∙ ")
	bar.Styles = help.Styles{
		ShortKey: w.theme.Style(themes.Key), ShortDesc: w.theme.Style(themes.Muted), ShortSeparator: w.theme.Style(themes.Border),
	}
	size := func(b binding) int {
		return ansi.StringWidth(bar.ShortSeparator + w.glyphs.Spell(b.label) + " " + b.brief)
	}
	// The last key always shows, and so does the way out.
	isPinned := func(i int) bool { return i == len(bindings)-1 || bindings[i].action == actQuit }
	room := w.width + ansi.StringWidth(bar.ShortSeparator)
	for i, b := range bindings {
		if isPinned(i) {
			room -= size(b)
		}
	}
	var shown, pinned []key.Binding
	for i, b := range bindings {
		k := key.NewBinding(key.WithKeys(b.keys...), key.WithHelp(w.glyphs.Spell(b.label), b.brief))
		if isPinned(i) {
			pinned = append(pinned, k)
		} else if size(b) <= room {
			shown, room = append(shown, k), room-size(b)
		}
	}
	return rich.Raw(bar.ShortHelpView(append(shown, pinned...)))[0]
}

// wrap sets paragraphs in the window's glyphs, with no blank line between.
func (w window) wrap(width int, texts ...rich.Text) []rich.Line {
	return rich.Paragraphs(texts, width, 0, w.glyphs)
}

// stack sets the blocks that are not empty one under another, a blank line apart.
func stack(blocks ...[]rich.Line) []rich.Line {
	var lines []rich.Line
	for _, b := range blocks {
		if len(b) > 0 && len(lines) > 0 {
			lines = append(lines, nil)
		}
		lines = append(lines, b...)
	}
	return lines
}

// airy is stack, unless the window has no room for the blank lines.
func (w window) airy(blocks ...[]rich.Line) []rich.Line {
	if lines := stack(blocks...); len(lines) <= w.height {
		return lines
	}
	return slices.Concat(blocks...)
}

// errorLines sets an error's own lines as they are, so that a caret stays under its place.
func (w window) errorLines(err error, width int) []rich.Line {
	var lines []rich.Line
	for i, text := range strings.Split(err.Error(), "\n") {
		switch t := rich.Plain(text); {
		case i == 0:
			lines = append(lines, t.As(themes.Bad).Wrap(width, w.glyphs)...)
		case strings.HasPrefix(text, " "):
			lines = append(lines, rich.Line(t).Clipped(width, w.glyphs))
		default:
			lines = append(lines, t.Wrap(width, w.glyphs)...)
		}
	}
	return lines
}
