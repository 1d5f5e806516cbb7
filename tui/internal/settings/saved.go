package settings

import (
	"cmp"
	"maps"
	"slices"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/history"
)

// SavedLesson returns a lesson that reopens at the present step of a run, and goes on
// by a rule. It holds the pivots, and no number that was computed.
func (p Plan) SavedLesson(h *history.History, rule engine.Rule) *problems.Lesson {
	moves, ruled, place := h.Script(rule)
	step, s := h.At(place), p.Settings
	if rest := step.Script(); len(rest) > 0 && step.Rule() == rule {
		moves, ruled = append(moves, rest...), 0
	}
	s.Options.StopOnCycle = s.Options.StopOnCycle || rule != s.Options.Rule
	s.Options.Rule, s.Options.Script, s.Options.Ruled, s.At = rule, nil, ruled, place
	for _, m := range moves {
		x := engine.Exchange{Enter: step.Name(m.Enter)}
		if m.Leave != engine.None {
			x.Leave = step.Name(m.Leave)
		}
		s.Options.Script = append(s.Options.Script, x)
	}

	lesson := *cmp.Or(p.source, p.Lesson)
	lesson.Settings, lesson.Notes = s.written(), maps.Clone(lesson.Notes)
	// A note speaks of the lesson's own path, which the saved pivots now replace.
	until := p.notesUntil
	for i := 0; i <= place && len(lesson.Notes) > 0 && !step.IsOnCourse(); i++ {
		if at := h.At(i); !at.IsOnCourse() {
			until = min(until, at.Number())
			break
		}
	}
	maps.DeleteFunc(lesson.Notes, func(n int, _ string) bool { return n >= until })
	return &lesson
}

// written returns the settings that make this run whatever the reader's config
// holds. The look of the terminal is left to the reader.
func (s Settings) written() (l Layer) {
	l = l.With(Notation, s.NotationName)
	named, _ := Layers{}.Resolve(l)
	for _, x := range table {
		always := x.Key == Ties || x.Key == Rule && s.Options.StopOnCycle || x.Key == Seed && s.Options.Rule == engine.Random
		if x.Key != Theme && x.Key != ASCII && (always || !slices.Equal(x.get(s), x.get(named))) {
			l = l.With(x.Key, x.get(s)...)
		}
	}
	return l
}

// AsDefaults returns some settings as a config would keep them. One that the
// notation already gives has no value, so that it goes on following the notation.
func (s Settings) AsDefaults(keys []Key) (l Layer) {
	named, _ := Layers{}.Resolve(l.With(Notation, s.NotationName))
	for _, key := range keys {
		if x, _ := Find(key); key == Notation || x.In(s) != x.In(named) {
			l = l.With(key, x.In(s))
		} else {
			l = l.With(key)
		}
	}
	return l
}
