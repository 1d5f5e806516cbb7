package store

import (
	"context"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"

	"pivot/tui/internal/host"
)

// stagingFolder holds the files of a set until all of them are written. Its name
// is fixed, so that the next try removes what a killed program has left there.
const stagingFolder = ".pivot-unfinished"

// A File is a file of a set. Its path is relative to the set's folder.
type File struct {
	Path     string
	Contents Contents
}

// CreateSet writes new files into a folder: all of them, or none. After an error,
// or if ctx is done first, it removes whatever it has made.
func CreateSet(ctx context.Context, folder string, files []File) (err error) {
	var made []string // the files and folders to remove after an error
	staging := filepath.Join(folder, stagingFolder)
	defer func() {
		_ = host.RemoveAll(staging)
		if err != nil {
			for _, path := range slices.Backward(made) {
				_ = host.Remove(path)
			}
		}
	}()

	if err := makeFolder(folder, &made); err != nil {
		return err
	}
	_ = host.RemoveAll(staging) // if this fails, so does a write below
	if err := makeFolder(staging, &made); err != nil {
		return err
	}
	staged := func(i int) string { return filepath.Join(staging, strconv.Itoa(i)) }
	for i, f := range files {
		err := host.Create(staged(i), f.Contents.Until(ctx))
		if err != nil {
			return fileError("write", filepath.Join(folder, f.Path), err)
		}
	}
	for i, f := range files {
		path := filepath.Join(folder, f.Path)
		if err := makeFolder(filepath.Dir(path), &made); err != nil {
			return err
		}
		if err := host.Move(staged(i), path); err != nil {
			return fileError("write", path, err)
		}
		made = append(made, path)
	}
	return nil
}

// makeFolder creates a folder and its missing parents, and adds them to made.
func makeFolder(path string, made *[]string) error {
	var missing []string
	for p := filepath.Clean(path); !host.Exists(p) && p != filepath.Dir(p); p = filepath.Dir(p) {
		missing = append(missing, p)
	}
	slices.Reverse(missing)
	*made = append(*made, missing...)

	err := host.MakeFolder(path, 0o777)
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		path = e.Path // the part that is at fault
	}
	return fileError("make the folder", path, err)
}
