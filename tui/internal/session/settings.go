package session

import (
	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/circular"
	"pivot/tui/internal/history"
	"pivot/tui/internal/settings"
)

// ChangeRule changes to the next pivot rule (+1) or the one before (−1). The steps
// so far stay as they are, and playing goes on under the new rule.
func (s *Session) ChangeRule(by int) Result {
	s.rule = circular.Move(engine.Rules(), s.rule, by)
	s.loadStep()
	return Result{Outcome: RuleChanged}
}

// NextView changes to the next view.
func (s *Session) NextView() {
	s.plan.Notation.View = circular.Move(board.Views(), s.plan.Notation.View, +1)
}

// SetLayers replaces the flags and the config from which later plans are made.
// The current run does not change.
func (s *Session) SetLayers(layers settings.Layers) { s.plan.Layers = layers }

// A Variant is the same problem and run under other settings.
type Variant struct {
	Plan settings.Plan

	// Restarted says that the run cannot make the same pivots under these
	// settings, so the variant is at its first step.
	Restarted bool

	history *history.History
}

// NewVariant changes one setting of a plan, and repeats a run under the result.
// It may be slow. It takes over run, so pass a clone to keep the original.
func NewVariant(old settings.Plan, run *history.History, key settings.Key, value string) (Variant, error) {
	plan, err := old.With(key, value)
	if err != nil {
		// A flag may name variables that have other names under the new setting.
		old.Layers = old.Layers.ForAnyProblem()
		plan, err = old.With(key, value)
	}
	if err != nil {
		return Variant{}, err
	}
	if settings.SameOptions(plan.First.Options(), run.At(0).Options()) {
		return Variant{Plan: plan, history: run}, nil
	}
	repeated, ok := run.RepeatFrom(plan.First)
	return Variant{Plan: plan, Restarted: !ok, history: repeated}, nil
}

// SwitchTo goes on with a variant in place of the current run.
func (s *Session) SwitchTo(v Variant) Result {
	s.Stop()
	s.plan = v.Plan
	s.history = v.history
	s.loadStep()
	return Result{Outcome: StepChanged}
}

// StartFromUnitBasis starts the run again from the unit columns of the equalities,
// which avoids Phase I, and goes on to the first dictionary.
func (s *Session) StartFromUnitBasis() (Result, error) {
	names := s.plan.First.UnitBasis()
	if names == nil {
		return Result{Outcome: NoUnitBasis}, nil
	}
	plan := s.plan
	plan.Layers.Flags = plan.Layers.Flags.With(settings.Pivots) // a script was written for the old start
	plan, err := plan.With(settings.Basis, names...)
	if err != nil {
		return Result{}, err
	}
	s.SwitchTo(Variant{Plan: plan, history: history.New(plan.First)})
	for s.mode == NoChoice {
		next, _ := s.step.Next()
		s.record(next)
	}
	return Result{Outcome: StepChanged}, nil
}
