package tutor

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/session"
	"pivot/tui/internal/ui"
)

// Draw implements shell.Screen.
func (s *Screen) Draw(w ui.Window) ui.Page {
	var playing rich.Line
	if s.session.Mode().IsPlaying() {
		playing = w.Line(s.speed.Label())
	}
	timelineWidth := w.Width - playing.Width()
	return ui.Page{
		Title:  s.session.Plan().Title(),
		Status: status(s.session),
		Body:   s.body(w),
		Footer: timeline(w, s.session, timelineWidth).Padded(timelineWidth).Plus(playing),
		Keys:   s.helpBar(),
	}
}

// body puts the parts where Layout has placed them.
func (s *Screen) body(w ui.Window) []rich.Line {
	l := &s.layout
	text := l.text.draw(w)
	if l.picturePlace == noPicture {
		return ui.Stack(l.top, text)
	}
	picture := s.picture.draw(w, l.pictureWidth, l.pictureHeight)
	column := l.text.width + ui.PaneGap
	if l.picturePlace == besideText {
		return ui.Stack(l.top, rich.Beside(text, column, picture))
	}
	// The problem stays in one place, however many lines the caption has.
	picture = ui.WithHeight(picture, max(len(picture), plotHeight(l.pictureWidth, l.pictureHeight)+captionLines))
	problem := w.ProblemPane(s.session.Formatter(), l.pictureWidth, l.pictureHeight-len(picture)-1)
	return rich.Beside(ui.Stack(l.top, text), column, slices.Concat(picture, problem))
}

// status returns the right side of the header: the phase, the step and the rule.
func status(s *session.Session) []rich.Text {
	step, e := s.Step(), s.Explainer()
	phase := rich.Plain(e.PhaseName())
	switch {
	case step.Kind().IsSetUp():
		phase = nil
	case step.Standard().Method == engine.Dual:
		phase = rich.Plain("dual method")
	}
	name := e.StepName(step.Number())
	if step.Kind().IsSetUp() || step.Kind() == engine.Restored {
		name = "set-up"
	}
	return []rich.Text{phase, rich.Plain(name).As(themes.Muted), rich.Plain(explain.RuleTitle(s.Rule()))}
}
