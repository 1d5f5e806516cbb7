package tutor

import (
	"pivot/problems"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/store"
)

// A runFile is the state file in which the tutor keeps its run.
type runFile struct {
	name     store.StateName // empty until there is something to keep
	replaces store.Original  // the run that was resumed, if any

	// The session's counts when it was last saved.
	revision, restarts int
}

func newRunFile(r route.Tutor) runFile {
	return runFile{replaces: r.Resumed, revision: r.Session.Revision(), restarts: r.Session.Restarts()}
}

// Autosave implements shell.Autosaver. A run is kept from its first step on. The
// final call saves it again, because another window may have resumed the file and
// removed it.
func (s *Screen) Autosave(final bool) []store.Save {
	file, run := &s.file, s.session
	if run.Restarts() != file.restarts {
		*file = runFile{restarts: run.Restarts()} // the old run stays in its file
	}
	hasChanged := run.Revision() != file.revision
	if final && !hasChanged && file.name == "" && file.replaces.Name != "" {
		return []store.Save{file.replaces.Restore()}
	}
	isDue := hasChanged || final && file.name != ""
	if !isDue || run.History().Len() == 1 {
		return nil
	}
	file.revision = run.Revision()
	if file.name == "" {
		file.name = store.NewRun(run.Plan().Lesson.Text)
	}
	snapshot := run.Snapshot()
	return []store.Save{{Name: file.name, Data: func() []byte { return snapshot().Bytes() }, Replaces: []store.Original{file.replaces}}}
}

// earlierRunNotice says that a problem of the user's own has a run to resume, if it has.
func earlierRunNotice(r route.Tutor) rich.Text {
	lesson := r.Session.Plan().Lesson
	_, isPreset := problems.Preset(lesson.Name)
	if isPreset || r.Session.History().Len() > 1 || store.ListState(store.RunsOf(lesson.Text)) == nil {
		return nil
	}
	return rich.Format("This is a new run. To resume your earlier one, press {} for the library.", rich.Key("L"))
}
