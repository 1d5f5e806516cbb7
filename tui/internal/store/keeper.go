package store

import "sync"

// A StateWriter writes state files in the background, so that no key waits for the
// disk. Of several versions of a file that are waiting, it writes the last.
type StateWriter struct {
	writing sync.Mutex // held while files are written, so that versions stay in order
	mu      sync.Mutex
	waiting map[string][]byte
	err     error
}

// Write sets a file to be written soon. No data removes it.
func (k *StateWriter) Write(name string, data []byte) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.waiting == nil {
		k.waiting = map[string][]byte{}
		go k.Flush()
	}
	k.waiting[name] = data
}

// Flush returns once all that was waiting has been written, or has failed.
func (k *StateWriter) Flush() {
	k.writing.Lock()
	defer k.writing.Unlock()
	k.mu.Lock()
	files := k.waiting
	k.waiting = nil
	k.mu.Unlock()
	for name, data := range files {
		err := WriteState(name, data)
		k.mu.Lock()
		k.err = err
		k.mu.Unlock()
	}
}

// Err returns why the latest write failed, if it did.
func (k *StateWriter) Err() error {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.err
}
