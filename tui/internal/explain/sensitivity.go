package explain

import (
	"context"
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// A Topic is one section of a sensitivity report: a table, and what it means.
type Topic struct {
	Heading   rich.Text
	Table     board.Board
	Sentences []rich.Text
}

// maxExplainedRows is the most rows of a table that also get a sentence each.
const maxExplainedRows = 12

// Sensitivity reports on an optimum: the shadow price of each constraint and the
// reduced cost of each variable, with their ranges, and whether it is unique.
// It returns nil if ctx is done first.
func (e Explainer) Sensitivity(ctx context.Context) []Topic {
	point, ranges := e.Step.Point(), e.Step.SensitivityContext(ctx)
	if ctx.Err() != nil {
		return nil
	}
	var topics []Topic
	if len(e.std.Problem.Constraints) > 0 {
		topics = append(topics, e.shadowPrices(ranges.Sides, point))
	}
	_, uniqueness := e.Uniqueness()
	return append(topics,
		e.reducedCosts(ranges.Costs, point),
		Topic{Heading: say("Is it the only optimum?"), Sentences: []rich.Text{uniqueness}})
}

// shadowPrices reports the range of each constraint's right-hand side.
func (e Explainer) shadowPrices(ranges []engine.Range, point []engine.Rat) Topic {
	t := Topic{
		Heading: say("Shadow prices"),
		Table:   newRangeTable("constraint", "left side", "shadow price", "right side", "from", "to"),
	}
	for i, r := range ranges {
		left := e.std.Problem.Constraints[i].Value(point)
		e.addRangeRow(&t.Table.Grid, e.constraintLabel(i), left, r)
		if i < maxExplainedRows {
			t.Sentences = append(t.Sentences, e.explainShadowPrice(i, left, r))
		}
	}
	if slices.ContainsFunc(ranges, isOneSided) {
		t.Sentences = append(t.Sentences,
			say("{} the optimum is degenerate. Where a range ends at its own right side, the price holds in one direction only, if at all; "+
				"the other way, another basis takes over, and its price may differ.", styled("Take care:", themes.Degenerate)))
	}
	return t
}

// reducedCosts reports the range of each variable's cost.
func (e Explainer) reducedCosts(ranges []engine.Range, point []engine.Rat) Topic {
	t := Topic{
		Heading: say("Reduced costs"),
		Table:   newRangeTable("variable", "value", "reduced cost", "cost", "from", "to"),
	}
	for j, r := range ranges {
		name := rich.Var(e.std.Problem.Variables[j].Name)
		e.addRangeRow(&t.Table.Grid, name, point[j], r)
		if j < maxExplainedRows {
			t.Sentences = append(t.Sentences, e.explainReducedCost(name, point[j], r))
		}
	}
	if len(e.dict.Zero()) > 0 {
		t.Sentences = append(t.Sentences, say("At a degenerate optimum these ranges keep the basis. The point may stay optimal beyond them."))
	}
	return t
}

// isOneSided reports whether a number is at an end of its own range.
func isOneSided(r engine.Range) bool {
	return r.Lower.Finite && r.Lower.Value.Equal(r.Now) || r.Upper.Finite && r.Upper.Value.Equal(r.Now)
}

// newRangeTable returns a table that has only its headings, for addRangeRow to fill:
//
//	constraint │ left side  shadow price │ right side  from  to
func newRangeTable(headings ...string) board.Board {
	g := board.Grid{Table: true}
	row := board.Row{Var: engine.None, Heading: true}
	for j, h := range headings {
		g.Columns = append(g.Columns, board.Column{Var: engine.None, Ruled: j == 1 || j == 3})
		row.Cells = append(row.Cells, board.Cell{Text: rich.Plain(h), Role: themes.Muted})
	}
	g.Rows = []board.Row{row}
	return board.Board{Grid: g}
}

// addRangeRow adds the row of one constraint or variable, whose value at the optimum is given.
func (e Explainer) addRangeRow(g *board.Grid, name rich.Text, value engine.Rat, r engine.Range) {
	boundCell := func(b engine.Bound, infinity string) board.Cell {
		if b.Finite {
			return board.Cell{Text: e.Number(b.Value)}
		}
		return board.Cell{Text: rich.Op(infinity), Role: themes.Muted}
	}
	g.Rows = append(g.Rows, board.Row{
		Var:   engine.None,
		Ruled: len(g.Rows) == 1, // under the headings
		Cells: []board.Cell{
			{Text: name},
			{Text: e.Number(value)},
			{Text: e.Number(r.Rate), Role: themes.Objective},
			{Text: e.Number(r.Now)},
			boundCell(r.Lower, "−∞"),
			boundCell(r.Upper, "∞"),
		},
	})
}

// explainShadowPrice says what a change in the i'th constraint's right-hand side does.
func (e Explainer) explainShadowPrice(i int, left engine.Rat, r engine.Range) rich.Text {
	label := e.constraintLabel(i)
	condition := e.rangeCondition(say("its right side"), r)
	switch {
	case !r.Rate.IsZero():
		return say("{} is tight. Each unit more on its right side {}, {}.", label, e.effectOnObjective(r.Rate), condition)
	case left.Equal(r.Now):
		return say("{} is tight, but a change in it does nothing to {}, {}.", label, e.ObjectiveName(), condition)
	}
	slack := r.Now.Sub(left).Abs()
	return say("{} has {} to spare, so a change in it does nothing to {}, {}.",
		label, e.Number(slack), e.ObjectiveName(), condition)
}

// explainReducedCost says what raising a variable does, and how far its cost may change.
func (e Explainer) explainReducedCost(name rich.Text, value engine.Rat, r engine.Range) rich.Text {
	costRange := say("The point stays optimal {}.", e.rangeCondition(say("the cost of {}", name), r))
	if r.Rate.IsZero() {
		return costRange
	}
	effect := say("{} is at its bound, {}, and each unit above that {}.", name, e.Number(value), e.effectOnObjective(r.Rate))
	return rich.Sentences(effect, costRange)
}

// rangeCondition writes a clause such as "while its right side is between 2 and 5".
func (e Explainer) rangeCondition(subject rich.Text, r engine.Range) rich.Text {
	switch r.Relation() {
	case engine.Free:
		return say("whatever {} is", subject)
	case engine.AtMost:
		return say("while {} is at most {}", subject, e.Number(r.Upper.Value))
	case engine.AtLeast:
		return say("while {} is at least {}", subject, e.Number(r.Lower.Value))
	case engine.Equal:
		return say("only while {} is exactly {}", subject, e.Number(r.Now))
	}
	return say("while {} is between {} and {}", subject, e.Number(r.Lower.Value), e.Number(r.Upper.Value))
}

// effectOnObjective writes "raises z by 3" or "lowers z by 3".
func (e Explainer) effectOnObjective(rate engine.Rat) rich.Text {
	return say("{} {} by {}", either(rate.Sign() > 0, "raises", "lowers"), e.ObjectiveName(), e.Number(rate.Abs()))
}
