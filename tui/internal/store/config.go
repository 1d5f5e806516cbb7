package store

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"pivot/problems"
	"pivot/tui/internal/host"
)

func configPath() (string, error) {
	folder, err := host.ConfigFolder()
	return filepath.Join(folder, "config.yaml"), err
}

// Config returns the user's default settings. If there is no config file, there are none.
func Config() ([]problems.Setting, error) {
	path, err := configPath()
	if err != nil {
		return problems.ReadSettings(path, nil) // without a home folder there is no file
	}
	data, err := readIfPresent(path)
	if err != nil {
		return nil, err
	}
	return problems.ReadSettings(path, data)
}

// readIfPresent is ReadFile, but a missing file gives nil and no error.
func readIfPresent(path string) ([]byte, error) {
	data, err := ReadFile(path)
	if host.IsAbsent(err) {
		return nil, nil
	}
	return data, err
}

// SaveConfig changes some of the user's default settings, and returns the path of
// the config file. Each value must be one plain word. A setting with no value is
// removed. Every other line of the file, including comments, is unchanged.
func SaveConfig(changes []problems.Setting) (string, error) {
	path, err := configPath()
	if err != nil {
		return "", err
	}
	data, err := readIfPresent(path)
	if err != nil {
		return "", err
	}
	old, err := problems.ReadSettings(path, data)
	if err != nil {
		return "", err
	}
	data = editLines(data, old, changes)

	// Editing by line is safe only if each setting has a line to itself. Read the
	// result back, and check that no other setting has been lost.
	saved, err := problems.ReadSettings(path, data)
	isLost := func(s problems.Setting) bool { return indexOfKey(saved, s.Key) < 0 && indexOfKey(changes, s.Key) < 0 }
	if err != nil || slices.ContainsFunc(old, isLost) {
		return "", fileError("change", path, errors.New("it does not have one setting on each line"))
	}
	return path, replaceOwnFile(path, data)
}

// editLines applies changes to the text of a config file whose settings are old.
// A changed setting keeps its line, and a new one goes at the end.
func editLines(data []byte, old, changes []problems.Setting) []byte {
	lines := slices.Collect(strings.Lines(string(data)))
	if last := len(lines) - 1; last >= 0 && !strings.HasSuffix(lines[last], "\n") {
		lines[last] += "\n"
	}
	for _, s := range changes {
		line := ""
		if len(s.Values) > 0 {
			line = s.Key + ": " + s.Values[0].Text + "\n"
		}
		if i := indexOfKey(old, s.Key); i >= 0 && old[i].Place.Line <= len(lines) {
			lines[old[i].Place.Line-1] = line
		} else {
			lines = append(lines, line)
		}
	}
	return []byte(strings.Join(lines, ""))
}

func indexOfKey(settings []problems.Setting, key string) int {
	return slices.IndexFunc(settings, func(s problems.Setting) bool { return s.Key == key })
}
