//go:build unix

package host

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestTheEditorMayBeQuotedAndHaveArguments(t *testing.T) {
	home := t.TempDir()
	program := filepath.Join(home, "my editor")
	if err := os.WriteFile(program, []byte("#!/bin/sh\nprintf '[%s]' \"$@\"\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("HOME", home)
	t.Setenv("VISUAL", " ")
	for editor, want := range map[string]string{
		`PROGRAM`:                 "",
		`PROGRAM --wait`:          "[--wait]",
		`"PROGRAM" -c 'set nu'`:   "[-c][set nu]",
		`'PROGRAM' -a ""`:         "[-a][]",
		`~/my\ editor --new-file`: "[--new-file]",
	} {
		t.Setenv("EDITOR", strings.Replace(editor, "PROGRAM", program, 1))
		cmd, _ := EditorCommand("a $file.txt")
		cmd.Stdout = nil
		if got, err := cmd.Output(); string(got) != want+"[a $file.txt]" {
			t.Errorf("%s gets %s (%v)", editor, got, err)
		}
	}
}
