package keys

import tea "charm.land/bubbletea/v2"

// TextOf returns the text that a key types, if any.
func TextOf(key tea.KeyPressMsg) string {
	switch key.Keystroke() {
	case "enter", "ctrl+m":
		return "\r"
	case "ctrl+j":
		return "\n"
	case "tab":
		return "\t"
	default:
		return key.Text
	}
}
