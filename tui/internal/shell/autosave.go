package shell

import tea "charm.land/bubbletea/v2"

// notSaved starts the warning that some work could not be written.
const notSaved = "Your work is not saved:"

// A saveEndedMsg says that the queued saves have finished or failed.
type saveEndedMsg struct {
	changesWarning bool // the warning must be drawn or removed
}

// autosave queues the unsaved work of every open screen for the disk.
func (s *Shell) autosave(final bool) {
	for _, e := range s.stack {
		screen, ok := e.screen.(Autosaver)
		if !ok {
			continue
		}
		for _, save := range screen.Autosave(final) {
			s.writer.Write(save)
			s.hasNewSave = true
		}
	}
}

// awaitSave returns the command that waits for any new saves, so that a failure is
// shown without another key. Call it before the frame is drawn.
func (s *Shell) awaitSave() tea.Cmd {
	if !s.hasNewSave {
		return nil
	}
	s.hasNewSave = false
	hadFailed := s.writer.Err() != nil
	return func() tea.Msg {
		s.writer.Flush()
		return saveEndedMsg{changesWarning: hadFailed || s.writer.Err() != nil}
	}
}
