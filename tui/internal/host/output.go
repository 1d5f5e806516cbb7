package host

import (
	"bytes"
	"os"
)

// An Output is standard output, with each character mapped as it is written. Bubble
// Tea takes it for the terminal, because it has the same file descriptor.
type Output struct {
	Map func(rune) rune
}

// Write writes p, which must hold only whole characters.
func (o Output) Write(p []byte) (int, error) {
	if _, err := os.Stdout.Write(bytes.Map(o.Map, p)); err != nil {
		return 0, err
	}
	return len(p), nil
}

// Read implements term.File.
func (Output) Read(p []byte) (int, error) { return os.Stdout.Read(p) }

// Close implements term.File. It leaves standard output open.
func (Output) Close() error { return nil }

// Fd implements term.File.
func (Output) Fd() uintptr { return os.Stdout.Fd() }

// Warn writes a line to standard error. Call it only after Bubble Tea has ended.
func Warn(line string) { _, _ = os.Stderr.WriteString(line + "\n") }
