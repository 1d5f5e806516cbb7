package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/drill"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// A drillScreen has the student type the arithmetic of one step.
type drillScreen struct {
	*drill.Drill
	answer   field
	feedback rich.Text
}

// A drilledMsg hands the tutor the step that the student has worked out.
type drilledMsg engine.Step

// drill opens the drill on the entering variable that has been chosen, or else the rule's.
func (t *tutorScreen) drill() reply {
	m := t.step.Upcoming()
	if t.isHalfway() {
		m = t.cursor
	}
	if unsound := t.step.Judge(m).Verdict == engine.Wrong; unsound && t.isChoosingRow() {
		m.Leave = t.soundRow(m.Enter)
	} else if unsound && t.isChoosingColumn() {
		m.Enter = t.step.Entering(m.Leave)
	}
	switch restates := t.step.Kind() == engine.Restored && !t.plan.Notation.View.Traits().ComputesVectors; {
	case m.Enter != engine.None || restates:
	case t.step.Task() == engine.Proceed:
		t.remark = rich.Format("There is no arithmetic to drill at this step. {} goes on.", rich.Key("space"))
		return reply{}
	default:
		t.remark = t.runIsOver()
		return reply{}
	}
	d, err := drill.New(t.formatter(), m)
	if err != nil {
		t.remark = sentence(err)
		return reply{}
	}
	return reply{open: &drillScreen{Drill: d, answer: newField("")}}
}

// soundRow returns a row that may leave for a sound column: the rule's, if it has one.
func (t *tutorScreen) soundRow(enter engine.Var) engine.Var {
	for _, v := range append([]engine.Var{t.step.Leaving(enter)}, t.formatter().Rows()...) {
		if t.step.Judge(engine.Move{Enter: enter, Leave: v}).Verdict != engine.Wrong {
			return v
		}
	}
	return engine.None
}

// sentence sets an error as a sentence.
func sentence(err error) rich.Text { return rich.Plain(explain.Capitalize(err.Error()) + ".") }

func ticked(t rich.Text) rich.Text  { return rich.Sentences(rich.Plain("✓").As(themes.Good), t) }
func crossed(t rich.Text) rich.Text { return rich.Sentences(rich.Plain("✗").As(themes.Bad), t) }

func (d *drillScreen) update(msg tea.Msg) reply {
	switch a := answerKeys.action(msg); {
	case d.IsDone() && (a == actChoose || a == actBack):
		return reply{close: true, tell: drilledMsg(d.Next)}
	case a == actBack:
		return reply{close: true}
	case d.IsDone():
	case a == actChoose:
		d.check()
	case a == actHint:
		d.feedback, d.answer = d.GiveUp(), newField("")
	case d.answer.take(msg):
		d.ClearMarks()
	}
	return reply{}
}

func (d *drillScreen) check() {
	switch found, err := d.Answer(d.answer.Value()); {
	case err != nil:
		d.feedback = sentence(err).As(themes.Key)
	case found.Mistake != explain.NoMistake:
		if d.feedback = crossed(found.Text); d.WantsOneNumber() { // a row is kept, to be mended
			d.answer = newField("")
		}
	default:
		d.feedback, d.answer = ticked(rich.Plain("Right.")), newField("")
	}
}

func (d *drillScreen) draw(w window) page {
	right, answered, all := d.Score()
	p := page{title: "Drill", keys: answerKeys.bindings}
	width := min(w.width, proseWidth)
	var talk [][]rich.Line
	if d.IsDone() {
		talk = [][]rich.Line{w.wrap(width, d.feedback), w.wrap(width, rich.Format("{} {} of {} right at the first try. {} goes on from here.",
			rich.Plain("Done:").As(themes.Good), rich.Int(right), rich.Int(all), rich.Key("enter")))}
		p.keys = []binding{answerKeys.key(actChoose).saying("go on")}
	} else {
		asks, label := d.Question()
		talk = [][]rich.Line{append(w.wrap(width, asks), d.answer.draw(w, label, w.width)), w.wrap(width, d.feedback)}
		p.status = []rich.Text{rich.Format("question {} of {}", rich.Int(answered+1), rich.Int(all)).As(themes.Muted)}
	}
	const leastTalk = 5
	boards := d.boards(w, w.height-max(len(talk[0])+len(talk[1]), leastTalk))
	p.body = w.airy(boards, talk[0], talk[1])
	return p
}

// boards sets the old page and the new one side by side if they fit, and
// otherwise one under the other.
func (d *drillScreen) boards(w window, height int) []rich.Line {
	draw := func(b board.Board) []rich.Line { return b.Draw(w.glyphs).Lines(w.width) }
	before := d.Before()
	lines := draw(before)
	if after, ok := d.After(d.answer.Value()); ok {
		if at := rich.Width(lines) + 2*panelGap; at+rich.Width(draw(after)) <= w.width {
			lines = rich.Beside(lines, at, draw(after))
		} else if lines = slices.Concat(lines, draw(after)); len(lines) > height {
			before, after = d.RelevantRows(before, after)
			lines = slices.Concat(draw(before), draw(after))
		}
	}
	return lines[max(len(lines)-max(height, 0), 0):]
}
