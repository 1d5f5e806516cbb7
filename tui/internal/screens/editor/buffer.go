package editor

import (
	"strings"
	"unicode/utf8"

	"charm.land/bubbles/v2/textarea"
	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/keys"
)

// Bubbles' text area lays out all of its text at every key, and scans the whole line
// for each column that the cursor passes. So it is given no text longer than this.
// In a longer one, the user can only type, paste and delete backwards.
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
	area textarea.Model // holds the text and the cursor, if the text is editable

	offset int // of the cursor in bytes, if the text is not editable
}

func newBuffer(text string) buffer {
	area := textarea.New()
	area.Prompt = ""
	area.ShowLineNumbers = false
	area.MaxHeight = maxEditableLines
	area.MaxWidth = 0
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
	b.offset = len(b.text)
	if isEditable(b.text) {
		b.area.SetValue(toArea(b.text))
	} else {
		b.area.Reset()
	}
}

// press handles a key. One that types something is never ignored, because it may be
// part of a paste in a terminal that does not bracket it.
func (b *buffer) press(key tea.KeyPressMsg) {
	typed := keys.TextOf(key)
	switch {
	case typed != "":
		b.paste(typed)
	case isEditable(b.text):
		b.update(key)
	case key.Code == tea.KeyBackspace:
		_, size := utf8.DecodeLastRuneInString(b.text[:b.offset])
		b.splice(b.offset-size, b.offset, "")
	}
}

// paste inserts a text at the cursor.
func (b *buffer) paste(text string) {
	if text == "" {
		return
	}
	text = withNewlines(text)
	if isEditable(b.text) {
		b.area.DeleteSelection()
		b.readArea()
	}
	at := b.offset
	if isEditable(b.text) && isEditable(b.text[:at]+text+b.text[at:]) {
		b.update(tea.PasteMsg{Content: toArea(text)})
	} else {
		b.splice(at, at, text)
	}
}

// splice replaces the bytes from one offset to another, and moves the cursor after the new ones.
func (b *buffer) splice(from, to int, text string) {
	b.replace(b.text[:from] + text + b.text[to:])
	b.moveTo(positionAfter(b.text[:from+len(text)]))
}

func (b *buffer) update(msg tea.Msg) {
	before := b.area.Value()
	b.area, _ = b.area.Update(msg)
	if b.area.Value() != before {
		b.readArea()
	}
}

// readArea takes the text and the offset from the text area. The text may no longer
// be editable, since a deletion can join two long lines.
func (b *buffer) readArea() {
	b.text = fromArea(b.area.Value())
	b.offset = offsetOf(b.text, textarea.Position{Row: b.area.Line(), Col: b.area.Column()})
}

func (b *buffer) cursor() textarea.Position {
	if !isEditable(b.text) {
		return positionAfter(b.text[:b.offset])
	}
	return textarea.Position{Row: b.area.Line(), Col: b.area.Column()}
}

// moveTo moves the cursor. The text area has no method that goes to a line, and
// its CursorDown is slow, so this inserts the lines before the cursor at the top.
func (b *buffer) moveTo(p textarea.Position) {
	if !isEditable(b.text) {
		b.offset = offsetOf(b.text, p)
		return
	}
	lines := strings.SplitAfter(b.area.Value(), "\n")
	row := min(max(p.Row, 0), len(lines)-1)
	b.area.SetValue(strings.Join(lines[row:], ""))
	b.area.MoveToBegin()
	b.area.InsertString(strings.Join(lines[:row], ""))
	b.area.SetCursorColumn(p.Col)
}

// positionAfter returns the position at the end of a text.
func positionAfter(text string) textarea.Position {
	lastLine := text[strings.LastIndex(text, "\n")+1:]
	return textarea.Position{Row: strings.Count(text, "\n"), Col: utf8.RuneCountInString(lastLine)}
}

// offsetOf returns the offset in bytes of a position, or of the nearest that the text has.
func offsetOf(text string, p textarea.Position) int {
	start := 0
	for range p.Row {
		length := strings.IndexByte(text[start:], '\n')
		if length < 0 {
			break
		}
		start += length + 1
	}
	column := 0
	for i, r := range text[start:] {
		if column >= p.Col || r == '\n' {
			return start + i
		}
		column++
	}
	return len(text)
}
