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
	s.paragraph(rich.Plain(lesson.About))
	if explainer := explain.For(style.At(d.Plan.First)); d.Summary && explainer.IsLarge() {
		s.paragraph(explainer.Size())
	} else {
		s.board(explainer.Statement(board.Window{}))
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
		d.writeStep(s, trip, before, *present, board.NoFocus)
	}
	d.writeResult(s, *present)
	trip.picture(*present, engine.None)
	d.writeSensitivity(s, *present)
	s.end()
}

func (d Document) writeStep(s sheet, trip *journey, before *engine.Step, step engine.Step, next engine.Move) {
	formatter := d.Plan.Style().At(step)
	explainer := explain.For(formatter)
	if step.Kind() == engine.Stated {
		s.paragraph(explainer.Describe(nil)) // the problem stands above already
		trip.pictureStep(step, next)
		return
	}
	account := explainer.Describe(before)
	if account == nil && step.Kind() == engine.RayFound {
		return // the board before has said it
	}
	s.section(explainer.Heading())
	s.paragraph(account)
	if step.Kind() != engine.RayFound {
		s.board(formatter.Scene().WithMove(next).Board())
	}
	s.paragraph(rich.Plain(d.Plan.Note(step)).As(themes.Note))
	if step.Status() == engine.Running {
		s.paragraph(rich.Sentences(explainer.Outcome()...))
	}
	trip.pictureStep(step, next)
}

func (d Document) writeResult(s sheet, last engine.Step) {
	formatter := d.Plan.Style().At(last)
	explainer := explain.For(formatter)
	s.section(rich.Format("Result, after {}", rich.Count(last.Pivots(), "pivot")))
	if s.paragraph(explainer.StallNotice()); last.Status() == engine.Running {
		s.paragraph(explainer.Stopped())
		return
	}
	for _, t := range explainer.Outcome() {
		s.paragraph(t)
	}
	for _, t := range explainer.InFull() {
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
