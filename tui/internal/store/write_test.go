package store

import (
	"context"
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
		w.Write(saveOf("a", strings.Repeat("a", n+1)))
	}
	w.Flush()
	if data, _, err := ReadState("a"); len(data) != 100 || err != nil || w.Err() != nil {
		t.Errorf("the file has %d bytes (%v, %v)", len(data), err, w.Err())
	}
}

func saveOf(name StateName, text string, replaces ...Original) Save {
	return Save{Name: name, Data: func() []byte { return []byte(text) }, Replaces: replaces}
}

func TestAFailedSaveIsTriedAgain(t *testing.T) {
	state := filepath.Join(t.TempDir(), "state")
	t.Setenv("XDG_STATE_HOME", state)
	if err := os.WriteFile(state, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	var w StateWriter
	w.Write(saveOf("a", "work"))
	w.Flush()
	if w.Err() == nil || os.Remove(state) != nil {
		t.Fatal("the first write did not fail")
	}
	w.Flush()
	if data, _, _ := ReadState("a"); string(data) != "work" || w.Err() != nil {
		t.Errorf("the file holds %q (%v)", data, w.Err())
	}
}

func TestAnOriginalIsRemovedOnlyIfItIsUnchanged(t *testing.T) {
	t.Setenv("XDG_STATE_HOME", t.TempDir())
	var w StateWriter
	w.Write(saveOf("same", "old"))
	w.Write(saveOf("changed", "newer"))
	w.Flush()
	w.Write(saveOf("new", "work", Original{"same", []byte("old")}, Original{"changed", []byte("old")}))
	w.Flush()
	if files := ListState("same", "changed"); len(files) != 1 || files[0].Name != "changed" {
		t.Errorf("these are left: %v", files)
	}
}

func TestAReadOnlyFileIsNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "final.pivot")
	if err := os.WriteFile(path, []byte("old"), 0o444); err != nil {
		t.Fatal(err)
	}
	err := Replace(path, Bytes([]byte("new")))
	if data, _ := os.ReadFile(path); string(data) != "old" || err == nil || !strings.Contains(err.Error(), "read-only") {
		t.Errorf("the file holds %q (%v)", data, err)
	}
}

func TestAFailedSetLeavesNothing(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	for name, second := range map[string]File{
		"a full disk":  {"sub/b", func(io.Writer) error { return syscall.ENOSPC }},
		"an interrupt": {"sub/b", func(io.Writer) error { stop(); return nil }},
		"a taken name": {"sub/a", Bytes([]byte("b"))},
	} {
		ctx := t.Context()
		if name == "an interrupt" {
			ctx = stopped
		}
		dir := t.TempDir()
		folder, first := filepath.Join(dir, "term", "week3"), File{"sub/a", Bytes([]byte("a"))}
		err := CreateSet(ctx, folder, []File{first, second})
		if left, _ := os.ReadDir(dir); err == nil || len(left) > 0 {
			t.Errorf("%s gives %v, and leaves %v", name, err, left)
		}
	}
}

// A second try starts while the first is writing, as if that had been killed.
func TestASecondSetReplacesAnUnfinishedOne(t *testing.T) {
	for _, exists := range []bool{false, true} {
		parent := t.TempDir()
		folder := filepath.Join(parent, "week3")
		if exists {
			if err := os.Mkdir(folder, 0o700); err != nil {
				t.Fatal(err)
			}
		}
		var secondErr error
		interrupt := func(io.Writer) error {
			secondErr = CreateSet(t.Context(), folder, []File{{"a", Bytes([]byte("second"))}})
			return nil
		}
		firstErr := CreateSet(t.Context(), folder, []File{{"a", Bytes([]byte("first"))}, {"sub/b", interrupt}})
		if firstErr == nil || !strings.Contains(firstErr.Error(), "another program") || secondErr != nil {
			t.Errorf("the errors are %v and %v", firstErr, secondErr)
		}
		beside, _ := os.ReadDir(parent)
		inside, _ := os.ReadDir(folder)
		if data, _ := os.ReadFile(filepath.Join(folder, "a")); len(beside) != 1 || len(inside) != 1 || string(data) != "second" {
			t.Errorf("the folders hold %v and %v, and the file %q", beside, inside, data)
		}
	}
}
