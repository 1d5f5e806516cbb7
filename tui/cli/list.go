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
		Args:    maxArgs(0),
		RunE:    func(cmd *cobra.Command, _ []string) error { return printLessons(cmd.OutOrStdout(), problems.Presets()) },
	}
}

// printLessons prints lessons under their topics.
func printLessons(w io.Writer, lessons []*problems.Lesson) error {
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

// openFolder opens the library on the lessons in a folder, or lists them if there
// is no terminal. A lesson that cannot be read is reported and skipped.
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
		lesson, err := store.ReadLesson(path)
		if err != nil {
			printError(cmd.ErrOrStderr(), err)
			continue
		}
		lessons = append(lessons, lesson)
	}
	return printLessons(cmd.OutOrStdout(), lessons)
}
