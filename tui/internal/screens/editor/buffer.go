package editor

import (
	"strings"

	"charm.land/bubbles/v2/textarea"
	tea "charm.land/bubbletea/v2"
)

// Bubbles' text area lays out all of its text at every key, and scans the whole line
// for each column that the cursor passes. So it is given no text longer than this.
// A longer one can be changed only in the external editor.
const maxEditableLines, maxEditableBytes, maxEditableLineBytes = 500, 32 << 10, 4 << 10

func isEditable(text string) bool {
	if len(text) > maxEditableBytes || strings.Count(text, "\n") >= maxEditableLines {
		return false
	}
	for line := range strings.Lines(text) {
		if len(line) > maxEditableLineBytes {
			return false
		}
	}
	return true
}

// tabSymbol replaces a tab in the text area, which would turn it into spaces. Cells
// that are pasted from a spreadsheet need their tabs.
const tabSymbol = "⇥"

// withNewlines ends every line of a text with \n. A terminal pastes \r instead.
var withNewlines = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace

func toArea(text string) string   { return strings.ReplaceAll(text, "\t", tabSymbol) }
func fromArea(text string) string { return strings.ReplaceAll(text, tabSymbol, "\t") }

// A buffer is a text and the text area that edits it. The area handles the keys,
// and view.go draws the lines that are in sight.
type buffer struct {
	text string
	area textarea.Model // holds the text only if it is editable
}

func newBuffer(text string) buffer {
	area := textarea.New()
	area.Prompt = ""
	area.ShowLineNumbers = false
	area.MaxHeight = maxEditableLines
	area.MaxWidth = 0
	area.KeyMap.InsertNewline.SetKeys("enter", "ctrl+m", "ctrl+j")
	// The terminal copies and pastes. Bubbles would run a clipboard program.
	area.KeyMap.Paste.SetEnabled(false)
	area.KeyMap.CopySelection.SetEnabled(false)
	area.SetStyles(textarea.Styles{})
	area.Focus()

	b := buffer{area: area}
	b.replace(text)
	return b
}

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

// replace replaces the text, and moves the cursor to its end.
func (b *buffer) replace(text string) {
	b.text = withNewlines(text)
	if isEditable(b.text) {
		b.area.SetValue(toArea(b.text))
	} else {
		b.area.Reset()
	}
}

// press handles a key.
func (b *buffer) press(key tea.KeyPressMsg) {
	if key.Code == tea.KeyTab {
		key = tea.KeyPressMsg{Code: tea.KeyExtended, Text: tabSymbol}
	}
	if isEditable(b.text) {
		b.update(key)
	}
}

// paste inserts a text at the cursor, or at the end of a text that is too long to edit.
func (b *buffer) paste(text string) {
	text = withNewlines(text)
	switch {
	case !isEditable(b.text):
		b.replace(b.text + text)
	case isEditable(b.text + text):
		b.update(tea.PasteMsg{Content: toArea(text)})
	default:
		b.area.DeleteSelection()
		value := []rune(fromArea(b.area.Value()))
		offset := b.area.Column()
		for _, line := range strings.SplitAfter(string(value), "\n")[:b.area.Line()] {
			offset += len([]rune(line))
		}
		b.replace(string(value[:offset]) + text + string(value[offset:]))
	}
}

func (b *buffer) update(msg tea.Msg) {
	before := b.area.Value()
	b.area, _ = b.area.Update(msg)
	if after := b.area.Value(); after != before {
		b.text = fromArea(after)
	}
}

func (b *buffer) cursor() textarea.Position {
	return textarea.Position{Row: b.area.Line(), Col: b.area.Column()}
}

// moveTo moves the cursor. The text area has no method that goes to a line, and
// its CursorDown is slow, so this inserts the lines before the cursor at the top.
func (b *buffer) moveTo(p textarea.Position) {
	if !isEditable(b.text) {
		return
	}
	lines := strings.SplitAfter(b.area.Value(), "\n")
	row := min(max(p.Row, 0), len(lines)-1)
	b.area.SetValue(strings.Join(lines[row:], ""))
	b.area.MoveToBegin()
	b.area.InsertString(strings.Join(lines[:row], ""))
	b.area.SetCursorColumn(p.Col)
}
