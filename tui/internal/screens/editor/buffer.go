package editor

import (
	"strconv"
	"strings"

	"charm.land/bubbles/v2/textarea"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/ui"
)

// Bubbles' text area lays out all of its text at every key, so it is given no text
// longer than this. A longer one can be changed only in the external editor.
const maxEditableLines, maxEditableBytes = 500, 32 << 10

func isEditable(text string) bool {
	return len(text) <= maxEditableBytes && strings.Count(text, "\n") < maxEditableLines
}

// tabSymbol replaces a tab in the text area, which would turn it into spaces. Cells
// that are pasted from a spreadsheet need their tabs.
const tabSymbol = "⇥"

// toArea converts a text to the form that the text area holds.
var toArea = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", tabSymbol)

// A buffer is a text and the text area that edits it.
type buffer struct {
	text string
	area textarea.Model // holds the text only if it is editable
}

func newBuffer(text string) buffer {
	area := textarea.New()
	area.Prompt = ""
	area.MaxHeight = maxEditableLines
	area.MaxWidth = 0
	area.KeyMap.InsertNewline.SetKeys("enter", "ctrl+m", "ctrl+j")
	// The terminal copies and pastes. Bubbles would run a clipboard program.
	area.KeyMap.Paste.SetEnabled(false)
	area.KeyMap.CopySelection.SetEnabled(false)
	area.SetStyles(textarea.Styles{Focused: textarea.StyleState{Selection: lipgloss.NewStyle().Reverse(true)}})
	area.Focus()

	b := buffer{area: area}
	b.replace(text)
	return b
}

func (b *buffer) isBlank() bool { return strings.TrimSpace(b.text) == "" }

func (b *buffer) replace(text string) {
	b.text = text
	if isEditable(text) {
		b.area.SetValue(toArea.Replace(text))
	}
}

// press handles a key, and reports whether the text changed.
func (b *buffer) press(key tea.KeyPressMsg) bool {
	if key.Code == tea.KeyTab {
		key = tea.KeyPressMsg{Code: tea.KeyExtended, Text: tabSymbol}
	}
	return b.update(key)
}

// insert pastes at the cursor, and reports whether the text changed.
func (b *buffer) insert(text string) bool {
	return b.update(tea.PasteMsg{Content: toArea.Replace(text)})
}

func (b *buffer) update(msg tea.Msg) bool {
	if !isEditable(b.text) {
		return false
	}
	before := b.area.Value()
	b.area, _ = b.area.Update(msg)
	after := b.area.Value()
	if after == before {
		return false
	}
	b.text = strings.ReplaceAll(after, tabSymbol, "\t")
	return true
}

// moveTo moves the cursor. The text area has no method that goes to a line.
func (b *buffer) moveTo(place problems.Place) {
	b.area.MoveToBegin()
	for b.area.Line() < min(place.Line, b.area.LineCount())-1 {
		b.area.CursorEnd() // of a line that may be wrapped
		b.area.CursorDown()
	}
	b.area.SetCursorColumn(place.Column - 1)
}

func (b *buffer) layout(width, height int) {
	if isEditable(b.text) {
		b.area.SetWidth(width)
		b.area.SetHeight(height)
	}
}

// draw draws the text with its line numbers, and a cross at the line of an error.
func (b *buffer) draw(w ui.Window, width, height, errorLine int) []rich.Line {
	const gutterWidth = 5
	if !isEditable(b.text) {
		note := rich.Format("This text has {}: too long to change here. {} opens it in your own editor.",
			rich.Count(strings.Count(b.text, "\n")+1, "line"), rich.Key("ctrl+o"))
		return ui.WithHeight(w.Wrap(width, note), height)
	}
	// Replace the text area's own line numbers with ones in the theme's colours.
	var lines []rich.Line
	for line := range strings.SplitSeq(b.area.View(), "\n") {
		number := strings.TrimSpace(ansi.Strip(ansi.Truncate(line, gutterWidth, "")))
		gutter := rich.Plain(number + " ").As(themes.Border)
		if number == strconv.Itoa(errorLine) {
			mark := "✗ "
			if w.Glyphs.IsASCII() {
				mark = "!" // the usual spelling is too wide for the gutter
			}
			gutter = rich.Plain(mark + number + " ").As(themes.Bad)
		}
		if w.Glyphs.IsASCII() {
			line = strings.ReplaceAll(line, tabSymbol, ">")
		}
		text := rich.Raw(ansi.TruncateLeft(line, gutterWidth, ""))
		lines = append(lines, w.Line(gutter).RightAligned(gutterWidth).Plus(text...))
	}
	return lines
}
