package host

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// ReadFile returns at most limit bytes from the start of a file.
func ReadFile(path string, limit int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	// Allocate once if the file reports its size. A pipe does not.
	var size int64
	if info, err := f.Stat(); err == nil {
		size = max(info.Size(), 0)
	}
	data := bytes.NewBuffer(make([]byte, 0, min(size, limit)+bytes.MinRead))
	_, err = data.ReadFrom(io.LimitReader(f, limit))
	return data.Bytes(), errors.Join(err, f.Close())
}

// ReadDir lists a folder, sorted by name.
func ReadDir(path string) ([]fs.DirEntry, error) { return os.ReadDir(path) }

// Stat describes a file or a folder. It follows symbolic links.
func Stat(path string) (fs.FileInfo, error) { return os.Stat(path) }

// Exists reports whether anything has this name, even a broken symbolic link.
func Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// IsAbsent reports whether err means that there is no file at a path.
func IsAbsent(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
}

// Folder returns the files under a folder, for reading.
func Folder(path string) fs.FS { return os.DirFS(path) }

// MakeFolder creates a folder and any missing parents.
func MakeFolder(path string, perm fs.FileMode) error { return os.MkdirAll(path, perm) }

// Remove deletes a file or an empty folder.
func Remove(path string) error { return os.Remove(path) }

// RemoveAll deletes a folder and all that it holds.
func RemoveAll(path string) error { return os.RemoveAll(path) }

// Cause returns the reason for a failed file operation, without the name of the
// operation or the path: for example, "permission denied".
func Cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

// Separator separates the parts of a path.
const Separator = string(filepath.Separator)
