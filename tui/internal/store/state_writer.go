package store

import (
	"bytes"
	"cmp"
	"maps"
	"sync"
)

// A Save is a new version of a state file.
type Save struct {
	Name StateName
	Data func() []byte // it is called on another goroutine; no data removes the file

	// Replaces lists the files from which this work was taken.
	Replaces []Original

	ifAbsent bool // a file that exists is left as it is
}

// An Original is a state file as it was when it was read. Once the work in it has
// been saved under a new name, it is removed, unless another window has changed it.
type Original struct {
	Name StateName
	Data []byte
}

// Restore returns the save that writes the file again, if it has been removed.
func (o Original) Restore() Save {
	return Save{Name: o.Name, Data: func() []byte { return o.Data }, ifAbsent: true}
}

// A StateWriter writes state files in the background, so that no key press waits
// for the disk. If several versions of a file are queued, it writes only the last.
// A write that fails is tried again with the next. The zero value is ready to use.
type StateWriter struct {
	// OnErrorChange is called, if it is set, when Err changes to nil or from nil.
	// Set it before the first Write. It must not block.
	OnErrorChange func()

	flushing sync.Mutex         // held while files are written, so that versions stay in order
	failed   map[StateName]Save // guarded by flushing
	replaced map[StateName]bool // guarded by flushing: the originals that have been dealt with

	mu     sync.Mutex // guards the fields below
	queued map[StateName]Save
	err    error
}

// Write queues a save.
func (w *StateWriter) Write(save Save) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.queued == nil {
		w.queued = map[StateName]Save{}
		go w.Flush()
	}
	w.queued[save.Name] = save
}

// Flush returns when every queued write has finished or failed.
func (w *StateWriter) Flush() {
	w.flushing.Lock()
	defer w.flushing.Unlock()

	w.mu.Lock()
	saves := w.queued
	w.queued = nil
	w.mu.Unlock()

	if w.failed == nil {
		w.failed, w.replaced = map[StateName]Save{}, map[StateName]bool{}
	}
	pending := w.failed
	maps.Copy(pending, saves)
	var firstErr error
	var originals []Original
	for name, save := range pending {
		if save.ifAbsent && stateExists(name) {
			delete(pending, name)
			continue
		}
		data := save.Data()
		err := WriteState(name, data)
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
			continue
		}
		delete(pending, name)
		if len(data) > 0 {
			originals = append(originals, save.Replaces...)
		}
	}
	for _, old := range originals {
		w.remove(old)
	}

	w.mu.Lock()
	hasChanged := (w.err == nil) != (firstErr == nil)
	w.err = firstErr
	w.mu.Unlock()
	if hasChanged && w.OnErrorChange != nil {
		w.OnErrorChange()
	}
}

// remove removes an original if it is unchanged. It tries only once, because the
// window that wrote the file may write it again.
func (w *StateWriter) remove(old Original) {
	if old.Name == "" || w.replaced[old.Name] {
		return
	}
	w.replaced[old.Name] = true
	current, _, err := ReadState(old.Name)
	if err == nil && bytes.Equal(current, old.Data) {
		_ = WriteState(old.Name, nil) // at worst, the library lists both
	}
}

// Err returns an error if some work could not be written.
func (w *StateWriter) Err() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.err
}
