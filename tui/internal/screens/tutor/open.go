package tutor

import (
	"path/filepath"
	"slices"
	"strings"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/comparison"
	"pivot/tui/internal/drill"
	"pivot/tui/internal/export"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
	"pivot/tui/internal/session"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/store"
	"pivot/tui/internal/ui"
)

var legend = slices.Concat(ui.BoardLegend, ui.Legend{
	{Symbol: rich.Plain("x↔s"), Meaning: "on the timeline: x entered and s left"},
	{Symbol: rich.Plain("x↔s°").As(themes.Degenerate), Meaning: "a degenerate pivot"},
	{Symbol: rich.Plain("≈"), Meaning: "a rounded number; # shows it in full"},
	{Symbol: rich.Plain("click"), Meaning: "a column, row, cell or timeline step"},
})

// open opens the screen for an action, or sets a message that says why it cannot.
// It reports false if the action opens no screen.
func (s *Screen) open(action keys.Action) (reply shell.Reply, ok bool) {
	switch action {
	case keys.ShowHelp:
		reply.Open = route.Help(keys.Tutor, legend)
	case keys.ShowProblem:
		reply.Open = problemReader(s.session)
	case keys.ShowBases:
		reply.Open, s.message = basesReader(s.session)
	case keys.ShowExact:
		reply.Open, s.message = exactReader(s.scene())
	case keys.ShowRanges:
		reply.Job, s.message = rangesJob(s.session)
	case keys.ShowAlgebra:
		// The algebra of a wrong pivot is not shown: the pivot is refused instead.
		if s.session.Mode().IsSecondHalf() {
			result := s.session.CheckCursor()
			if result.Outcome == session.Refused {
				return s.handleResult(result), true
			}
		}
		reply.Open, s.message = algebraRoute(s.session)
	case keys.OpenDrill:
		reply.Open, s.message = drillRoute(s.session)
	case keys.OpenCompare:
		reply.Open = compareRoute(s.session)
	case keys.OpenOptions:
		reply.Open = route.Options{Session: s.session}
	case keys.Edit:
		if s.draft == "" {
			s.draft = store.NewDraft()
		}
		reply.Open = editorRoute(s.session.Plan(), s.draft)
	case keys.Save:
		reply.Open = saveRoute(s.session)
	case keys.Export:
		document := export.Document{Plan: s.session.Plan(), Steps: s.session.History().Steps()}
		reply.Open = route.Export{Document: document, Stem: fileStem(s.session.Plan())}
	case keys.OpenLibrary:
		reply.Library = &route.Library{Layers: s.session.Plan().Layers.ForAnyProblem()}
	default:
		return shell.Reply{}, false
	}
	return reply, true
}

// algebraRoute shows the pivot that is being chosen, or else the one just made,
// or else the rule's next.
func algebraRoute(s *session.Session) (to route.Route, whyNot rich.Text) {
	from, move := s.Step(), s.Step().Upcoming()
	switch {
	case s.Mode().IsSecondHalf():
		move = s.Cursor()
	case s.Step().Kind() == engine.Pivoted:
		from, move = *s.Previous(), s.Step().Move()
	}
	if move.Leave == engine.None {
		return nil, rich.Plain("There is no pivot to work out at this step.")
	}
	return route.Algebra{Formatter: s.Formatter().At(from), Move: move}, nil
}

// drillRoute drills the pivot that is being chosen, or else the rule's next. At
// the start of Phase II it drills the substitution into the original objective.
func drillRoute(s *session.Session) (to route.Route, whyNot rich.Text) {
	move := s.CompletedMove()
	substitutes := s.Step().Kind() == engine.Restored && !s.Formatter().View.Traits().ComputesVectors
	if move.Enter == engine.None && !substitutes {
		if s.Mode() == session.NoChoice {
			return nil, rich.Format("There is no arithmetic to drill at this step. {} goes on.", rich.Key("space"))
		}
		return nil, runIsOver(s.Step())
	}
	d, err := drill.New(s.Formatter(), move)
	if err != nil {
		return nil, ui.ErrorSentence(err)
	}
	return route.Drill{Drill: d}, nil
}

// compareRoute compares the student's rule with Bland's, or Bland's with Dantzig's.
// It starts at the current step, or at the first if the run is over.
func compareRoute(s *session.Session) route.Route {
	from := s.Step()
	if from.Status() != engine.Running {
		from = s.Plan().First
	}
	rules := [2]engine.Rule{s.Rule(), engine.Bland}
	if s.Rule() == engine.Bland {
		rules[0] = engine.Dantzig
	}
	return route.Compare{Plan: s.Plan(), From: comparison.FirstChoice(from.WithRule(s.Rule())), Rules: rules}
}

// editorRoute edits the problem. The changed problem keeps the current view.
func editorRoute(plan settings.Plan, draft store.StateName) route.Route {
	layers := plan.Layers
	layers.Flags = layers.Flags.With(settings.View, plan.Notation.View.String())
	return route.Editor{Layers: layers, Draft: draft, Text: plan.Lesson.Text, Changing: plan.Lesson}
}

func saveRoute(s *session.Session) route.Route {
	return route.Save{
		Title: "Save this run",
		About: rich.Plain("The file holds the problem, the settings and your pivots, and opens again at this step. " +
			"It is a lesson: plain text, to which you can add a title and notes."),
		Name:     strings.TrimSuffix(fileStem(s.Plan()), "-run") + "-run" + store.Extension,
		Contents: store.Bytes(s.SavedLesson().Bytes()),
	}
}

// fileStem returns the lesson's file name without its folder and extension.
func fileStem(plan settings.Plan) string {
	name := filepath.Base(plan.Lesson.Name)
	return strings.TrimSuffix(name, filepath.Ext(name))
}
