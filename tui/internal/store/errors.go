package store

import (
	"fmt"
	"strings"
	"unicode"

	"pivot/tui/internal/host"
)

// fileError words a failed operation as "cannot read x: permission denied". It
// returns nil if err is nil.
func fileError(verb, path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot %s %s: %w", verb, Printable(path), host.Cause(err))
}

// Printable replaces the control characters in a file name or other outside text
// with question marks, so that they cannot affect the terminal.
func Printable(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return '?'
		}
		return r
	}, name)
}
