package route

import (
	"pivot/engine"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// An EditedMsg is the changed problem from the editor.
type EditedMsg struct {
	Plan  settings.Plan
	Draft store.StateName
}

// A DrilledMsg is the step that the student has worked out in a drill.
type DrilledMsg struct{ Step engine.Step }

// A SettingsChangedMsg says that the options screen has given the session a new plan.
type SettingsChangedMsg struct{}

// A SavedMsg names the file that was written.
type SavedMsg struct{ Path string }
