package store

import "sync"

// A StateWriter writes state files in the background, so that no key press waits
// for the disk. If several versions of a file are queued, it writes only the last.
// The zero value is ready to use.
type StateWriter struct {
	flushing sync.Mutex // held while files are written, so that versions stay in order

	mu     sync.Mutex // guards the fields below
	queued map[StateName][]byte
	err    error
}

// Write queues a call of WriteState.
func (w *StateWriter) Write(name StateName, data []byte) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.queued == nil {
		w.queued = map[StateName][]byte{}
		go w.Flush()
	}
	w.queued[name] = data
}

// Flush returns when every queued write has finished or failed.
func (w *StateWriter) Flush() {
	w.flushing.Lock()
	defer w.flushing.Unlock()

	w.mu.Lock()
	files := w.queued
	w.queued = nil
	w.mu.Unlock()

	for name, data := range files {
		err := WriteState(name, data)
		w.mu.Lock()
		w.err = err
		w.mu.Unlock()
	}
}

// Err returns the error of the latest write, or nil if that succeeded.
func (w *StateWriter) Err() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.err
}
