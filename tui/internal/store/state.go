package store

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"
)

func statePath(name string) (string, error) {
	dir, err := home("XDG_STATE_HOME", ".local", "state")
	return filepath.Join(dir, name), err
}

// ReadState returns one of the files that the program keeps between runs, and its
// path, fit to print. The data is nil if there is no such file.
func ReadState(name string) (data []byte, path string, err error) {
	if path, err = statePath(name); err != nil {
		return nil, "", err
	}
	if data, err = ReadFile(path); isAbsent(err) {
		err = nil
	}
	return data, Printable(path), err
}

// WriteState replaces one of those files. No data removes it.
func WriteState(name string, data []byte) error {
	path, err := statePath(name)
	if err != nil {
		return err
	}
	if len(data) > 0 {
		return keep(path, data)
	}
	if err := os.Remove(path); err != nil && !isAbsent(err) {
		return failure("remove", path, err)
	}
	return nil
}

// A StateFile is a state file, and the time at which it was last written.
type StateFile struct {
	Name string
	Time time.Time
}

// ListState lists the state files whose names match a pattern, the latest first.
func ListState(pattern string) (found []StateFile) {
	dir, err := statePath("")
	if err != nil {
		return nil
	}
	files := os.DirFS(dir)
	names, _ := fs.Glob(files, pattern) // it fails only on a bad pattern
	for _, name := range names {
		if info, err := fs.Stat(files, name); err == nil && info.Mode().IsRegular() {
			found = append(found, StateFile{name, info.ModTime()})
		}
	}
	slices.SortFunc(found, func(a, b StateFile) int { return b.Time.Compare(a.Time) })
	return found
}
