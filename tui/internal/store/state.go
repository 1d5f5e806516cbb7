package store

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"pivot/tui/internal/host"
)

// A StateName is the path of a state file, relative to the state folder.
type StateName string

// LastRun is the state file that holds the latest run, as a lesson.
const LastRun StateName = "last-run" + Extension

// Drafts is the pattern that matches every draft. A draft is a text that was
// typed in the editor. Each has its own file, so a new one never replaces an old one.
const Drafts StateName = "drafts/*.txt"

// NewDraft returns an unused name for a draft.
func NewDraft() StateName {
	timestamp := time.Now().Format("2006-01-02-150405.000000")
	return StateName(strings.Replace(string(Drafts), "*", timestamp, 1))
}

func statePath(name StateName) (string, error) {
	folder, err := host.StateFolder()
	return filepath.Join(folder, string(name)), err
}

// ReadState returns the contents of a state file, and its path in printable form.
// The data is nil if there is no such file.
func ReadState(name StateName) (data []byte, path string, err error) {
	path, err = statePath(name)
	if err != nil {
		return nil, "", err
	}
	data, err = readIfPresent(path)
	return data, Printable(path), err
}

// WriteState replaces a state file. If data is empty, it removes the file.
func WriteState(name StateName, data []byte) error {
	path, err := statePath(name)
	if err != nil {
		return err
	}
	if len(data) > 0 {
		return replaceOwnFile(path, data)
	}
	if err := host.Remove(path); !host.IsAbsent(err) {
		return fileError("remove", path, err)
	}
	return nil
}

// A StateFile is the name of a state file, and the time at which it was last written.
type StateFile struct {
	Name StateName
	Time time.Time
}

// ListState lists the state files whose names match a pattern, newest first.
func ListState(pattern StateName) []StateFile {
	path, err := host.StateFolder()
	if err != nil {
		return nil
	}
	folder := host.Folder(path)
	names, _ := fs.Glob(folder, string(pattern)) // it fails only on a malformed pattern
	var files []StateFile
	for _, name := range names {
		if info, err := fs.Stat(folder, name); err == nil && info.Mode().IsRegular() {
			files = append(files, StateFile{Name: StateName(name), Time: info.ModTime()})
		}
	}
	slices.SortFunc(files, func(a, b StateFile) int { return b.Time.Compare(a.Time) })
	return files
}
