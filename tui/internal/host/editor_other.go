//go:build !windows

package host

import "os/exec"

func defaultEditor() string {
	if isInstalled("nano") {
		return "nano"
	}
	return "vi"
}

// commandLine returns the command for a line of the shell, with one more argument.
// The shell reads the line, so quotes, ~ and variables work in it.
func commandLine(line, argument string) *exec.Cmd {
	return exec.Command("/bin/sh", "-c", line+` "$@"`, "sh", argument)
}
