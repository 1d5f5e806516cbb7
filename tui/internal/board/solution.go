package board

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Solution writes the basic solution as a list of equations: the objective, the
// original variables, and then the added variables that are basic. It stops at
// about limit equations.
func (f Formatter) Solution(limit int) []rich.Text {
	std, dict := f.Step.Standard(), f.Step.Dictionary()
	value := f.Value()
	if f.Step.Kind() == engine.Restored {
		// The objective row still contains basic variables, so its constant is not the value.
		value.Plain = std.Problem.Objective.Value(f.Step.Point())
	}
	equations := []rich.Text{rich.Format("{} = {}", f.ObjectiveName(), f.Amount(value)).As(themes.Objective)}
	for j := range min(len(std.Parts), limit) {
		equations = append(equations, f.coordinate(j))
	}
	for _, v := range inSubscriptOrder(dict.Basis()) {
		if std.Columns[v].Role != engine.Original && len(equations) < limit {
			equations = append(equations, rich.Format("{} = {}", f.Var(v), f.Number(dict.Value(v))).As(themes.Muted))
		}
	}
	return equations
}

// Point writes the basic solution in the original variables, for a sentence:
// "x = 45 and y = 20".
func (f Formatter) Point() rich.Text {
	equations := make([]rich.Text, len(f.Step.Standard().Problem.Variables))
	for j := range min(len(equations), rich.MaxListed) { // List only counts the rest
		equations[j] = f.coordinate(j)
	}
	return rich.List(equations...)
}

// coordinate writes "x = 45" for the j'th original variable.
func (f Formatter) coordinate(j int) rich.Text {
	name := f.Step.Standard().Problem.Variables[j].Name
	return rich.Format("{} = {}", rich.Var(name), f.Number(f.Step.Coordinate(j)))
}
