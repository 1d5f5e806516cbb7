package store

import (
	"fmt"
	"strings"
	"unicode"

	"pivot/tui/internal/host"
)

// A FileError is a failed operation, as in "cannot read x: permission denied".
type FileError struct {
	verb  string
	Path  string // in printable form
	Cause error
}

func (e *FileError) Error() string { return fmt.Sprintf("cannot %s %s: %v", e.verb, e.Path, e.Cause) }
func (e *FileError) Unwrap() error { return e.Cause }

// fileError returns a *FileError, or nil if err is nil.
func fileError(verb, path string, err error) error {
	if err == nil {
		return nil
	}
	return &FileError{verb: verb, Path: Printable(path), Cause: host.Cause(err)}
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
