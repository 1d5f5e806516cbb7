package export

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// A sheet sets the parts of a worked solution in one format.
type sheet interface {
	begin(title string)
	section(heading rich.Text)
	paragraph(rich.Text)
	board(board.Board)
	form(form)
	end()
}

func (d Document) writeSheet(s sheet, out *printer) {
	style, lesson := d.Plan.Style(), d.Plan.Lesson
	s.begin(d.Plan.Title())
	s.paragraph(rich.Words(lesson.About))
	if voice := explain.For(style.At(d.Plan.First)); d.Summary && voice.IsLarge() {
		s.paragraph(voice.Size())
	} else {
		s.board(voice.Statement(board.Window{}))
	}

	// A step is written once the next is known, so that its pivot can be marked.
	var before, present *engine.Step
	trip := d.journeyOn(s)
	for step := range d.Steps {
		if present != nil && !d.Summary {
			d.writeStep(s, trip, before, *present, step.Move())
		}
		trip.reach(step)
		if before, present = present, &step; out.failed {
			return
		}
	}
	if !d.Summary {
		d.writeStep(s, trip, before, *present, board.Unfocused)
	}
	d.writeResult(s, *present)
	trip.picture(*present, engine.None)
	d.writeSensitivity(s, *present)
	s.end()
}

func (d Document) writeStep(s sheet, trip *journey, before *engine.Step, step engine.Step, next engine.Move) {
	pen := d.Plan.Style().At(step)
	voice := explain.For(pen)
	if step.Kind() == engine.Stated {
		s.paragraph(voice.Account(nil)) // the problem stands above already
		trip.pictureStep(step, next)
		return
	}
	account := voice.Account(before)
	if account == nil && step.Kind() == engine.RayFound {
		return // the board before has said it
	}
	s.section(voice.Heading())
	s.paragraph(account)
	if step.Kind() != engine.RayFound {
		s.board(pen.Scene().Making(next).Board())
	}
	s.paragraph(rich.Words(d.Plan.Note(step)).As(themes.Note))
	if step.Status() == engine.Running {
		s.paragraph(rich.Sentences(voice.Outcome()...))
	}
	trip.pictureStep(step, next)
}

func (d Document) writeResult(s sheet, last engine.Step) {
	pen := d.Plan.Style().At(last)
	voice := explain.For(pen)
	s.section(rich.Say("Result, after {}", rich.Count(last.Pivots(), "pivot")))
	if s.paragraph(voice.Relief()); last.Status() == engine.Running {
		s.paragraph(voice.Stopped())
		return
	}
	for _, t := range voice.Outcome() {
		s.paragraph(t)
	}
	for _, t := range voice.InFull() {
		s.paragraph(t)
	}
}

func (d Document) writeSensitivity(s sheet, last engine.Step) {
	if !d.Sensitivity || last.Status() != engine.Optimal {
		return
	}
	for _, topic := range explain.For(d.Plan.Style().At(last)).Sensitivity() {
		if s.section(topic.Heading); len(topic.Table.Grid.Rows) > 0 {
			s.board(topic.Table)
		}
		for _, words := range topic.Words {
			s.paragraph(words)
		}
	}
}
