package settings

import (
	"maps"
	"slices"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/history"
)

// SavedLesson returns a lesson that reopens at the current step of a run, and
// continues by a rule. It stores the pivots, and no number that was computed.
func (p Plan) SavedLesson(h *history.History, rule engine.Rule) *problems.Lesson {
	moves, chosenByRule, index := h.Script(rule)
	step := h.At(index)
	// Keep the lesson's pivots that are still to come, unless the rule has changed.
	if remaining := step.Script(); len(remaining) > 0 && step.Rule() == rule {
		moves = append(moves, remaining...)
		chosenByRule = 0
	}

	s := p.Settings
	if rule != s.Options.Rule {
		s.Options.StopOnCycle = true // as for any rule that is asked for by name
	}
	s.Options.Rule = rule
	s.Options.Script = namedPivots(step, moves)
	s.Options.Ruled = chosenByRule
	s.At = index

	lesson := *p.lessonAsRead()
	lesson.Settings = s.asFrontMatter()
	lesson.Notes = p.notesToSave(h, index)
	return &lesson
}

// namedPivots returns moves with the names that their variables have in a run.
func namedPivots(step engine.Step, moves []engine.Move) []engine.Exchange {
	var pivots []engine.Exchange
	for _, move := range moves {
		pivot := engine.Exchange{Enter: step.Name(move.Enter)}
		if move.Leave != engine.None {
			pivot.Leave = step.Name(move.Leave)
		}
		pivots = append(pivots, pivot)
	}
	return pivots
}

// notesToSave returns the notes that still apply to a run that is saved at an index.
// A note describes the lesson's own path, so those after the run left it are dropped.
func (p Plan) notesToSave(h *history.History, index int) map[int]string {
	notes := maps.Clone(p.lessonAsRead().Notes)
	end := p.notesEnd
	if len(notes) > 0 && !h.At(index).IsOnCourse() {
		for i := 0; i <= index; i++ {
			if step := h.At(i); !step.IsOnCourse() {
				end = min(end, step.Number())
				break
			}
		}
	}
	maps.DeleteFunc(notes, func(n int, _ string) bool { return n >= end })
	return notes
}

// notationDefaults returns the settings that s's notation gives on its own.
func (s Settings) notationDefaults() Settings {
	defaults, _ := Layers{}.Resolve(Layer{}.With(Notation, s.NotationName)) // the name has been checked
	return defaults
}

// asFrontMatter returns the settings to write into a saved lesson: the notation,
// and whatever differs from it. The theme and the glyphs are left to the reader.
func (s Settings) asFrontMatter() Layer {
	layer := Layer{}.With(Notation, s.NotationName)
	defaults := s.notationDefaults()
	for _, setting := range table {
		key := setting.Key
		if key == Theme || key == ASCII {
			continue
		}
		// These decide the pivots to come. They are written even with their
		// default values, so that the reader's config cannot change them.
		always := key == Ties || key == Rule && s.Options.StopOnCycle || key == Seed && s.Options.Rule == engine.Random
		if always || !slices.Equal(setting.get(s), setting.get(defaults)) {
			layer = layer.With(key, setting.get(s)...)
		}
	}
	return layer
}

// ConfigLayer returns some of the settings as a layer for the config file. A setting
// that matches the notation gets no value, so that it keeps following the notation.
func (s Settings) ConfigLayer(keys []Key) Layer {
	var layer Layer
	defaults := s.notationDefaults()
	for _, key := range keys {
		setting, _ := Find(key)
		if key == Notation || setting.ValueIn(s) != setting.ValueIn(defaults) {
			layer = layer.With(key, setting.ValueIn(s))
		} else {
			layer = layer.With(key)
		}
	}
	return layer
}
