package session

import (
	"context"

	"pivot/tui/internal/history"
	"pivot/tui/internal/settings"
)

// A Variant is the same problem and run under other settings.
type Variant struct {
	Plan settings.Plan

	// Restarted says that the run cannot make the same pivots under these
	// settings, so the variant is at its first step.
	Restarted bool

	history    *history.History
	lacksSteps bool // the old run had steps that this one does not
}

// NewVariant changes one setting of a plan, and repeats a run under the result.
// It may be slow. It takes over run, so pass a clone to keep the original.
func NewVariant(ctx context.Context, old settings.Plan, run *history.History, key settings.Key, value string) (Variant, error) {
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
	repeated, extent := run.RepeatFrom(ctx, plan.First)
	v := Variant{Plan: plan, Restarted: extent == history.NoSteps, history: repeated, lacksSteps: extent != history.AllSteps}
	return v, ctx.Err()
}

// SwitchTo goes on with a variant in place of the current run.
func (s *Session) SwitchTo(v Variant) Result {
	s.Stop()
	s.plan = v.Plan
	s.history = v.history
	if v.lacksSteps {
		s.restarts++
	}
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
	s.SwitchTo(Variant{Plan: plan, lacksSteps: true, history: history.New(plan.First)})
	for s.mode == NoChoice {
		next, _ := s.step.Next()
		s.record(next)
	}
	return Result{Outcome: StepChanged}, nil
}
