package shell

import (
	"strings"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/keys"
)

// A terminal without bracketed paste sends a paste as one key for each character.
// A frame after each would take many seconds. So text keys that arrive faster than
// anyone types are collected, and a TextTaker gets them as one paste.

const (
	burstGap  = 2 * time.Millisecond  // a key that comes this soon after a frame was already waiting
	burstTime = 15 * time.Millisecond // how long keys are collected before the next frame
)

// A burst is the text keys that have been collected.
type burst struct {
	enabled   bool // only in a running program: a test may send keys at any speed
	lastFrame time.Time
	text      strings.Builder
}

// A burstEndMsg says that it is time to deliver the burst.
type burstEndMsg struct{}

// collect adds a key to the burst, if it belongs there.
func (s *Shell) collect(key tea.KeyPressMsg) (cmd tea.Cmd, collected bool) {
	if !s.burst.enabled || s.isBusy() || s.quitting {
		return nil, false
	}
	screen, text := s.top().screen, keys.TextOf(key)
	_, takesText := screen.(TextTaker)
	isFirst := s.burst.text.Len() == 0
	if !takesText || text == "" || screen.Keys().Action(key) != keys.None || isFirst && time.Since(s.burst.lastFrame) > burstGap {
		return nil, false
	}
	s.burst.text.WriteString(text)
	if isFirst {
		cmd = tea.Tick(burstTime, func(time.Time) tea.Msg { return burstEndMsg{} })
	}
	return cmd, true
}

// deliverBurst gives the collected keys to the top screen.
func (s *Shell) deliverBurst() tea.Cmd {
	text := s.burst.text.String()
	if text == "" {
		return nil
	}
	s.burst.text.Reset()
	return s.dispatch(tea.PasteMsg{Content: text})
}
