package settings

import (
	"cmp"
	"errors"
	"math"
	"path/filepath"
	"slices"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// A Plan is a lesson that is ready to run.
type Plan struct {
	Settings
	Lesson *problems.Lesson
	Layers Layers
	First  engine.Step

	source     *problems.Lesson // the lesson as it was read, if Lesson has gained a notice
	notesUntil int              // the first dictionary at which flags have led the run off the lesson's own path
}

// Plan resolves a lesson's settings and starts its run. A basis or a pivot that
// does not fit the problem is reported at the place where it was written.
func (l Layers) Plan(lesson *problems.Lesson) (Plan, error) {
	s, err := l.Resolve(lesson.Settings)
	if err != nil {
		return Plan{}, err
	}
	p := Plan{Settings: s, Lesson: lesson, Layers: l, notesUntil: math.MaxInt}
	own, overruled := l.overruled(lesson, s.Options)
	if overruled {
		p.adapt(own)
	}
	if p.First, err = engine.Start(lesson.Problem, p.Options); err == nil {
		if overruled {
			p.notesUntil = agreement(own, p.First, lesson.Notes)
		}
		if p.Options.Method != p.First.Standard().Method {
			p.notice(explain.For(p.Style().At(p.First)).NoDualStart().String())
		}
		return p, nil
	}
	if bad, ok := errors.AsType[*engine.ScriptError](err); ok {
		cause, advice := explain.ScriptError(p.Style(), bad)
		return Plan{}, p.faultIn(Pivots, bad.Index, cause, advice)
	}
	if bad, ok := errors.AsType[*engine.BasisError](err); ok {
		cause, advice := explain.BasisError(p.Style(), s.Options.Basis, bad)
		return Plan{}, p.faultIn(Basis, bad.Index, cause, advice)
	}
	return Plan{}, err
}

// notice tells the user of something that the settings have led to.
func (p *Plan) notice(text string) {
	lesson := *p.Lesson
	lesson.Notices = append(slices.Clip(lesson.Notices), text)
	p.Lesson, p.source = &lesson, cmp.Or(p.source, p.Lesson)
}

// InTwoPhases returns the plan by the primal method, with a Phase I that has
// artificial variables: the way that practice sets, and that check marks.
func (p Plan) InTwoPhases() (Plan, error) {
	if o := p.Options; o.PhaseOne == engine.BigM || o.PhaseOne == engine.DualFirst {
		p.Layers.Flags = p.Layers.Flags.With(PhaseOne, engine.Needed.String())
	} else if o.Method == engine.Primal {
		return p, nil
	}
	return p.With(Method, engine.Primal.String())
}

// With returns the plan as it would be with one more flag.
func (p Plan) With(key Key, values ...string) (Plan, error) {
	layers := p.Layers
	if key == Notation {
		layers.Flags = layers.Flags.Without(bundled...)
	}
	layers.Flags = layers.Flags.With(key, values...)
	return layers.Plan(cmp.Or(p.source, p.Lesson))
}

// faultIn reports an item of a list, at the level whose list is in force.
func (p Plan) faultIn(key Key, index int, cause, advice rich.Text) error {
	given, _ := slices.Concat(p.Layers.Flags, Layer(p.Lesson.Settings), p.Layers.Config).find(key)
	x, _ := Find(key)
	return fault(key, x.items(given)[index].Place, cause.String(), advice.String())
}

// Style returns the notation, with no limit on the length of a number.
func (s Settings) Style() board.Style { return board.Style{Notation: s.Notation} }

// Title returns what to call the lesson.
func (p Plan) Title() string { return cmp.Or(p.Lesson.Title, filepath.Base(p.Lesson.Name)) }

// Note returns what the lesson has to say at a step.
func (p Plan) Note(s engine.Step) string {
	if !s.Kind().IsNumbered() || !s.IsOnCourse() || s.Number() >= p.notesUntil {
		return ""
	}
	return p.Lesson.Notes[s.Number()]
}
