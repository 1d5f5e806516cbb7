package host

import (
	"os/exec"

	"golang.org/x/sys/windows"
)

func defaultEditor() string { return "notepad" }

// commandLine returns the command for a line with Windows' quoting, and one more argument.
func commandLine(line, argument string) *exec.Cmd {
	words, err := windows.DecomposeCommandLine(line)
	if err != nil || len(words) == 0 {
		words = []string{line}
	}
	return exec.Command(words[0], append(words[1:], argument)...)
}
