package shell

import (
	"errors"
	"fmt"

	"pivot/tui/internal/store"
)

// notSaved starts the warning that some work could not be written.
const notSaved = "Your work is not saved:"

// A saveErrorMsg says that saving has begun to fail, or works again.
type saveErrorMsg struct{}

// autosave queues the unsaved work of every open screen for the disk.
func (s *Shell) autosave(final bool) {
	for _, e := range s.stack {
		screen, ok := e.screen.(Autosaver)
		if !ok {
			continue
		}
		for _, save := range screen.Autosave(final) {
			s.writer.Write(save)
		}
	}
}

// causeFirst words an error for a line that may be cut short.
func causeFirst(err error) string {
	if e, ok := errors.AsType[*store.FileError](err); ok {
		return fmt.Sprintf("%v (%s)", e.Cause, e.Path)
	}
	return err.Error()
}
