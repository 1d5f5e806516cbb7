package session

import (
	"context"
	"errors"

	"pivot/problems"
	"pivot/tui/internal/history"
	"pivot/tui/internal/settings"
)

// Open starts a session. A saved run opens at the step where it was saved, which
// may take long. Meanwhile Open reports the steps made, and stops if ctx is done.
func Open(ctx context.Context, plan settings.Plan, progress func(done, total int)) (*Session, error) {
	total := max(plan.History.Steps(), plan.At)
	h, rule, err := history.FromLog(ctx, plan.First, plan.History, func(done int) { progress(done, total) })
	if bad, ok := errors.AsType[*history.LogError](err); ok {
		return nil, plan.HistoryError(bad.Index)
	}
	if err != nil {
		return nil, err
	}

	// A saved run with no log reaches its step by its script.
	for step := h.At(h.Position()); h.Position() < plan.At && !step.IsLast(); {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		step, _ = step.Next()
		h.Add(step)
		progress(h.Position(), total)
	}
	h.Seek(min(plan.At, h.Position()))

	s := &Session{plan: plan, opened: plan.Settings, history: h, rule: rule}
	s.loadStep()
	return s, nil
}

// Snapshot returns a function that gives the whole session as a lesson, which Open
// restores exactly. The function does not use s, so another goroutine may call it.
func (s *Session) Snapshot() func() *problems.Lesson {
	plan, log, position := s.plan, s.history.PrepareLog(s.rule), s.history.Position()
	return func() *problems.Lesson { return plan.LoggedLesson(log(), position) }
}

// Revision returns a number that grows whenever the snapshot may have changed.
func (s *Session) Revision() int { return s.revision }

// Restarts returns how many times the run has been replaced by one that lacks some of its steps.
func (s *Session) Restarts() int { return s.restarts }

// ChangedSettings returns those of some settings that the user has changed since
// the session opened, with their values.
func (s *Session) ChangedSettings(keys []settings.Key) settings.Layer {
	return s.plan.ChangesFrom(s.opened, keys)
}

// ForgetChangedSettings makes ChangedSettings start from the present settings.
func (s *Session) ForgetChangedSettings() { s.opened = s.plan.Settings }
