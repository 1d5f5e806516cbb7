package tui

import (
	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A menu is a cursor in a list that scrolls. Bubbles' list has no headings
// between its items, and does not say which item a click is on.
type menu struct {
	cursor int
	top    int // the first line in sight
	height int
}

// An item is one line of a menu, under the heading of its group.
type item struct {
	group string
	label rich.Text
}

// move obeys an action among count items, and reports whether it was a move.
func (m *menu) move(a action, count int) bool {
	by, ok := map[action]int{
		actUp: -1, actDown: +1, actPageUp: -m.height / 2, actPageDown: m.height / 2, actHome: -count, actEnd: count,
	}[a]
	m.cursor = max(min(m.cursor+by, count-1), 0)
	return ok
}

// click moves to the item clicked on, and reports whether it was there already.
func (m *menu) click(c clickMsg) bool {
	if c.Part != rich.Item {
		return false
	}
	again := m.cursor == int(c.Index)
	m.cursor = int(c.Index)
	return again
}

func (m *menu) draw(w window, items []item, width, height int) []rich.Line {
	var lines []rich.Line
	at := 0
	for i, it := range items {
		if it.group != "" && (i == 0 || items[i-1].group != it.group) {
			lines = append(lines, w.line(rich.Plain(it.group).As(themes.Muted)).Clipped(width, w.glyphs))
		}
		text := rich.Cat(rich.Plain("  "), it.label)
		if i == m.cursor {
			text, at = rich.Cat(rich.Plain("▸ "), it.label).As(themes.Selected), len(lines)
		}
		lines = append(lines, w.line(text.For(rich.ItemAt(i))).Clipped(width, w.glyphs))
	}
	if m.height = height; len(lines) <= height {
		m.top = 0
		return lines
	}
	height-- // for the line that says there is more
	m.top = max(min(m.top, at-1, len(lines)-height), at-height+1, 0)
	more := rich.Plain("  ↓ more")
	if m.top+height == len(lines) {
		more = rich.Plain("  ↑ more")
	}
	return append(lines[m.top:m.top+height], w.line(more.As(themes.Border)))
}

// A field is one line of typed text.
type field struct{ textinput.Model }

func newField(value string) field {
	f := field{textinput.New()}
	f.Prompt = ""
	f.KeyMap.Paste.SetEnabled(false) // the terminal pastes; no outside program is run
	f.SetStyles(textinput.Styles{})  // a steady cursor, so that an idle program does no work
	f.SetValue(value)
	f.Focus()
	return f
}

// take hands a key or a paste to the field, and reports whether its text changed.
func (f *field) take(msg tea.Msg) bool {
	before := f.Value()
	f.Model, _ = f.Update(msg)
	return f.Value() != before
}

func (f *field) draw(w window, label rich.Text, width int) rich.Line {
	prompt := w.line(label.As(themes.Key))
	if room := max(width-prompt.Width()-1, 1); room != f.Width() {
		f.SetWidth(room)
		f.SetCursor(f.Position())
	}
	return prompt.Plus(rich.Raw(f.View())[0])
}
