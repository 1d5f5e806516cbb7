package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// A Topic is a table, with a heading and what it means in words.
type Topic struct {
	Heading rich.Text
	Table   board.Board
	Words   []rich.Text
}

// mostTold is the most rows of a table that are also told in words.
const mostTold = 12

// Sensitivity says what each right-hand side and each cost is worth at an optimum.
func (v Explainer) Sensitivity() []Topic {
	p, point, ranges := v.std.Problem, v.Step.Point(), v.Step.Sensitivity()
	sides := Topic{Heading: say("Shadow prices"), Table: table("constraint", "left side", "shadow price", "right side", "from", "to")}
	for i, r := range ranges.Sides {
		used := p.Constraints[i].Value(point)
		v.tell(&sides, v.label(i), used, r, func() rich.Text { return v.priceWords(i, used, r) })
	}
	costs := Topic{Heading: say("Reduced costs"), Table: table("variable", "value", "reduced cost", "cost", "from", "to")}
	for j, r := range ranges.Costs {
		name := rich.Var(p.Variables[j].Name)
		v.tell(&costs, name, point[j], r, func() rich.Text { return v.costWords(name, point[j], r) })
	}
	if slices.ContainsFunc(ranges.Sides, isOneSided) {
		sides.Words = append(sides.Words, say("{} the optimum is degenerate. Where a range ends at its own right side, the price holds in one direction only, if at all; the other way, another basis takes over, and its price may differ.", verdict("Take care:", themes.Degenerate)))
	}
	if len(v.dict.Zero()) > 0 {
		costs.Words = append(costs.Words, say("At a degenerate optimum these ranges keep the basis. The point may stay optimal beyond them."))
	}
	_, unique := v.Uniqueness()
	topics := []Topic{sides, costs, {Heading: say("Is it the only optimum?"), Words: []rich.Text{unique}}}
	if len(p.Constraints) == 0 {
		return topics[1:]
	}
	return topics
}

func isOneSided(r engine.Range) bool {
	return r.Lower.Finite && r.Lower.Value.Equal(r.Now) || r.Upper.Finite && r.Upper.Value.Equal(r.Now)
}

func table(headings ...string) board.Board {
	g := board.Grid{Table: true, Rows: []board.Row{{Var: engine.None, Heading: true}}}
	for j, h := range headings {
		g.Columns = append(g.Columns, board.Column{Var: engine.None, Ruled: j == 1 || j == 3})
		g.Rows[0].Cells = append(g.Rows[0].Cells, board.Cell{Text: rich.Plain(h), Role: themes.Muted})
	}
	return board.Board{Grid: g}
}

// tell adds one range to a topic.
func (v Explainer) tell(t *Topic, name rich.Text, value engine.Rat, r engine.Range, words func() rich.Text) {
	end := func(b engine.Bound, infinity string) board.Cell {
		if b.Finite {
			return board.Cell{Text: v.Number(b.Value)}
		}
		return board.Cell{Text: rich.Op(infinity), Role: themes.Muted}
	}
	g := &t.Table.Grid
	g.Rows = append(g.Rows, board.Row{Var: engine.None, Ruled: len(g.Rows) == 1, Cells: []board.Cell{
		{Text: name}, {Text: v.Number(value)}, {Text: v.Number(r.Rate), Role: themes.Objective}, {Text: v.Number(r.Now)}, end(r.Lower, "−∞"), end(r.Upper, "∞"),
	}})
	if len(t.Words) < mostTold {
		t.Words = append(t.Words, words())
	}
}

// while words the range of a number.
func (v Explainer) while(number rich.Text, r engine.Range) rich.Text {
	switch r.Relation() {
	case engine.Free:
		return say("whatever {} is", number)
	case engine.AtMost:
		return say("while {} is at most {}", number, v.Number(r.Upper.Value))
	case engine.AtLeast:
		return say("while {} is at least {}", number, v.Number(r.Lower.Value))
	case engine.Equal:
		return say("only while {} is exactly {}", number, v.Number(r.Now))
	}
	return say("while {} is between {} and {}", number, v.Number(r.Lower.Value), v.Number(r.Upper.Value))
}

// changes says what a unit more of something does to the objective.
func (v Explainer) changes(rate engine.Rat) rich.Text {
	return say("{} {} by {}", either(rate.Sign() > 0, "raises", "lowers"), v.ObjectiveName(), v.Number(rate.Abs()))
}

func (v Explainer) priceWords(i int, used engine.Rat, r engine.Range) rich.Text {
	switch holds := v.while(say("its right side"), r); {
	case !r.Rate.IsZero():
		return say("{} is tight. Each unit more on its right side {}, {}.", v.label(i), v.changes(r.Rate), holds)
	case used.Equal(r.Now):
		return say("{} is tight, but a change in it does nothing to {}, {}.", v.label(i), v.ObjectiveName(), holds)
	default:
		return say("{} has {} to spare, so a change in it does nothing to {}, {}.", v.label(i), v.Number(r.Now.Sub(used).Abs()), v.ObjectiveName(), holds)
	}
}

func (v Explainer) costWords(name rich.Text, value engine.Rat, r engine.Range) rich.Text {
	stays := say("The point stays optimal {}.", v.while(say("the cost of {}", name), r))
	if r.Rate.IsZero() {
		return stays
	}
	return rich.Sentences(say("{} is at its bound, {}, and each unit above that {}.", name, v.Number(value), v.changes(r.Rate)), stays)
}
