package board

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Solution writes the basic solution, one equation an item: the objective, the
// problem's own variables, and then the added variables that are basic. It
// stops after most items.
func (p Formatter) Solution(most int) []rich.Text {
	std, d := p.Step.Standard(), p.Step.Dictionary()
	value := p.Value()
	if p.Step.Kind() == engine.Restored {
		value.Plain = std.Problem.Objective.Value(p.Step.Point())
	}
	items := []rich.Text{rich.Format("{} = {}", p.ObjectiveName(), p.Amount(value)).As(themes.Objective)}
	for j, x := range std.Problem.Variables[:min(len(std.Parts), most)] {
		items = append(items, rich.Format("{} = {}", rich.Var(x.Name), p.Number(p.Step.Coordinate(j))))
	}
	for _, v := range slices.Sorted(slices.Values(d.Basis())) {
		if std.Columns[v].Role != engine.Original && len(items) < most {
			items = append(items, rich.Format("{} = {}", p.Var(v), p.Number(d.Value(v))).As(themes.Muted))
		}
	}
	return items
}

// Point writes the basic solution in the problem's own variables, for a
// sentence: "x = 45 and y = 20".
func (p Formatter) Point() rich.Text {
	variables := p.Step.Standard().Problem.Variables
	items := make([]rich.Text, len(variables))
	for j, x := range variables[:min(len(variables), rich.MaxListed)] {
		items[j] = rich.Format("{} = {}", rich.Var(x.Name), p.Number(p.Step.Coordinate(j)))
	}
	return rich.List(items...)
}
