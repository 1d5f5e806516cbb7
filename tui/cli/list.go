package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"pivot/problems"
	"pivot/tui"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

func newList() *cobra.Command {
	return &cobra.Command{
		Use:     "list",
		Short:   "List the presets",
		Example: "  pivot list",
		Args:    atMost(0),
		RunE:    func(cmd *cobra.Command, _ []string) error { return list(cmd.OutOrStdout(), problems.Presets()) },
	}
}

// list prints lessons under their topics.
func list(w io.Writer, lessons []*problems.Lesson) error {
	var text strings.Builder
	for i, l := range lessons {
		if l.Topic != "" && (i == 0 || l.Topic != lessons[i-1].Topic) {
			fmt.Fprintf(&text, "\n%s\n", l.Topic)
		}
		fmt.Fprintln(&text, strings.TrimRight(fmt.Sprintf("  %-20s %s", l.Name, l.Title), " "))
	}
	_, err := io.WriteString(w, strings.TrimPrefix(text.String(), "\n"))
	return err
}

// openFolder shows the lessons in a folder. One that cannot be read is reported,
// and does not hide the rest.
func openFolder(cmd *cobra.Command, layers settings.Layers, folder string) error {
	paths, err := store.ListLessons(folder)
	if err != nil {
		return err
	}
	if onTerminal() {
		return tui.Folder(layers, folder, paths)
	}
	var lessons []*problems.Lesson
	for _, path := range paths {
		if lesson, err := store.ReadLesson(path); err != nil {
			complain(cmd.ErrOrStderr(), err)
		} else {
			lessons = append(lessons, lesson)
		}
	}
	return list(cmd.OutOrStdout(), lessons)
}
