package settings

import "pivot/tui/internal/board"

// ScreenStyle is Style for a screen, where very long numbers are rounded.
func (s Settings) ScreenStyle() board.Style {
	style := s.Style()
	style.OnScreen = true
	return style
}
