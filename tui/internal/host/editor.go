package host

import (
	"cmp"
	"errors"
	"os"
	"os/exec"
	"strings"
)

// EditorCommand returns the command that opens a file in the user's own editor,
// and the editor as the user named it. The command needs the terminal while it runs.
func EditorCommand(path string) (cmd *exec.Cmd, editor string) {
	editor = cmp.Or(strings.TrimSpace(os.Getenv("VISUAL")), strings.TrimSpace(os.Getenv("EDITOR")), defaultEditor())
	cmd = commandLine(quoteProgram(editor), path)
	cmd.Stdout = os.Stdout // Bubble Tea would give it an Output, which exec turns into a pipe
	return cmd, editor
}

// quoteProgram puts quotes round a program whose path has spaces but no quotes,
// as in C:\Program Files\Editor\edit.exe -w.
func quoteProgram(line string) string {
	first, _, _ := strings.Cut(line, " ")
	if isInstalled(first) {
		return line
	}
	for end := len(line); end > len(first); end = strings.LastIndex(line[:end], " ") {
		if isInstalled(line[:end]) {
			return `"` + line[:end] + `"` + line[end:]
		}
	}
	return line
}

func isInstalled(program string) bool {
	_, err := exec.LookPath(program)
	return err == nil
}

// WriteTemp writes data to a new file in the system's temporary folder, and returns its path.
func WriteTemp(data []byte) (string, error) {
	f, err := os.CreateTemp("", "pivot-*.txt")
	if err != nil {
		return "", err
	}
	_, err = f.Write(data)
	return f.Name(), errors.Join(err, f.Close())
}
