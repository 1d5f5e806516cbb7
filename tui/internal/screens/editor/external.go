package editor

import (
	"fmt"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/host"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
	"pivot/tui/internal/ui"
)

// An externalEditMsg is the text that the user's own editor has left.
type externalEditMsg struct {
	screen *Screen // the one that asked for it
	text   string
	err    error
}

// editExternally gives the terminal to the user's own editor.
func (s *Screen) editExternally() shell.Reply {
	original := s.buffer.text
	edit, err := host.NewExternalEdit(original)
	if err != nil {
		s.message = ui.ErrorSentence(fmt.Errorf("cannot hand the text over: %w", err)).As(themes.Bad)
		return shell.Reply{}
	}
	return shell.Reply{Cmd: tea.ExecProcess(edit.Command, func(editorErr error) tea.Msg {
		data, err := store.ReadFile(edit.Path)
		if err != nil {
			return externalEditMsg{screen: s, text: original, err: err}
		}
		_ = host.Remove(edit.Path) // at worst, a temporary file is left
		if editorErr != nil {
			// The file may hold saved changes even so.
			err = fmt.Errorf("the editor %s failed; set EDITOR to one that you have", store.Printable(edit.Editor))
		}
		return externalEditMsg{screen: s, text: string(data), err: err}
	})}
}

func (s *Screen) finishExternalEdit(msg externalEditMsg) {
	if msg.screen != s {
		return // keys that were typed ahead closed that screen and opened this one
	}
	if msg.err != nil {
		s.message = ui.ErrorSentence(msg.err).As(themes.Bad)
	}
	if msg.text != s.buffer.text {
		s.replace(msg.text)
	}
}
