package tutor

import (
	"context"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"pivot/engine"
	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/session"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
)

// saveJob returns the job that writes out the run as a lesson, and then asks for a file name.
func saveJob(s *session.Session) *shell.Job {
	plan, run, rule := s.Plan(), s.History().Clone(), s.Rule()
	return shell.Blocking("Preparing the file",
		func(context.Context) route.Route { return saveRoute(plan, run, rule) },
		func(r route.Route) shell.Reply { return shell.Reply{Open: r} },
	)
}

func saveRoute(plan settings.Plan, run *history.History, rule engine.Rule) route.Route {
	lesson, index := plan.SavedLesson(run, rule)
	data := lesson.Bytes()

	opens := rich.Plain("It opens again at this step.")
	if index < run.Position() {
		opens = earlierStepWarning(plan, run, index).As(themes.Degenerate)
	}
	var leftOut rich.Text
	if lost := missingNotes(plan.Lesson, lesson); lost != nil {
		leftOut = rich.Format("\nIt leaves out the lesson's {}, because this run takes another path.", lost).As(themes.Degenerate)
	}
	return route.Save{
		Title: "Save this run",
		About: rich.Concat(
			rich.Sentences(rich.Plain("The file holds the problem, the settings and your pivots."), opens,
				rich.Plain("It is a lesson: plain text, to which you can add a title and notes.")),
			leftOut),
		Name:     strings.TrimSuffix(fileStem(plan), "-run") + "-run" + store.Extension,
		Contents: store.Bytes(data),
		Loses:    func(old []byte) rich.Text { return lostByReplacing(old, lesson, data) },
	}
}

// earlierStepWarning says why a saved run opens at an index before the current step.
func earlierStepWarning(plan settings.Plan, run *history.History, index int) rich.Text {
	step := run.At(index)
	name := rich.Plain(explain.For(plan.ScreenStyle().At(step)).StepName(step.Number()))
	if run.Summary(index+1).Chooser == engine.ByForce {
		return rich.Format("A lesson cannot hold a forced pivot, so it opens at {}, just before that pivot.", name)
	}
	return rich.Format("It opens at {}, before the row that shows infeasibility is chosen.", name)
}

// missingNotes names the notes of one lesson that another lacks, as in "notes 1
// and 2". It returns nil if there are none.
func missingNotes(old, lesson *problems.Lesson) rich.Text {
	var numbers []rich.Text
	for _, n := range slices.Sorted(maps.Keys(old.Notes)) {
		if lesson.Notes[n] != old.Notes[n] {
			numbers = append(numbers, rich.Int(n))
		}
	}
	switch len(numbers) {
	case 0:
		return nil
	case 1:
		return rich.Format("note {}", numbers[0])
	default:
		return rich.Format("notes {}", rich.List(numbers...))
	}
}

var comment = regexp.MustCompile(`(?m)(?:^|\s)#[ \t]*(\S.*?)\s*$`)

// lostByReplacing says what an old file holds that a lesson, written as data, does not.
func lostByReplacing(oldData []byte, lesson *problems.Lesson, data []byte) rich.Text {
	old, err := problems.ReadAs("", oldData, lesson.Format)
	if err != nil || strings.TrimSpace(old.Text) != strings.TrimSpace(lesson.Text) {
		return rich.Plain("It holds another text, all of which would be lost.")
	}
	var lost []rich.Text
	if old.Title != "" && old.Title != lesson.Title {
		lost = append(lost, rich.Plain("title"))
	}
	if old.About != "" && old.About != lesson.About {
		lost = append(lost, rich.Plain("description"))
	}
	if notes := missingNotes(old, lesson); notes != nil {
		lost = append(lost, notes)
	}
	frontMatter := strings.TrimSuffix(string(old.Bytes()), old.Text)
	isLost := func(match []string) bool { return !strings.Contains(string(data), match[1]) }
	if slices.ContainsFunc(comment.FindAllStringSubmatch(frontMatter, -1), isLost) {
		lost = append(lost, rich.Plain("comments"))
	}
	if lost == nil {
		return rich.Plain("Its pivots and settings would become those of this run.")
	}
	return rich.Format("Its {} would be lost, and its pivots and settings would become those of this run.", rich.List(lost...))
}

// fileStem returns the lesson's file name without its folder and extension.
func fileStem(plan settings.Plan) string {
	name := filepath.Base(plan.Lesson.Name)
	return strings.TrimSuffix(name, filepath.Ext(name))
}
