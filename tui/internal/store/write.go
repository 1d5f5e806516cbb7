package store

import (
	"io"
	"path/filepath"

	"pivot/tui/internal/host"
)

// Contents writes the contents of a file.
type Contents func(io.Writer) error

// Bytes returns data as Contents.
func Bytes(data []byte) Contents {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

// Create writes a new file. If the name is taken, the error is fs.ErrExist.
func Create(path string, contents Contents) error {
	return fileError("write", path, host.Create(path, contents))
}

// Replace writes a file, over the old one if there is one.
func Replace(path string, contents Contents) error {
	return fileError("write", path, host.Replace(path, contents))
}

// replaceOwnFile replaces the config file or a state file. It creates the
// folder if necessary, readable only by the user.
func replaceOwnFile(path string, data []byte) error {
	if err := host.MakeFolder(filepath.Dir(path), 0o700); err != nil {
		return fileError("write", path, err)
	}
	return Replace(path, Bytes(data))
}
