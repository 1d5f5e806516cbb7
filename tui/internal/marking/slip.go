package marking

import (
	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

var say = rich.Format

// Slip explains a wrong number found in cell c of the page that follows
// formatter.Step by the pivot m. It returns the likely slip, or nil if none explains
// the number, and the right computation. Both are full sentences.
func Slip(formatter board.Formatter, m engine.Move, c Cell, found engine.Rat) (slip, computation rich.Text) {
	return pivoting{
		Formatter: formatter, Move: m, name: formatter.Var,
		before:     func(c Cell) engine.Rat { return Shown(formatter, c) },
		dictionary: formatter.View.Traits().SolvedForBasic,
		cornerAdds: formatter.CostSign() == formatter.CornerSign(),
	}.explain(c, found)
}

// A pivoting is the arithmetic of one pivot, in the numbers that a page shows.
type pivoting struct {
	board.Formatter // for numbers alone
	engine.Move
	name       board.Namer
	before     func(Cell) engine.Rat
	dictionary bool
	cornerAdds bool // the tableau shows both cj − zj and z, so the corner moves against its row
}

// A guess is the number that some slip would give.
type guess struct {
	gives engine.Rat
	slip  string
}

func likely(found, right engine.Rat, guesses ...guess) rich.Text {
	for _, g := range guesses {
		if g.gives.Equal(found) && !found.Equal(right) {
			return rich.Plain(g.slip)
		}
	}
	return nil
}

const flipped = "The sign is flipped."

func (p pivoting) explain(c Cell, found engine.Rat) (slip, computation rich.Text) {
	switch {
	case p.element().IsZero():
		return nil, nil
	case p.dictionary && c.Column == p.Enter:
		return nil, say("{} is basic now, so its row takes its place on every right-hand side.", p.name(p.Enter))
	case c.Row == p.Enter || c.Row == p.Leave:
		return p.pivotRow(c.Column, found)
	}
	return p.otherRow(c, found)
}

func (p pivoting) element() engine.Rat { return p.before(Cell{p.Leave, p.Enter}) }

// division returns the two numbers whose quotient is an entry of the new pivot row.
func (p pivoting) division(column engine.Var) (old, divisor engine.Rat) {
	old = p.before(Cell{p.Leave, column})
	switch {
	case !p.dictionary:
		return old, p.element()
	case column == p.Leave:
		old = old.Sub(engine.Int(1)) // it crosses to the right-hand side
	}
	return old, p.element().Neg()
}

func (p pivoting) pivotRow(column engine.Var, found engine.Rat) (slip, computation rich.Text) {
	old, divisor := p.division(column)
	right := old.Quo(divisor)
	guesses := []guess{
		{right.Neg(), flipped},
		{old, "The pivot row was not divided."},
		{old.Mul(divisor), "It was multiplied where it should be divided."},
	}
	if !old.IsZero() {
		guesses = append(guesses, guess{divisor.Quo(old), "The division is upside down."})
	}
	how := say("The pivot row is divided by the pivot element")
	if p.dictionary {
		how = say("Solving the {} row for {} divides it by {}", p.name(p.Leave), p.name(p.Enter), p.Number(divisor))
	}
	return likely(found, right, guesses...), say("{}: {} = {}.", how, p.Quotient(old, divisor), p.Number(right))
}

func (p pivoting) otherRow(c Cell, found engine.Rat) (slip, computation rich.Text) {
	old, factor := p.before(c), p.before(Cell{c.Row, p.Enter})
	undivided, divisor := p.division(c.Column)
	entry := undivided.Quo(divisor)

	sign, step, reversed := " − ", factor.Neg(), "It was added where it should be subtracted."
	how := say("Take the old entry, less {} times the new {} row", p.Number(factor), p.name(p.Enter))
	if p.dictionary || p.cornerAdds && c == (Cell{engine.None, engine.None}) {
		sign, step, reversed = " + ", factor, "It was subtracted where it should be added."
		how = say("Take the old number, plus {} times that of the new {} row", p.Number(factor), p.name(p.Enter))
	}
	right := old.Add(step.Mul(entry))
	if factor.IsZero() {
		return likely(found, right, guess{right.Neg(), flipped}),
			say("This row has no {} in it, so the pivot leaves it at {}.", p.name(p.Enter), p.Number(old))
	}
	slip = likely(found, right,
		guess{right.Neg(), flipped},
		guess{old, "It was left as it was before the pivot."},
		guess{old.Sub(step.Mul(entry)), reversed},
		guess{old.Add(step.Mul(undivided)), "The old pivot row was used, before its division."},
		guess{step.Mul(entry), "The row's own number was left out."},
		guess{old.Add(engine.Int(int64(step.Sign())).Mul(entry)), "The pivot row was not multiplied first."},
	)
	return slip, say("{}: {}{}{} = {}.", how, p.Number(old), rich.Op(sign), p.Product(factor, entry), p.Number(right))
}
