package library

import (
	"bytes"
	"fmt"
	"strings"

	"pivot/problems"
	"pivot/tui/internal/preview"
	"pivot/tui/internal/route"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
)

const (
	resumeTopic = "Resume"
	timeLayout  = "2 January, 15:04"
	maxDrafts   = 3
)

// resumableEntries returns the entries for the last run and the latest drafts.
func resumableEntries(layers settings.Layers) []entry {
	var entries []entry
	for _, file := range store.ListState(store.LastRun) {
		entries = append(entries, lastRunEntry(file, layers))
	}
	drafts := store.ListState(store.Drafts)
	for i, file := range drafts[:min(len(drafts), maxDrafts)] {
		data, _, err := store.ReadState(file.Name)
		if err != nil {
			continue
		}
		name := "what you typed"
		if i > 0 {
			name = fmt.Sprintf("typed earlier (%d)", i)
		}
		editor := route.Editor{Layers: layers, Draft: file.Name, Text: string(data)}
		entries = append(entries, entry{
			topic: resumeTopic,
			name:  name,
			title: "Typed on " + file.Time.Format(timeLayout),
			about: excerpt(editor.Text),
			open:  func() shell.Reply { return shell.Reply{Open: editor} },
		})
	}
	return entries
}

// lastRunEntry has no preview, because a long run is slow to read.
func lastRunEntry(file store.StateFile, layers settings.Layers) entry {
	data, path, err := store.ReadState(file.Name)
	read := func() (*problems.Lesson, error) {
		if err != nil {
			return nil, err
		}
		return problems.Read(path, data)
	}
	return entry{
		topic: resumeTopic,
		name:  "the last run",
		title: savedTitle(data),
		about: "It opens at the step where you left it, on " + file.Time.Format(timeLayout) + ".",
		open:  func() shell.Reply { return shell.Reply{Job: preview.Open(read, layers.ForAnyProblem(), false)} },
	}
}

// savedTitle finds the title in a lesson that the tutor wrote, without parsing the rest.
func savedTitle(lesson []byte) string {
	_, title, _ := bytes.Cut(lesson, []byte("\ntitle: "))
	title, _, _ = bytes.Cut(title, []byte("\n"))
	return store.Printable(strings.Trim(string(title), `"`))
}

// excerpt returns the start of a text, in a form that is safe to print.
func excerpt(text string) string {
	const maxLines, maxLineLength = 16, 200
	lines := strings.SplitN(strings.ReplaceAll(text, "\t", "  "), "\n", maxLines+1)
	lines = lines[:min(len(lines), maxLines)]
	for i, line := range lines {
		lines[i] = store.Printable(fmt.Sprintf("%.*s", maxLineLength, line))
	}
	return strings.Join(lines, "\n")
}
