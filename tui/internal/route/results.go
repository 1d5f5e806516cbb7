package route

import (
	"pivot/engine"
)

// An EditedMsg is the run of the changed problem, from the editor.
type EditedMsg Tutor

// A DrilledMsg is the step that the student has worked out in a drill.
type DrilledMsg struct{ Step engine.Step }

// A SettingsChangedMsg says that the options screen has given the session a new plan.
type SettingsChangedMsg struct{}

// A SavedMsg names the file that was written.
type SavedMsg struct{ Path string }
