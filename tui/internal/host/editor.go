package host

import (
	"cmp"
	"errors"
	"os"
	"os/exec"
	"runtime"
	"strings"
)

// An ExternalEdit is a text in a temporary file, to be changed in the user's own editor.
type ExternalEdit struct {
	Editor  string    // the name of the editor's program
	Path    string    // the temporary file, which the caller reads and then removes
	Command *exec.Cmd // opens the file; it needs the terminal while it runs
}

// NewExternalEdit writes text to a temporary file, and prepares the command that edits it.
func NewExternalEdit(text string) (ExternalEdit, error) {
	f, err := os.CreateTemp("", "pivot-*.txt")
	if err != nil {
		return ExternalEdit{}, err
	}
	_, writeErr := f.WriteString(text)
	if err := errors.Join(writeErr, f.Close()); err != nil {
		return ExternalEdit{}, err
	}
	words := editorCommand()
	cmd := exec.Command(words[0], append(words[1:], f.Name())...)
	cmd.Stdout = os.Stdout // Bubble Tea would give it an Output, which exec turns into a pipe
	return ExternalEdit{Editor: words[0], Path: f.Name(), Command: cmd}, nil
}

// editorCommand returns the user's editor and its arguments.
func editorCommand() []string {
	named := strings.TrimSpace(cmp.Or(os.Getenv("VISUAL"), os.Getenv("EDITOR")))
	switch {
	case isInstalled(named):
		return []string{named} // not split, because a path may contain spaces
	case named != "":
		return strings.Fields(named)
	case runtime.GOOS == "windows":
		return []string{"notepad"}
	case isInstalled("nano"):
		return []string{"nano"}
	}
	return []string{"vi"}
}

func isInstalled(program string) bool {
	_, err := exec.LookPath(program)
	return err == nil
}
