package editor

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"charm.land/bubbles/v2/textarea"
)

// A change is the difference between two texts: one part was replaced with another.
type change struct {
	removed, added string
}

// changeBetween finds the change by leaving out the common start and end.
func changeBetween(before, after string) change {
	for before != "" && after != "" && before[0] == after[0] {
		before, after = before[1:], after[1:]
	}
	for before != "" && after != "" && before[len(before)-1] == after[len(after)-1] {
		before, after = before[:len(before)-1], after[:len(after)-1]
	}
	return change{removed: before, added: after}
}

// An editKind says which changes are undone together.
type editKind int

const (
	single   editKind = iota // a change that is undone on its own
	typing                   // one character of a word
	deleting                 // one character
)

func (c change) kind() editKind {
	switch {
	case c.removed == "" && utf8.RuneCountInString(c.added) == 1 && !strings.ContainsFunc(c.added, unicode.IsSpace):
		return typing
	case c.added == "" && utf8.RuneCountInString(c.removed) == 1:
		return deleting
	default:
		return single
	}
}

// A version is a text with its cursor.
type version struct {
	text   string
	cursor textarea.Position
}

// An undoList holds the versions before and after the present one.
type undoList struct {
	earlier, later []version

	// The last change, and where it left the cursor.
	lastKind   editKind
	lastCursor textarea.Position
}

// record notes a change. A word that is typed, or a series of deletions at one
// place, is undone as a whole.
func (u *undoList) record(before, after version, c change) {
	const maxBytes = 64 << 20
	kind := c.kind()
	if kind == single || kind != u.lastKind || before.cursor != u.lastCursor {
		u.earlier = append(u.earlier, before)
	}
	u.later = nil
	u.lastKind, u.lastCursor = kind, after.cursor

	size := 0
	for i, v := range slices.Backward(u.earlier) {
		size += len(v.text)
		if size > maxBytes {
			u.earlier = slices.Delete(u.earlier, 0, i)
			break
		}
	}
}

// undo returns the version before the present one, if there is one.
func (u *undoList) undo(present version) (version, bool) {
	return u.move(present, &u.earlier, &u.later)
}

// redo returns the version that was last undone, if there is one.
func (u *undoList) redo(present version) (version, bool) {
	return u.move(present, &u.later, &u.earlier)
}

func (u *undoList) move(present version, from, to *[]version) (version, bool) {
	last := len(*from) - 1
	if last < 0 {
		return present, false
	}
	v := (*from)[last]
	*from = (*from)[:last]
	*to = append(*to, present)
	u.lastKind = single
	return v, true
}
