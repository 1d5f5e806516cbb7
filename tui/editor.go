package tui

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"charm.land/bubbles/v2/textarea"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// The text area lays out all of its text at every key, so a longer one is only
// held, for an outside editor to change.
const mostEditedLines, mostEditedBytes = 500, 32 << 10

// tabMark stands for a tab, which the text area would turn into spaces. Cells
// pasted from a spreadsheet need theirs.
const tabMark = "⇥"

// An editorScreen takes a typed or pasted problem, and shows how it is understood.
type editorScreen struct {
	layers  settings.Layers
	inherit settings.Layer  // the settings of the lesson that is being changed
	format  problems.Format // its format, if that would not be told from the text
	inTutor bool            // the tutor is beneath, and takes the result
	opened  string          // the text as it was

	draft   store.StateName // the state file that keeps the text
	changed bool            // since it was last kept
	text    string
	area    textarea.Model
	plan    settings.Plan
	err     error
	remark  rich.Text
	stacked bool // the problem has outgrown its half of the window
}

// An editedMsg hands the tutor a changed problem.
type editedMsg struct {
	plan  settings.Plan
	draft store.StateName
}

func newEditor(layers settings.Layers, draft store.StateName, text string) *editorScreen {
	e := &editorScreen{layers: layers.ForAnyProblem(), draft: draft, opened: text, area: textarea.New()}
	e.area.Prompt, e.area.MaxHeight, e.area.MaxWidth = "", mostEditedLines, 0
	e.area.KeyMap.Paste.SetEnabled(false) // the terminal pastes; no outside program is run
	e.area.KeyMap.InsertNewline.SetKeys("enter", "ctrl+m", "ctrl+j")
	e.area.KeyMap.CopySelection.SetEnabled(false)
	e.area.SetStyles(textarea.Styles{Focused: textarea.StyleState{Selection: lipgloss.NewStyle().Reverse(true)}})
	e.area.Focus()
	e.replace(text)
	e.changed = false
	return e
}

// edit opens the editor on the present problem.
func (t *tutorScreen) edit() reply {
	if t.draft == "" {
		t.draft = newDraftName()
	}
	layers := t.plan.Layers
	layers.Flags = layers.Flags.With(settings.View, t.plan.Notation.View.String())
	e := newEditor(layers, t.draft, t.plan.Lesson.Text)
	e.inherit, e.inTutor = settings.Layer(t.plan.Lesson.Settings).ForAnyProblem(), true
	if told, err := problems.Read("", []byte(e.text)); err != nil || told.Format != t.plan.Lesson.Format {
		e.format = t.plan.Lesson.Format
	}
	e.read()
	return reply{open: e}
}

func isEditable(text string) bool {
	return len(text) <= mostEditedBytes && strings.Count(text, "\n") < mostEditedLines
}

// forArea spells a text as the text area can hold it.
var forArea = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", tabMark)

func (e *editorScreen) replace(text string) {
	if e.text, e.changed = text, true; isEditable(text) {
		e.area.SetValue(forArea.Replace(text))
	}
	e.read()
}

func (e *editorScreen) read() {
	lesson, err := problems.ReadAs("problem", []byte(e.text), e.format)
	if e.err = err; err == nil {
		lesson.Title = cmp.Or(lesson.Title, "Your problem")
		lesson.Settings = slices.Concat(lesson.Settings, e.inherit)
		e.plan, e.err = e.layers.Plan(lesson)
	}
}

func (e *editorScreen) unkept(bool) (keepsake, bool) {
	changed := e.changed
	if e.changed = false; strings.TrimSpace(e.text) == "" {
		return keepsake{name: e.draft}, changed
	}
	return keepsake{e.draft, []byte(e.text)}, changed
}

func (e *editorScreen) update(msg tea.Msg) reply {
	e.remark = nil
	switch editorKeys.action(msg) {
	case actBack:
		return reply{close: true}
	case actChoose:
		return e.solve()
	case actEdit:
		return reply{cmd: handOver(e, e.text)}
	case actClear:
		e.draft, e.format, e.stacked = newDraftName(), problems.Auto, false // the old text keeps its file
		e.replace("")
		return reply{}
	}
	switch msg := msg.(type) {
	case handedBackMsg:
		if msg.err != nil {
			e.remark = sentence(msg.err).As(themes.Bad)
		}
		if msg.text != e.text {
			e.replace(msg.text)
		}
	case tea.PasteMsg:
		e.paste(msg.Content)
	case tea.KeyPressMsg:
		if msg.Code == tea.KeyTab {
			msg = tea.KeyPressMsg{Code: tea.KeyExtended, Text: tabMark}
		}
		e.take(msg)
	}
	return reply{}
}

func (e *editorScreen) paste(text string) {
	switch {
	case isEditable(e.text + text):
		e.take(tea.PasteMsg{Content: forArea.Replace(text)})
	case e.text == "":
		e.replace(text)
	default:
		e.remark = rich.Format("That is too long to paste into a text. {} starts a new one, which can take it.", rich.Key("ctrl+x"))
	}
}

// take hands a key or a paste to the text area.
func (e *editorScreen) take(msg tea.Msg) {
	if !isEditable(e.text) {
		return
	}
	before := e.area.Value()
	if e.area, _ = e.area.Update(msg); e.area.Value() != before {
		e.text, e.changed = strings.ReplaceAll(e.area.Value(), tabMark, "\t"), true
		e.read()
	}
}

func (e *editorScreen) solve() reply {
	switch {
	case strings.TrimSpace(e.text) == "":
		e.remark = rich.Plain("Type or paste a problem first.")
	case e.err != nil:
		e.remark = rich.Plain("The problem cannot be read yet: the cursor is now at the fault.")
		e.goToFault()
	case e.inTutor && e.text == e.opened:
		return reply{close: true}
	case e.inTutor:
		return reply{close: true, tell: editedMsg{e.plan, e.draft}}
	default:
		t := newTutor(e.plan)
		t.draft = e.draft
		return reply{close: true, open: t, restyle: &e.plan.Look}
	}
	return reply{}
}

// fault returns the place of the error, whose line is 0 if it has none.
func (e *editorScreen) fault() problems.Place {
	if bad, ok := errors.AsType[*problems.Error](e.err); ok && strings.TrimSpace(e.text) != "" {
		return bad.Place
	}
	return problems.Place{}
}

func (e *editorScreen) goToFault() {
	at := e.fault()
	e.area.MoveToBegin()
	for e.area.Line() < min(at.Line, e.area.LineCount())-1 {
		e.area.CursorEnd()
		e.area.CursorDown()
	}
	e.area.SetCursorColumn(at.Column - 1)
}
