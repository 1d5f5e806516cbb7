package drill

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/marking"
	"pivot/tui/internal/rich"
)

// An entry is a number that the student has typed into a row.
type entry struct {
	column engine.Var // None for the constant
	value  engine.Rat
	wrong  bool
}

// order returns the columns of a row of the next page, from the left.
func (d *Drill) order(row engine.Var) []engine.Var {
	formatter, constant := d.next.Formatter, []engine.Var{engine.None}
	band := func(b board.Band) int {
		return slices.IndexFunc(formatter.Bands, func(h board.Heading) bool { return h.Band == b })
	}
	switch {
	case formatter.View == board.Dictionary || band(board.Values) < band(board.Entries):
		return slices.Concat(constant, formatter.Columns())
	case row == engine.None && formatter.CostRow == board.CjZj:
		return formatter.Columns()
	}
	return slices.Concat(formatter.Columns(), constant)
}

func (d *Drill) rowQuestion(row engine.Var) question {
	v, name := d.next, d.next.RowName(row)
	q := question{part: rows, row: row, label: say("{} = ", name), mark: func(typed string) (explain.Diagnosis, error) { return d.markRow(row, typed) }}
	q.answer = say("The {} row is filled in above.", name)
	enter := func() rich.Text { return v.Var(d.Move.Enter).As(themes.Entering) }
	dictionary := v.View == board.Dictionary
	switch {
	case d.Move.Enter == engine.None:
		q.asks = say("Write {} in the non-basic variables alone.", name)
	case row == d.Move.Enter && dictionary:
		q.asks = say("{} enters and {} leaves. Solve that row for {}, and type it as in 4 - 1/2 x + y.", enter(), v.Var(d.Move.Leave).As(themes.Leaving), enter())
	case row == d.Move.Enter:
		q.asks = say("{} enters and {} leaves. Divide that row by the pivot element.", enter(), v.Var(d.Move.Leave).As(themes.Leaving))
	case dictionary:
		q.asks = say("Put the new {} row in for {} in the {} row.", enter(), enter(), name)
	default:
		q.asks = say("Use the new {} row to clear {} from the {} row.", enter(), enter(), name)
	}
	if !dictionary {
		q.label = say("{} row: ", name)
		q.asks = rich.Sentences(q.asks, say("Type {} numbers, spaced.", rich.Int(len(d.order(row)))))
	}
	return q
}

// objectiveQuestions asks for the objective row, in two parts if it holds M.
func (d *Drill) objectiveQuestions() []question {
	plain := d.rowQuestion(engine.None)
	if !d.old.HasM() {
		return []question{plain}
	}
	alone := func(v explain.Explainer) explain.Explainer { return explain.For(v.At(v.Step.PenaltyAlone())) }
	sub := &Drill{Move: d.Move, Next: d.Next, old: alone(d.old), next: alone(d.next)}
	penalty, m := sub.rowQuestion(engine.None), d.old.M()
	mark := penalty.mark
	penalty.mark = func(typed string) (explain.Diagnosis, error) {
		found, err := mark(typed)
		d.wrong = sub.wrong
		return found, err
	}
	penalty.asks, penalty.label = rich.Sentences(say("First only the multiples of {}.", m), penalty.asks), say("multiples of {}: ", m)
	penalty.answer = say("As a sum, the multiples of {} are {}.", m, sub.next.ObjectiveSum())
	plain.asks = rich.Sentences(say("Now the part without {}.", m), plain.asks)
	return []question{penalty, plain}
}

// readRow returns the entries of a typed row. In a dictionary they may include
// variables that have no column.
func (d *Drill) readRow(row engine.Var, typed string) (entries []entry, err error) {
	order := d.order(row)
	if d.next.View != board.Dictionary {
		numbers, err := readExactly(len(order), typed)
		for i, x := range numbers[:min(len(numbers), len(order))] {
			entries = append(entries, entry{column: order[i], value: x})
		}
		return entries, err
	}
	constant, terms, err := marking.ReadRow(d.Next.Standard(), typed)
	for _, t := range terms {
		if d.Next.Dictionary().IsBasic(t.Var) {
			entries = append(entries, entry{column: t.Var, value: t.Coef})
		}
	}
	entries = append(entries, entry{column: engine.None, value: constant})
	for _, v := range order[1:] {
		entries = append(entries, entry{column: v, value: engine.Coef(terms, v)})
	}
	return entries, err
}

func (d *Drill) markRow(row engine.Var, typed string) (explain.Diagnosis, error) {
	entries, err := d.readRow(row, typed)
	if err != nil {
		return explain.Diagnosis{}, err
	}
	var wrong []entry
	for i, e := range entries {
		ok, rounded := Matches(d.next.Formatter, typed, e.value, marking.Shown(d.next.Formatter, marking.Cell{Row: row, Column: e.column}))
		if rounded != nil {
			err = rounded
		} else if entries[i].wrong = !ok; !ok {
			wrong = append(wrong, e)
		}
	}
	if len(wrong) == 0 {
		return explain.Diagnosis{}, err
	}
	d.wrong = entries
	// A basic variable that is still there explains the other cells too.
	if i := slices.IndexFunc(wrong, d.isUnsubstituted); i >= 0 && (row == engine.None || d.next.View == board.Dictionary) {
		return d.unsubstituted(row, wrong[i].column), nil
	}
	return d.slip(row, wrong), nil
}

func (d *Drill) isUnsubstituted(e entry) bool {
	return d.Next.Dictionary().IsBasic(e.column) && (d.next.View == board.Dictionary || d.Move.Enter == engine.None)
}

func (d *Drill) unsubstituted(row, basic engine.Var) explain.Diagnosis {
	v := d.next
	if row == basic {
		return explain.Diagnosis{Mistake: explain.Slip, Text: say("{} belongs on the left now, and {} on the right.", v.Var(basic), v.Var(d.Move.Leave))}
	}
	found := explain.Diagnosis{Mistake: explain.Slip, Text: say("{} is basic, so it cannot stay in the {} row.", v.Var(basic), v.RowName(row))}
	if row == engine.None {
		found.Mistake = explain.BasicInObjective
	}
	if d.isAnswered(rows, basic) {
		found.Text = rich.Sentences(found.Text, say("Substitute {} = {}.", v.Var(basic), v.Form(d.Next.Dictionary().Row(basic))))
	}
	return found
}

// slip explains the first of the wrong cells in a row.
func (d *Drill) slip(row engine.Var, wrong []entry) explain.Diagnosis {
	v, e := d.next, wrong[0]
	cell, place := marking.Cell{Row: row, Column: e.column}, say("The constant")
	if e.column != engine.None {
		place = say("The number for {}", v.Var(e.column))
	} else if v.View == board.Tableau {
		place = say("The right-hand side")
	}
	var slip, computation rich.Text
	if d.Move.Enter == engine.None {
		computation = say("With the row of each basic variable substituted, it is {}.", v.Number(marking.Shown(v.Formatter, cell)))
	} else {
		slip, computation = marking.Slip(d.old.Formatter, d.Move, cell, e.value)
	}
	var others rich.Text
	if len(wrong) > 1 {
		others = say("({} more marked.)", rich.Int(len(wrong)-1))
	}
	return explain.Diagnosis{Mistake: explain.Slip, Text: rich.Sentences(say("{} is not {}.", place, v.Number(e.value)), slip, computation, others)}
}
