package store

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"pivot/tui/internal/host"
)

// A File is a file of a set. Its path is relative to the set's folder.
type File struct {
	Path     string
	Contents Contents
}

// CreateSet writes new files into a folder: all of them, or none. After an error,
// or if ctx is done first, it removes whatever it has made.
//
// It writes the files into a hidden staging folder first. If the set's folder is new,
// one rename then puts them all in place, so a kill cannot leave a part of the set.
func CreateSet(ctx context.Context, folder string, files []File) (err error) {
	folder = filepath.Clean(folder)
	parent, prefix := filepath.Dir(folder), stagingPrefix(folder)
	removeStaging(parent, prefix)
	removeStaging(folder, prefix)
	isNew := !host.Exists(folder)
	if !isNew {
		parent = folder // which may be the only one that can be written
	}

	var made []string // the files and folders to remove after an error
	staging := filepath.Join(parent, prefix+rand.Text())
	defer func() {
		_ = host.RemoveAll(staging)
		if err != nil {
			for _, path := range slices.Backward(made) {
				_ = host.Remove(path)
			}
		}
	}()
	if err := makeFolder(parent, &made); err != nil {
		return err
	}
	if err := stage(ctx, staging, folder, files); err != nil {
		return err
	}
	if isNew {
		return fileError("make the folder", folder, host.Move(staging, folder))
	}
	for _, f := range files {
		path := filepath.Join(folder, f.Path)
		if err := makeFolder(filepath.Dir(path), &made); err != nil {
			return err
		}
		if err := host.Move(filepath.Join(staging, f.Path), path); err != nil {
			return fileError("write", path, err)
		}
		made = append(made, path)
	}
	return nil
}

// stage writes the files into the staging folder. An error names their place in the
// set's folder.
func stage(ctx context.Context, staging, folder string, files []File) error {
	// The folders are all made first, so that a write fails if they are removed.
	for _, f := range files {
		if err := host.MakeFolder(filepath.Dir(filepath.Join(staging, f.Path)), 0o777); err != nil {
			return fileError("make the folder", folder, err)
		}
	}
	for _, f := range files {
		err := host.Create(filepath.Join(staging, f.Path), f.Contents.Until(ctx))
		if err != nil && !host.Exists(staging) {
			err = errors.New("another program is writing to the same folder")
		}
		if err != nil {
			return fileError("write", filepath.Join(folder, f.Path), err)
		}
	}
	return nil
}

// stagingPrefix returns the start of the name of each staging folder for a set's folder.
func stagingPrefix(folder string) string {
	return fmt.Sprintf(".pivot-unfinished-%08x-", crc32.ChecksumIEEE([]byte(filepath.Base(folder))))
}

// removeStaging removes the staging folders that other tries have left in a folder.
// One may still be in use. It is renamed first, so that its program fails, and cannot
// put a part of its set in place.
func removeStaging(folder, prefix string) {
	entries, _ := host.ReadDir(folder) // it may not exist
	for _, e := range entries {
		if !strings.HasPrefix(e.Name(), prefix) {
			continue
		}
		renamed := filepath.Join(folder, prefix+rand.Text())
		if err := host.Move(filepath.Join(folder, e.Name()), renamed); err == nil {
			_ = host.RemoveAll(renamed)
		}
	}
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
