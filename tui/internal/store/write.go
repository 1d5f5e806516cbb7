package store

import (
	"cmp"
	"context"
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

// Until returns contents whose writing fails once ctx is done.
func (c Contents) Until(ctx context.Context) Contents {
	return func(w io.Writer) error { return cmp.Or(c(contextWriter{ctx, w}), ctx.Err()) }
}

type contextWriter struct {
	ctx context.Context
	w   io.Writer
}

func (c contextWriter) Write(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.w.Write(p)
}

// Create writes a new file. If the name is taken, the error is fs.ErrExist.
func Create(path string, contents Contents) error {
	return fileError("write", path, host.Create(path, contents))
}

// CheckReplaceable returns the error that Replace would give for what is at path now, if any.
func CheckReplaceable(path string) error {
	return fileError("replace", path, host.CheckReplaceable(path))
}

// Replace writes a file, over the old one if there is one and it is not read-only.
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
