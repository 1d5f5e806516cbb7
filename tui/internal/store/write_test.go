package store

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestAFullDiskLeavesTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "run.pivot")
	if err := Create(path, Bytes([]byte("old"))); err != nil {
		t.Fatal(err)
	}
	err := Replace(path, func(w io.Writer) error {
		_, err := io.WriteString(w, "half of the n")
		return errors.Join(err, &os.PathError{Op: "write", Path: "a draft", Err: syscall.ENOSPC})
	})
	if err == nil || !strings.Contains(err.Error(), "run.pivot: "+syscall.ENOSPC.Error()) {
		t.Errorf("the error is %v", err)
	}
	files, _ := os.ReadDir(dir)
	if data, _ := os.ReadFile(path); string(data) != "old" || len(files) != 1 {
		t.Errorf("the file holds %q, among %v", data, files)
	}
}

func TestStateWriterWritesTheLastVersion(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	var w StateWriter
	for n := range 100 {
		w.Write("a", []byte(strings.Repeat("a", n+1)))
	}
	w.Flush()
	if data, _, err := ReadState("a"); len(data) != 100 || err != nil || w.Err() != nil {
		t.Errorf("the file has %d bytes (%v, %v)", len(data), err, w.Err())
	}
}
