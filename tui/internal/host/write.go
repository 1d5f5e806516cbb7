package host

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"time"
)

// Create writes a new file, completely or not at all. If the name is taken, the
// error is fs.ErrExist.
func Create(path string, write func(io.Writer) error) error {
	if Exists(path) {
		return fs.ErrExist
	}
	return writeAtomically(path, write, func(temp string) error {
		// A hard link fails if another program has just taken the name.
		err := os.Link(temp, path)
		if err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
		return os.Rename(temp, path) // this file system has no hard links
	})
}

// Replace writes a file over the old one, if there is one, and keeps its
// permissions. If the write fails, the old file is unchanged.
func Replace(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		return errors.New("it is not a plain file")
	}
	return writeAtomically(path, write, func(temp string) error {
		if exists {
			if err := os.Chmod(temp, old.Mode().Perm()); err != nil {
				return err
			}
		}
		return os.Rename(temp, path)
	})
}

// writeAtomically writes a temporary file beside path. Once that is on the disk,
// it calls install to give the file its real name.
func writeAtomically(path string, write func(io.Writer) error, install func(temp string) error) error {
	temp := filepath.Join(filepath.Dir(path), ".pivot-"+strconv.FormatInt(time.Now().UnixNano(), 36))
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	err = errors.Join(write(f), f.Sync(), f.Close())
	if err == nil {
		err = install(temp)
	}
	_ = os.Remove(temp) // this fails harmlessly if install renamed it
	return err
}
