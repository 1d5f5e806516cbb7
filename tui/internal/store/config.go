package store

import (
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"pivot/problems"
)

// configPath returns where the user's defaults are kept.
func configPath() (string, error) {
	dir, err := home("XDG_CONFIG_HOME", ".config")
	return filepath.Join(dir, "config.yaml"), err
}

// isAbsent reports whether an error only means that nothing has been stored yet.
func isAbsent(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
}

// Config returns the user's defaults, which are none if there is no file.
func Config() ([]problems.Setting, error) {
	path, noHome := configPath()
	data, err := ReadFile(path)
	switch {
	case noHome != nil || isAbsent(err):
		data = nil
	case err != nil:
		return nil, err
	}
	return problems.ReadSettings(path, data)
}

// SaveConfig sets some of the user's defaults, each to one plain word, and
// returns the file's path. A setting with no value is taken out. Every other
// line, comments too, stays as it is.
func SaveConfig(settings []problems.Setting) (string, error) {
	old, err := Config()
	path, noHome := configPath()
	if err = cmp.Or(err, noHome); err != nil {
		return "", err
	}
	data, _ := ReadFile(path) // Config has read it, so it can only be absent
	lines := slices.Collect(strings.Lines(string(data)))
	if last := len(lines) - 1; last >= 0 && !strings.HasSuffix(lines[last], "\n") {
		lines[last] += "\n"
	}
	for _, s := range settings {
		line := ""
		if len(s.Values) > 0 {
			line = s.Key + ": " + s.Values[0].Text + "\n"
		}
		if i := slices.IndexFunc(old, func(o problems.Setting) bool { return o.Key == s.Key }); i >= 0 && old[i].Place.Line <= len(lines) {
			lines[old[i].Place.Line-1] = line
		} else {
			lines = append(lines, line)
		}
	}
	data = []byte(strings.Join(lines, ""))
	kept, err := problems.ReadSettings(path, data)
	lost := func(o problems.Setting) bool {
		same := func(s problems.Setting) bool { return s.Key == o.Key }
		return !slices.ContainsFunc(kept, same) && !slices.ContainsFunc(settings, same)
	}
	if err != nil || slices.ContainsFunc(old, lost) {
		return "", failure("change", path, errors.New("it does not have one setting on each line"))
	}
	return path, keep(path, data)
}
