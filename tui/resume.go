package tui

import (
	"bytes"
	"fmt"
	"strings"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/store"
)

// What is kept without being asked: the run in progress, and each text that
// was typed. A draft has a file of its own, so a new one never costs an old one.
const (
	lastRunFile  = "last-run" + store.Extension
	draftPattern = "drafts/*.txt"
	draftsShown  = 3
)

// A keepsake is a state file with its new contents.
type keepsake struct {
	name store.StateName
	data []byte
}

// A keeper is a screen whose work must survive a quit, a closed terminal or a crash.
type keeper interface {
	// unkept returns what has changed since it was last asked. Leaving says
	// that it will not be asked again.
	unkept(leaving bool) (keepsake, bool)
}

// keep hands the screens' changes to the disk.
func (a *app) keep(leaving bool) {
	for _, s := range a.screens {
		if s, ok := s.(keeper); ok {
			if k, changed := s.unkept(leaving); changed {
				a.keeper.Write(k.name, k.data)
			}
		}
	}
}

func newDraftName() store.StateName {
	return store.NewDraft()
}

func (t *tutorScreen) unkept(leaving bool) (keepsake, bool) {
	const longRun = 2000 // writing out so many pivots would slow a key
	isBusy := t.work != nil || t.history.Position() > longRun && t.history.Len() == t.keptLen
	if !t.moved || isBusy && !leaving {
		return keepsake{}, false
	}
	t.moved, t.keptLen = false, t.history.Len()
	lesson := t.plan.SavedLesson(t.history, t.rule)
	lesson.Title = t.plan.Title()
	return keepsake{lastRunFile, lesson.Bytes()}, true
}

// resumable returns the library's entries for what was kept.
func (l *libraryScreen) resumable() (entries []entry) {
	const topic, when = "Resume", "2 January, 15:04"
	for _, k := range store.ListState(lastRunFile) {
		data, path, err := store.ReadState(k.Name)
		_, title, _ := bytes.Cut(data, []byte("\ntitle: "))
		title, _, _ = bytes.Cut(title, []byte("\n"))
		entries = append(entries, entry{
			topic: topic, name: "the last run", title: store.Printable(strings.Trim(string(title), `"`)),
			about: "It opens at the step where you left it, on " + k.Time.Format(when) + ".",
			do: func() reply {
				return source(func() (*problems.Lesson, error) {
					if err != nil {
						return nil, err
					}
					return problems.Read(path, data)
				}).open(l.layers.ForAnyProblem(), false)
			},
		})
	}
	drafts := store.ListState(draftPattern)
	for i, k := range drafts[:min(len(drafts), draftsShown)] {
		data, _, err := store.ReadState(k.Name)
		if err != nil {
			continue
		}
		name := "what you typed"
		if i > 0 {
			name = fmt.Sprintf("typed earlier (%d)", i)
		}
		entries = append(entries, entry{
			topic: topic, name: name, title: "Typed on " + k.Time.Format(when), about: excerpt(string(data)),
			do: func() reply { return reply{open: newEditor(l.layers, k.Name, string(data))} },
		})
	}
	return entries
}

// excerpt returns the start of a text, fit to print.
func excerpt(text string) string {
	const mostLines, longest = 16, 200
	lines := strings.SplitN(strings.ReplaceAll(text, "\t", "  "), "\n", mostLines+1)
	lines = lines[:min(len(lines), mostLines)]
	for i, line := range lines {
		lines[i] = store.Printable(fmt.Sprintf("%.*s", longest, line))
	}
	return strings.Join(lines, "\n")
}

// unkeptNote warns that the work on the screen would not survive.
func unkeptNote(err error) rich.Text {
	return rich.Format("{} {}", rich.Plain("Not kept for next time:").As(themes.Bad), rich.Plain(err.Error()))
}
