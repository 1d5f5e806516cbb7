package host

import (
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// filesDuringWrite lists a folder in the middle of a write to it, after calling a function.
func filesDuringWrite(t *testing.T, meanwhile func()) (files []os.DirEntry, err error) {
	dir := t.TempDir()
	err = Create(filepath.Join(dir, "out.html"), func(w io.Writer) error {
		_, err := io.WriteString(w, "the first half")
		meanwhile()
		files, _ = os.ReadDir(dir)
		return err
	})
	return files, err
}

func TestAKilledProgramLeavesNoFile(t *testing.T) {
	probe, ok := createUnnamed(t.TempDir())
	if !ok {
		t.Skip("this file system on", runtime.GOOS, "has no unnamed files")
	}
	_ = probe.Close()
	if files, err := filesDuringWrite(t, func() {}); len(files) > 0 || err != nil {
		t.Errorf("the folder holds %v (%v)", files, err)
	}
}

func TestAProgramThatEndsLeavesNoFile(t *testing.T) {
	original := createUnnamed
	t.Cleanup(func() { createUnnamed = original })
	createUnnamed = func(string) (*os.File, bool) { return nil, false }

	if files, err := filesDuringWrite(t, func() {}); len(files) != 1 || err != nil {
		t.Errorf("during a write, the folder holds %v (%v)", files, err)
	}
	if files, err := filesDuringWrite(t, DiscardUnfinished); len(files) > 0 || err == nil {
		t.Errorf("at the end, the folder holds %v (%v)", files, err)
	}
}

func TestReplaceKeepsALinkToAFileThatDoesNotExistYet(t *testing.T) {
	dir := t.TempDir()
	link := filepath.Join(dir, "link")
	if err := os.Symlink("target", link); err != nil {
		t.Skip("this system has no symbolic links:", err)
	}
	err := Replace(link, func(w io.Writer) error {
		_, err := io.WriteString(w, "new")
		return err
	})
	data, _ := os.ReadFile(filepath.Join(dir, "target"))
	if target, _ := os.Readlink(link); err != nil || target != "target" || string(data) != "new" {
		t.Errorf("the link leads to %q, which holds %q (%v)", target, data, err)
	}
}
