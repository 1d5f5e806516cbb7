package editor

import (
	"slices"

	"pivot/tui/internal/store"
)

// minKeptBytes is the length of the shortest text that is kept when it is deleted.
const minKeptBytes = len("max x")

// A draft keeps the editor's text in a state file. If most of the text is deleted,
// the whole text stays in that file, and the draft goes on in a new one.
type draft struct {
	name     store.StateName
	resumed  store.StateName // the draft that held the text at first, if any
	replaces []store.Original
	text     string

	beforeDeletion string // the text at first, or when something was last added to it

	saves    []store.Save // for the shell to take
	wasSaved bool
}

// newDraft starts from a text. Resumed names the draft that holds it, if any.
func newDraft(text string, resumed store.StateName) draft {
	d := draft{name: store.NewDraft(), resumed: resumed, text: text, beforeDeletion: text}
	if resumed != "" {
		d.replaces = []store.Original{{Name: resumed, Data: []byte(text)}}
	}
	return d
}

// update saves the text that a change has led to.
func (d *draft) update(text string, c change) {
	surviving := len(text) - len(c.added)
	if len(d.beforeDeletion) >= minKeptBytes && (2*surviving < len(d.beforeDeletion) || isBlank(text)) {
		d.startAnother()
	}
	d.text = text
	if c.added != "" {
		d.beforeDeletion = text
	}
	d.save(text)
}

// startAnother leaves the whole text in the present file, and goes on in a new one.
func (d *draft) startAnother() {
	d.save(d.beforeDeletion)
	*d = draft{name: store.NewDraft(), saves: d.saves}
}

// replaceDraft replaces another draft that holds the present text.
func (d *draft) replaceDraft(other store.Original) {
	d.replaces = append(slices.Clip(d.replaces), other)
	d.save(d.text)
}

// save queues a text for the file. A blank text removes it.
func (d *draft) save(text string) {
	if isBlank(text) {
		text = ""
	}
	d.wasSaved = true
	d.saves = append(d.saves, store.Save{Name: d.name, Data: func() []byte { return []byte(text) }, Replaces: d.replaces})
}

// file returns the name of the draft that holds the text, if any does.
func (d *draft) file() store.StateName {
	if d.wasSaved {
		return d.name
	}
	return d.resumed
}

// takeSaves returns the saves since the last call. The final call saves the text
// again, because another window may have resumed the file and removed it.
func (d *draft) takeSaves(final bool) []store.Save {
	switch {
	case final && d.wasSaved:
		d.save(d.text)
	case final && d.resumed != "":
		d.saves = append(d.saves, store.Original{Name: d.resumed, Data: []byte(d.text)}.Restore())
	}
	saves := d.saves
	d.saves = nil
	return saves
}
