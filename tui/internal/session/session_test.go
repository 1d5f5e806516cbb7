package session

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/history"
	"pivot/tui/internal/settings"
)

const (
	twoRows = "max 3x + 2y st 2x + y <= 8, x + 3y <= 9"
	forDual = "min 4x + 6y st x + 3y >= 6, 2x + y >= 7, x <= 9"
)

// A run is a session under test.
type run struct {
	*Session
	t *testing.T
}

// start opens a preset, or a problem given as text, with flags written as key=value.
func start(t *testing.T, problem string, flags ...string) run {
	t.Helper()
	lesson, ok := problems.Preset(problem)
	if !ok {
		var err error
		lesson, err = problems.Read("mine.txt", []byte(problem))
		if err != nil {
			t.Fatal(err)
		}
	}
	var layers settings.Layers
	for _, flag := range flags {
		key, value, _ := strings.Cut(flag, "=")
		layers.Flags = layers.Flags.With(settings.Key(key), value)
	}
	plan, err := layers.Plan(lesson)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Open(t.Context(), plan, func(int, int) {})
	if err != nil {
		t.Fatal(err)
	}
	return run{s, t}
}

// skipSetUp goes to the first step that has a choice.
func (r run) skipSetUp() run {
	for r.Mode() == NoChoice {
		r.Next()
	}
	return r
}

func (r run) v(name string) engine.Var { return r.Step().Standard().Lookup(name) }

func (r run) move(enter, leave string) engine.Move {
	return engine.Move{Enter: r.v(enter), Leave: r.v(leave)}
}

// want checks the outcome of a command, and the mode after it.
func (r run) want(result Result, outcome Outcome, mode Mode) Result {
	r.t.Helper()
	if result.Outcome != outcome || r.Mode() != mode {
		r.t.Fatalf("got outcome %d in mode %d, want outcome %d in mode %d", result.Outcome, r.Mode(), outcome, mode)
	}
	return result
}

func (r run) wantObjective(value string) {
	r.t.Helper()
	if got := r.Step().Dictionary().Objective().Constant().String(); got != value {
		r.t.Fatalf("the objective is %s, want %s", got, value)
	}
}

func TestAPrimalPivotIsChosenColumnFirst(t *testing.T) {
	r := start(t, twoRows)
	r.want(r.MoveLeaving(+1), EnteringFirst, ChoosingEntering)
	r.want(r.TakeBack(), NothingToTakeBack, ChoosingEntering)
	r.want(r.MoveEntering(+1), CursorMoved, ChoosingEntering)
	r.want(r.Choose(), HalfChosen, ChoosingLeaving)
	r.want(r.MoveEntering(+1), EnteringIsFixed, ChoosingLeaving)
	r.want(r.TakeBack(), TakenBack, ChoosingEntering)
	r.want(r.Choose(), HalfChosen, ChoosingLeaving)
	r.want(r.MoveLeaving(+1), CursorMoved, ChoosingLeaving)
	r.want(r.Choose(), StepChanged, ChoosingEntering)
	if r.Step().Move() != r.move("y", "s2") {
		t.Errorf("the pivot was %v", r.Step().Move())
	}
	r.wantObjective("6")
}

func TestADualPivotIsChosenRowFirst(t *testing.T) {
	r := start(t, forDual, "method=dual").skipSetUp()
	r.want(r.MoveEntering(+1), LeavingFirst, DualChoosingLeaving)
	r.want(r.ChooseColumn(r.v("x")), LeavingFirst, DualChoosingLeaving)
	r.want(r.ChooseRow(r.v("s3")), Refused, DualChoosingLeaving)
	r.want(r.ChooseRow(r.v("s1")), HalfChosen, DualChoosingEntering)
	r.want(r.MoveLeaving(+1), LeavingIsFixed, DualChoosingEntering)
	r.want(r.Choose(), Refused, DualChoosingEntering) // x has the larger dual ratio
	if got := r.CompletedMove(); got != r.move("y", "s1") {
		t.Errorf("the completed move is %v", got)
	}
	r.want(r.ChooseColumn(r.v("y")), StepChanged, DualChoosingLeaving)
	r.wantObjective("12")
}

func TestASetUpStepHasNothingToChoose(t *testing.T) {
	r := start(t, "two-phase")
	r.want(r.MoveEntering(+1), NothingToChoose, NoChoice)
	r.want(r.ChooseCell(engine.Move{}), NothingToChoose, NoChoice)
	r.want(r.Choose(), StepChanged, NoChoice)
}

func TestARefusedPivotCanBeForcedUntilItIsDismissed(t *testing.T) {
	r := start(t, twoRows)
	r.want(r.Force(), NothingToForce, ChoosingEntering)
	refusal := r.want(r.ChooseCell(r.move("x", "s2")), Refused, ChoosingLeaving).Refusal
	if j := refusal.Judgement; j.Fault != engine.NotMinimum || j.Victim != r.v("s1") || !refusal.CanForce {
		t.Errorf("the refusal is %+v", refusal)
	}
	if got := r.CompletedMove(); got != r.move("x", "s1") {
		t.Errorf("the completed move is %v", got)
	}
	r.DismissRefusal()
	r.want(r.Force(), NothingToForce, ChoosingLeaving)

	r.want(r.CheckCursor(), Refused, ChoosingLeaving)
	r.want(r.Force(), StepChanged, Finished)
	if r.Step().Status() != engine.Broken || r.CanForce() {
		t.Errorf("after a forced pivot the run is %v", r.Step().Status())
	}
}

func TestARefusedColumnIsForcedThroughItsRatioTest(t *testing.T) {
	r := start(t, "max 3x - 2y st 2x + y <= 8, x + 3y <= 9")
	r.want(r.ChooseColumn(r.v("y")), Refused, ChoosingEntering)
	r.want(r.Force(), StepChanged, ChoosingEntering)
	r.wantObjective("-6")
}

func TestAColumnWithNoLeavingRowEndsTheRun(t *testing.T) {
	r := start(t, "max x + y st -x + y <= 2")
	r.want(r.Choose(), StepChanged, Finished)
	if r.Step().Status() != engine.Unbounded {
		t.Errorf("the run is %v", r.Step().Status())
	}
	r.want(r.Next(), RunIsOver, Finished)
}

func TestAFinishedRunCanPivotToAnotherOptimum(t *testing.T) {
	r := start(t, "max 2x + y st 2x + y <= 8, x + 3y <= 9")
	r.want(r.Next(), StepChanged, Finished)
	r.want(r.Choose(), RunIsOver, Finished)
	r.want(r.ChooseColumn(r.v("y")), HalfChosen, ChoosingLeaving)
	r.want(r.TakeBack(), TakenBack, Finished)
	r.want(r.ChooseCell(r.move("y", "s2")), StepChanged, Finished)
	r.wantObjective("8")
}

func TestHintsStopAtTheLastAndStartAgainForTheRow(t *testing.T) {
	r := start(t, twoRows)
	for _, want := range []int{1, 2, 3, 3} {
		r.want(r.Hint(), Hinted, ChoosingEntering)
		if _, given := r.Hints(); given != want {
			t.Errorf("%d hints are given, want %d", given, want)
		}
	}
	r.Choose()
	r.Hint()
	if all, given := r.Hints(); given != 1 || !strings.Contains(all[2].String(), "s1 leaves") {
		t.Errorf("hint %d is given, and the last is %q", given, all[2])
	}
}

func TestUndoAndRedo(t *testing.T) {
	r := start(t, twoRows)
	r.want(r.Undo(t.Context()), NothingToUndo, ChoosingEntering)
	r.want(r.Rewind(t.Context()), AlreadyAtStart, ChoosingEntering)
	r.Next()
	r.want(r.Next(), StepChanged, Finished)
	r.want(r.Seek(t.Context(), 2), AlreadyThere, Finished)
	r.want(r.Rewind(t.Context()), StepChanged, ChoosingEntering)
	r.want(r.Redo(t.Context()), StepChanged, ChoosingEntering)
	r.wantObjective("12")

	// A different pivot replaces the steps that could be redone.
	r.Undo(t.Context())
	r.ChooseCell(r.move("y", "s2"))
	r.want(r.Redo(t.Context()), NothingToRedo, ChoosingEntering)
}

func TestAChangeOfRuleEndsACycleAndSurvivesUndo(t *testing.T) {
	r := start(t, "cycling")
	r.runToEnd()
	if r.Step().Status() != engine.Cycling {
		t.Fatalf("the run is %v", r.Step().Status())
	}
	r.want(r.ChangeRule(+1), RuleChanged, ChoosingEntering)
	r.Undo(t.Context())
	if r.Rule() != engine.Bland || r.Step().Rule() != engine.Bland {
		t.Errorf("after undo the rule is %v", r.Step().Rule())
	}
	r.runToEnd()
	r.wantObjective("-1")
}

func (r run) runToEnd() {
	r.RunToEnd()
	for r.Mode() == RunningToEnd {
		r.Append(history.Batch(r.Step(), time.Second)...)
	}
}

func TestPlayingMarksEachPivotAndThenMakesIt(t *testing.T) {
	r := start(t, twoRows)
	r.want(r.Play(), PivotMarked, Previewing)
	if r.Cursor() != r.move("x", "s1") {
		t.Errorf("the marked pivot is %v", r.Cursor())
	}
	r.want(r.Tick(), StepChanged, Playing)
	r.want(r.Tick(), PivotMarked, Previewing)

	r.Stop()
	if r.Mode() != ChoosingEntering || r.Cursor().Leave != engine.None {
		t.Errorf("stopping left mode %d and the cursor %v", r.Mode(), r.Cursor())
	}
	r.Play()
	r.want(r.Tick(), StepChanged, Finished)
	r.want(r.Play(), RunIsOver, Finished)
}

// large returns a problem whose pivots are not cheap.
func large() string {
	const n = 30
	objective, rows := "max 0", ""
	for j := 1; j <= n; j++ {
		objective += fmt.Sprintf(" + x%d", j)
		rows += fmt.Sprintf("\nx%d <= %d", j, j)
	}
	return objective + rows
}

func TestNothingChangesUntilACloneIsAdopted(t *testing.T) {
	r := start(t, large())
	clone := r.Clone()
	clone.Next()
	r.wantObjective("0")
	r.want(r.Redo(t.Context()), NothingToRedo, ChoosingEntering)
	r.Adopt(clone)
	r.wantObjective("1")

	stopped, stop := context.WithCancel(t.Context())
	stop()
	r.want(r.Undo(stopped), Unchanged, ChoosingEntering)
	r.wantObjective("1")
	r.want(r.Undo(t.Context()), StepChanged, ChoosingEntering)
	r.wantObjective("0")

	r.want(r.RunToEnd(), StepChanged, RunningToEnd)
	r.Stop()
	r.runToEnd()
	r.wantObjective("465")
}

func TestAVariantRepeatsTheRunIfItCan(t *testing.T) {
	r := start(t, "two-phase")
	r.runToEnd()
	variant := func(key settings.Key, value string) Variant {
		v, err := NewVariant(t.Context(), r.Plan(), r.History().Clone(), key, value)
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
	if v := variant(settings.PhaseOne, "all"); !v.Restarted {
		t.Error("another Phase I made the same pivots")
	}
	r.want(r.SwitchTo(variant(settings.Ties, "top")), StepChanged, Finished)
	r.wantObjective("85")
}

func TestStartFromUnitBasis(t *testing.T) {
	for problem, outcome := range map[string]Outcome{
		"max x1 + x2 st 2x1 + x2 + x3 = 4, x1 + 3x2 + x4 = 6": StepChanged,
		twoRows: NoUnitBasis,
	} {
		r := start(t, problem)
		result, err := r.StartFromUnitBasis()
		if err != nil {
			t.Fatal(err)
		}
		r.want(result, outcome, ChoosingEntering)
		if r.Step().Phase() != 2 {
			t.Errorf("%s starts in phase %d", problem, r.Step().Phase())
		}
	}
}

// After any commands, the mode agrees with the step and the cursor.
func TestTheModeAlwaysAgreesWithTheCursor(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		r := start(t, rapid.SampledFrom(problems.Presets()).Draw(rt, "preset").Name)
		variable := func() engine.Var {
			return engine.Var(rapid.IntRange(0, len(r.Step().Standard().Columns)-1).Draw(rt, "variable"))
		}
		commands := []func() Result{
			r.Choose, r.Choose, r.TakeBack, r.Force, r.Hint, r.Next, r.Play, r.RunToEnd,
			func() Result { return r.Undo(t.Context()) },
			func() Result { return r.Redo(t.Context()) },
			func() Result { return r.Rewind(t.Context()) },
			func() Result { return r.MoveEntering(+1) },
			func() Result { return r.MoveLeaving(-1) },
			func() Result { return r.ChangeRule(+1) },
			func() Result { return r.ChooseColumn(variable()) },
			func() Result { return r.ChooseCell(engine.Move{Enter: variable(), Leave: variable()}) },
		}
		for _, i := range rapid.SliceOfN(rapid.IntRange(0, len(commands)-1), 0, 40).Draw(rt, "commands") {
			commands[i]()
			if !slices.Contains(possibleModes(r.Step(), r.Cursor()), r.Mode()) {
				rt.Fatalf("mode %d with the cursor %v, at a step with task %d", r.Mode(), r.Cursor(), r.Step().Task())
			}
		}
	})
}

func possibleModes(step engine.Step, cursor engine.Move) []Mode {
	hasColumn, hasRow := cursor.Enter != engine.None, cursor.Leave != engine.None
	switch task := step.Task(); {
	case task == engine.Proceed && cursor == board.NoFocus:
		return []Mode{NoChoice, Playing, RunningToEnd}
	case task == engine.Proceed:
		return nil
	case task == engine.Repair && hasColumn && hasRow:
		return []Mode{DualChoosingEntering, Previewing}
	case task == engine.Repair && hasRow:
		return []Mode{DualChoosingLeaving, Playing, RunningToEnd}
	case hasColumn && hasRow:
		return []Mode{ChoosingLeaving, Previewing}
	case task == engine.Finished && !hasRow:
		return []Mode{Finished}
	case task != engine.Repair && hasColumn:
		return []Mode{ChoosingEntering, Playing, RunningToEnd}
	default:
		return nil
	}
}
