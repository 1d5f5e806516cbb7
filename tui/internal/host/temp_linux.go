package host

import (
	"fmt"
	"os"

	"golang.org/x/sys/unix"
)

// createUnnamed opens a new file that has no name yet, on a folder's file system.
// It reports false if the file system cannot do that.
var createUnnamed = func(folder string) (*os.File, bool) {
	if !Exists("/proc/self/fd") { // linkUnnamed needs it
		return nil, false
	}
	file, err := os.OpenFile(folder, os.O_WRONLY|unix.O_TMPFILE, 0o666)
	if err != nil {
		return nil, false
	}
	return file, true
}

// linkUnnamed gives such a file a name.
func linkUnnamed(file *os.File, path string) error {
	return unix.Linkat(unix.AT_FDCWD, fmt.Sprint("/proc/self/fd/", file.Fd()), unix.AT_FDCWD, path, unix.AT_SYMLINK_FOLLOW)
}
