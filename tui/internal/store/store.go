package store

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"pivot/problems"
)

// mostBytes is a little over the readers' limit, so that they can name it
// without an endless input being read to its end.
const mostBytes = 16<<20 + 1

// ReadAll reads an input, but no more of it than a reader would accept.
func ReadAll(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, mostBytes)) }

// readOpen is ReadAll, in one piece where the file tells its size.
func readOpen(f *os.File) ([]byte, error) {
	info, err := f.Stat()
	if err != nil || info.Size() <= 0 {
		return ReadAll(f)
	}
	data := bytes.NewBuffer(make([]byte, 0, min(info.Size(), mostBytes)+bytes.MinRead))
	_, err = data.ReadFrom(io.LimitReader(f, mostBytes))
	return data.Bytes(), err
}

// ReadFile is ReadAll for a file.
func ReadFile(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, failure("read", path, err)
	}
	data, err := readOpen(f)
	if err = errors.Join(err, f.Close()); err != nil {
		return nil, failure("read", path, err)
	}
	return data, nil
}

// ReadLesson reads a lesson or a problem from a file.
func ReadLesson(path string) (*problems.Lesson, error) { return ReadLessonAs(path, problems.Auto) }

// ReadLessonAs is Lesson for a problem in a given format.
func ReadLessonAs(path string, format problems.Format) (*problems.Lesson, error) {
	data, err := ReadFile(path)
	if err != nil {
		return nil, err
	}
	return problems.ReadAs(path, data, format)
}

// Extension ends the name of a lesson file.
const Extension = ".pivot"

// ListLessons returns the paths of the lesson files in a folder, of which there
// must be one.
func ListLessons(folder string) (paths []string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, failure("read", folder, err)
	}
	for _, e := range entries {
		path := filepath.Join(folder, e.Name())
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && strings.EqualFold(filepath.Ext(path), Extension) {
			paths = append(paths, path)
		}
	}
	if len(paths) == 0 {
		return nil, fmt.Errorf("the folder %s holds no lesson: no name in it ends in %s", Printable(folder), Extension)
	}
	return paths, nil
}

// failure words an error of the file system as "cannot read x: permission denied".
func failure(verb, path string, err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, Printable(path), err)
}

// Printable returns a name from outside with its control characters made harmless.
func Printable(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return '?'
		}
		return r
	}, name)
}

// home returns the program's folder under one of the XDG base directories.
func home(variable string, fallback ...string) (string, error) {
	if dir := os.Getenv(variable); dir != "" {
		return filepath.Join(dir, "pivot"), nil
	}
	dir, err := os.UserHomeDir()
	if err != nil {
		return "", fmt.Errorf("there is no home folder to keep files in: %w", err)
	}
	return filepath.Join(dir, filepath.Join(fallback...), "pivot"), nil
}

// ExpandHome returns a typed path with a leading ~/ spelled out, as a shell would.
func ExpandHome(path string) string {
	rest, ok := strings.CutPrefix(path, "~/")
	if dir, err := os.UserHomeDir(); ok && err == nil {
		return dir + string(filepath.Separator) + rest
	}
	return path
}
