package cli

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"pivot/problems"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// loadLesson reads the PROBLEM of a command. A file wins over a preset of the same name.
func loadLesson(cmd *cobra.Command, name string) (*problems.Lesson, error) {
	if name == "-" {
		data, err := store.ReadAll(cmd.InOrStdin())
		if err != nil {
			return nil, fmt.Errorf("cannot read standard input: %w", err)
		}
		return problems.ReadAs("stdin", data, inputFormat(cmd))
	}
	info, err := os.Stat(name)
	isFile := err == nil && !info.IsDir()
	if lesson, ok := problems.Preset(name); ok && !isFile {
		return lesson, nil
	}
	if os.IsNotExist(err) {
		return nil, fmt.Errorf("there is no file or preset called %q\n%s", name, suggestion(cmd.Root(), name))
	}
	return store.ReadLessonAs(name, inputFormat(cmd))
}

func suggestion(root *cobra.Command, name string) string {
	var known []string
	for _, p := range problems.Presets() {
		known = append(known, p.Name)
	}
	for _, c := range root.Commands() {
		known = append(known, c.Name())
	}
	if near, ok := settings.Nearest(name, known); ok {
		return "Did you mean " + near + "?"
	}
	if strings.ContainsAny(name, "<>=") {
		return "To type a problem, put it in a file or pipe it to pivot solve -"
	}
	return "pivot list shows the presets."
}

func loadPlan(cmd *cobra.Command, layers settings.Layers, name string) (settings.Plan, error) {
	lesson, err := loadLesson(cmd, name)
	if err != nil {
		return settings.Plan{}, err
	}
	return layers.Plan(lesson)
}

// planFor reads the settings and the PROBLEM of a command.
func planFor(cmd *cobra.Command, name string) (settings.Plan, error) {
	layers, err := readLayers(cmd)
	if err != nil {
		return settings.Plan{}, err
	}
	return loadPlan(cmd, layers, name)
}

func tellNotices(cmd *cobra.Command, lesson *problems.Lesson) {
	for _, notice := range lesson.Notices {
		tell(cmd.ErrOrStderr(), "notice: "+notice)
	}
}

func completeProblem(_ *cobra.Command, args []string, start string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, p := range problems.Presets() {
		if len(args) == 0 && strings.HasPrefix(p.Name, start) {
			names = append(names, cobra.CompletionWithDesc(p.Name, p.Title))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
