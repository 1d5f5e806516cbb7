package host

import (
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"
	"sync"
)

// A tempFile is a file that is being written. Where the system allows, it has no
// name until it is finished, so that not even a killed program leaves it behind.
type tempFile struct {
	file    *os.File
	path    string
	unnamed bool
}

// unfinished holds every *tempFile that has not been discarded, as its keys.
var unfinished sync.Map

func newTempFile(folder string) (*tempFile, error) {
	temp := &tempFile{path: filepath.Join(folder, ".pivot-"+rand.Text()[:12])}
	temp.file, temp.unnamed = createUnnamed(folder)
	if !temp.unnamed {
		file, err := os.OpenFile(temp.path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err != nil {
			return nil, err
		}
		temp.file = file
	}
	unfinished.Store(temp, true)
	return temp, nil
}

// finish puts the file on the disk under its temporary name, and closes it.
func (t *tempFile) finish() error {
	err := t.file.Sync()
	if err == nil && t.unnamed {
		err = linkUnnamed(t.file, t.path)
	}
	return errors.Join(err, t.file.Close())
}

// discard removes the file. That fails harmlessly if it has its real name by now.
func (t *tempFile) discard() {
	_ = t.file.Close()
	_ = os.Remove(t.path)
	unfinished.Delete(t)
}

// DiscardUnfinished removes the files that other goroutines are still writing. A
// program calls it as it ends.
func DiscardUnfinished() {
	for temp := range unfinished.Range {
		temp.(*tempFile).discard()
	}
}
