package export

import (
	"context"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// writeSolution writes the worked solution: the problem, each step and the result.
// It stops early if out, which r writes to, fails.
func (d Document) writeSolution(r renderer, out *printer) {
	r.begin(d.Plan.Title())
	d.writeProblem(r)

	// Writing lags one step behind the run, because a board marks the pivot that
	// is made from it, and only the next step says which that was.
	figures := d.newFigureWriter(r)
	var previous, current *engine.Step
	for next := range d.Steps {
		if current != nil && !d.Summary {
			d.writeStep(r, figures, previous, *current, next.Move())
		}
		figures.record(next)
		previous, current = current, &next
		if out.failed {
			return
		}
	}
	last := *current
	if !d.Summary {
		d.writeStep(r, figures, previous, last, board.NoFocus)
	}

	d.writeResult(r, last)
	figures.draw(last, engine.None)
	if d.hasSensitivity(last) {
		d.writeSensitivity(r, last)
	}
	r.end()
}

// explainerAt returns the explainer for a step, in the document's notation.
func (d Document) explainerAt(step engine.Step) explain.Explainer {
	return explain.For(d.Plan.Style().At(step))
}

// writeProblem writes the lesson's introduction and the problem. The summary of a
// large problem gives only its size.
func (d Document) writeProblem(r renderer) {
	r.paragraph(rich.Plain(d.Plan.Lesson.About))
	explainer := d.explainerAt(d.Plan.First)
	if d.Summary && explainer.IsLarge() {
		r.paragraph(explainer.Size())
	} else {
		writeBoard(r, explainer.PageStatement())
	}
}

// writeStep writes the section for one step: how it follows from the previous
// step, its board with the next move marked, the lesson's note, and its picture.
func (d Document) writeStep(r renderer, figures *figureWriter, previous *engine.Step, step engine.Step, next engine.Move) {
	explainer := d.explainerAt(step)
	if step.Kind() == engine.Stated {
		// Its board is the problem, which has been written already.
		r.paragraph(explainer.Describe(nil))
		figures.drawStep(step, next)
		return
	}
	description := explainer.Describe(previous)
	if description == nil && step.Kind() == engine.RayFound {
		return // the previous step has shown that the problem is unbounded
	}
	r.section(explainer.Heading())
	r.paragraph(description)
	if step.Kind() != engine.RayFound { // finding a ray does not change the board
		writeBoard(r, explainer.Scene().WithMove(next).PageBoard())
	}
	r.paragraph(rich.Plain(d.Plan.Note(step)).As(themes.Note))
	if step.Status() == engine.Running { // a final outcome belongs to the result
		r.paragraph(rich.Sentences(explainer.Outcome()...))
	}
	figures.drawStep(step, next)
}

func (d Document) writeResult(r renderer, last engine.Step) {
	explainer := d.explainerAt(last)
	r.section(rich.Format("Result, after {}", rich.Count(last.Pivots(), "pivot")))
	r.paragraph(explainer.StallNotice())
	if last.Status() == engine.Running {
		r.paragraph(explainer.Stopped())
		return
	}
	writeParagraphs(r, explainer.Outcome())
	writeParagraphs(r, explainer.LongVectors())
}

// hasSensitivity reports whether a sensitivity analysis is both wanted and possible.
func (d Document) hasSensitivity(last engine.Step) bool {
	return d.Sensitivity && last.Status() == engine.Optimal
}

func (d Document) writeSensitivity(r renderer, last engine.Step) {
	for _, topic := range d.explainerAt(last).Sensitivity(context.Background()) {
		r.section(topic.Heading)
		if len(topic.Table.Grid.Rows) > 0 {
			r.board(topic.Table)
		}
		writeParagraphs(r, topic.Sentences)
	}
}

func writeParagraphs(r renderer, texts []rich.Text) {
	for _, t := range texts {
		r.paragraph(t)
	}
}
