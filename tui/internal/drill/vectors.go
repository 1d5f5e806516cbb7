package drill

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

var basicValues = rich.Cat(rich.Var("x"), rich.Sup("*"), rich.Sub("B"))

// A vector has an entry for each basic variable of the revised method.
type vector struct {
	explain.Explainer
	name   rich.Text
	column rich.Text // where the tableau has it
	entry  func(engine.Var) engine.Rat
	how    rich.Text
}

func (d *Drill) direction() vector {
	v, enter := d.old, d.Move.Enter
	return vector{
		v, rich.Var("d"), say("{} column", v.Var(enter)),
		func(basic engine.Var) engine.Rat { return v.Entry(engine.Move{Enter: enter, Leave: basic}) },
		say("The basis matrix times {} must give the column of {}.", rich.Var("d"), v.Var(enter)),
	}
}

func (d *Drill) values() vector {
	return vector{d.next, basicValues, say("right-hand side"), d.Next.Dictionary().Value, d.old.Update(d.Move)}
}

func (d *Drill) directionQuestion() question {
	return d.direction().question(direction, say("Solve for {}, the column of {} in terms of the basis.", rich.Var("d"), d.old.Var(d.Move.Enter)))
}

func (d *Drill) valuesQuestion() question {
	return d.values().question(values, say("{} leaves. Update {}.", d.old.Var(d.Move.Leave), basicValues))
}

func (v vector) entries() (entries []engine.Rat) {
	for _, basic := range v.Rows() {
		entries = append(entries, v.entry(basic))
	}
	return entries
}

func (v vector) written() rich.Text {
	return say("{} = {} for {}", v.name, rich.Cat(board.RowVector(v.NumberList(v.entries())), rich.Sup("T")), v.List(v.Rows()))
}

func (v vector) question(p part, asks rich.Text) question {
	return question{
		part: p, row: engine.None, label: say("{} = ", v.name), answer: say("{}.", v.written()), mark: v.mark,
		asks: rich.Sentences(asks, say("Type {} numbers, in the order of {} = {}.", rich.Int(len(v.Rows())), rich.Var("B"), v.Set(v.Rows()))),
	}
}

func (v vector) mark(typed string) (explain.Diagnosis, error) {
	right := v.entries()
	found, err := readExactly(len(right), typed)
	if err != nil {
		return explain.Diagnosis{}, err
	}
	sorted := func(xs []engine.Rat) []engine.Rat { return slices.SortedFunc(slices.Values(xs), engine.Rat.Cmp) }
	for i, basic := range v.Rows() {
		switch ok, err := Matches(v.Formatter, typed, found[i], right[i]); {
		case err != nil:
			return explain.Diagnosis{}, err
		case ok:
		case slices.EqualFunc(sorted(found), sorted(right), engine.Rat.Equal):
			return explain.Diagnosis{Mistake: explain.OrderDrift, Text: say(
				"The numbers are right, but not in the order of {}. Entry {} belongs to {}, and the tableau has {} in the {} of the {} row.",
				rich.Var("B"), rich.Int(i+1), v.Var(basic), v.Number(right[i]), v.column, v.Var(basic))}, nil
		default:
			return explain.Diagnosis{Mistake: explain.Slip, Text: rich.Sentences(say("The entry for {} is {}, not {}.", v.Var(basic), v.Number(right[i]), v.Number(found[i])), v.how)}, nil
		}
	}
	return explain.Diagnosis{}, nil
}
