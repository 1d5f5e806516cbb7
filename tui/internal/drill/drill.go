package drill

import (
	"errors"
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// The largest board that is fit to be typed.
const mostRows, mostColumns = 10, 24

var say = rich.Format

// A Drill is the questions of one step, and how far the student has got.
type Drill struct {
	Move engine.Move // Enter is None when the step only restates the objective
	Next engine.Step

	old, next explain.Explainer
	questions []question
	at        int
	missed    bool // the present question has been got wrong, or given up
	right     int  // how many were right at the first try
	wrong     []entry
}

// A question asks for a ratio, a row or a vector.
type question struct {
	part   part
	row    engine.Var
	label  rich.Text // stands before what is typed
	asks   rich.Text
	answer rich.Text
	mark   func(typed string) (explain.Diagnosis, error)
}

// A part is one of the things that a drill asks for.
type part int

const (
	direction part = iota
	ratios
	rows
	values
)

// New returns the drill for a sound move from the formatter's step. With no move, it
// drills the substitution that opens Phase II.
func New(formatter board.Formatter, m engine.Move) (*Drill, error) {
	step := formatter.Step
	if len(formatter.Rows()) > mostRows || len(step.Standard().Columns) > mostColumns {
		return nil, errors.New("this problem is too large to be worked by hand")
	}
	d := &Drill{Move: m, old: explain.For(formatter)}
	if m.Enter == engine.None || m == step.Upcoming() {
		d.Next, _ = step.Next()
	} else {
		d.Next, _ = step.Pivot(m)
	}
	d.next = explain.For(formatter.At(d.Next))
	revised := formatter.View == board.Revised
	if m.Enter == engine.None {
		d.questions = []question{d.rowQuestion(engine.None)}
		return d, nil
	}
	if revised && len(formatter.Rows()) > 0 {
		d.questions = append(d.questions, d.directionQuestion())
	}
	for _, v := range formatter.Rows() {
		if formatter.HasRatioTest() && step.Dictionary().Gain(m.Enter) >= 0 {
			d.questions = append(d.questions, d.ratioQuestion(v))
		}
	}
	for _, v := range formatter.NonbasicColumns() {
		if step.Task() == engine.Repair && !revised {
			d.questions = append(d.questions, d.dualRatioQuestion(v))
		}
	}
	switch {
	case m.Leave == engine.None:
	case revised:
		d.questions = append(d.questions, d.valuesQuestion())
	default:
		others := slices.DeleteFunc(slices.Clone(d.next.Rows()), func(v engine.Var) bool { return v == m.Enter })
		for _, v := range slices.Concat([]engine.Var{m.Enter}, others) {
			d.questions = append(d.questions, d.rowQuestion(v))
		}
		d.questions = append(d.questions, d.objectiveQuestions()...)
	}
	return d, nil
}

// IsDone reports whether every question has been answered.
func (d *Drill) IsDone() bool { return d.at == len(d.questions) }

// Score returns how many questions were right at the first try, how many have
// been answered, and how many there are.
func (d *Drill) Score() (right, answered, all int) { return d.right, d.at, len(d.questions) }

// Question returns what is asked now, and the label for the line on which it is typed.
func (d *Drill) Question() (asks, label rich.Text) {
	return d.questions[d.at].asks, d.questions[d.at].label
}

// WantsOneNumber reports whether the present question is for a ratio.
func (d *Drill) WantsOneNumber() bool { return d.isAt(ratios) }

// Answer marks what was typed, and goes on if it is right. An error means that
// it could not be read, which costs nothing.
func (d *Drill) Answer(typed string) (explain.Diagnosis, error) {
	d.wrong = nil
	found, err := d.questions[d.at].mark(typed)
	switch {
	case err != nil:
	case found.Mistake != explain.NoMistake:
		d.missed = true
	default:
		d.advance()
	}
	return found, err
}

// GiveUp goes on to the next question, and returns the answer to this one.
func (d *Drill) GiveUp() rich.Text {
	answer := d.questions[d.at].answer
	d.missed = true
	d.advance()
	return answer
}

func (d *Drill) advance() {
	if !d.missed {
		d.right++
	}
	d.at, d.missed, d.wrong = d.at+1, false, nil
}

// isAnswered reports whether the question on a row is behind the student, or was never put.
func (d *Drill) isAnswered(p part, row engine.Var) bool {
	return !slices.ContainsFunc(d.questions[d.at:], func(q question) bool { return q.part == p && q.row == row })
}

// isAt reports whether the present question is of this part.
func (d *Drill) isAt(p part) bool { return !d.IsDone() && d.questions[d.at].part == p }
