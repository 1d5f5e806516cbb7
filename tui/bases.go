package tui

import (
	"cmp"
	"math/big"
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// mostBases is the most choices of basis that are worth listing.
const mostBases = 500

// allBases opens the list of every basic solution, with the run's path marked.
func (t *tutorScreen) allBases() reply {
	all, count := t.step.Standard().BasicSolutions(mostBases)
	if all == nil {
		t.remark = rich.Format("There are {} ways to choose a basis: too many to list, which is why the simplex method exists.", t.formatter().Number(engine.FromBig(new(big.Rat).SetInt(count))))
		if count.Sign() == 0 {
			t.remark = rich.Plain("The equations contradict each other, so there is no basic solution at all.")
		}
		return reply{}
	}
	visits := make([][]int, len(all))
	for i := max(t.history.Position()-mostBases, 0); i <= t.history.Position(); i++ {
		step := t.history.At(i)
		basis := slices.Sorted(slices.Values(step.Dictionary().Basis()))
		if k := slices.IndexFunc(all, func(b engine.BasicSolution) bool { return slices.Equal(b.Basis, basis) }); k >= 0 && step.Kind().IsNumbered() {
			visits[k] = append(visits[k], t.explainer().StepNumber(step.Number()))
		}
	}
	formatter, explainer := t.formatter(), t.explainer()
	visited := len(slices.DeleteFunc(slices.Clone(visits), func(at []int) bool { return at == nil }))
	return reply{open: newReader("All the bases: "+t.plan.Title(), actBases, func(w window) []rich.Line {
		return stack(w.wrap(min(w.width, proseWidth), explainer.AllBases(all, visited)), rich.Table(basesTable(formatter, all, visits), 2, w.glyphs, 0, 3))
	})}
}

func basesTable(formatter board.Formatter, all []engine.BasicSolution, visits [][]int) [][]rich.Text {
	var names []rich.Text
	for _, v := range formatter.Step.Standard().Problem.Variables {
		names = append(names, rich.Var(v.Name))
	}
	rows := [][]rich.Text{{rich.Plain("run"), rich.Plain("basis"), formatter.Tuple(names...), formatter.OriginalObjectiveName(), nil}}
	for j, heading := range rows[0] {
		rows[0][j] = heading.As(themes.Muted)
	}
	// The run comes first, then the bases that it could have visited.
	rank := func(k int) int {
		return slices.Index([]bool{visits[k] != nil, all[k].IsFeasible(), !all[k].Singular, true}, true)
	}
	order := make([]int, len(all))
	for k := range order {
		order[k] = k
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(rank(a)-rank(b), slices.Compare(visits[a], visits[b]))
	})
	for _, k := range order {
		b := all[k]
		row := []rich.Text{nil, formatter.Set(b.Basis), formatter.Tuple(formatter.NumberList(b.Point)...), formatter.Number(b.Objective), rich.Plain("feasible").As(themes.Good)}
		role := themes.Plain
		switch i := slices.IndexFunc(b.Values, func(x engine.Rat) bool { return x.Sign() < 0 }); {
		case b.Singular:
			role, row[2], row[3], row[4] = themes.Muted, nil, nil, rich.Plain("not a basis: singular")
		case i >= 0:
			role, row[4] = themes.Muted, rich.Format("infeasible: {} = {}", formatter.Var(b.Basis[i]), formatter.Number(b.Values[i]))
		case b.IsDegenerate():
			row[4] = rich.Format("{}, {}", row[4], rich.Plain("degenerate").As(themes.Degenerate))
		}
		for _, n := range visits[k] {
			role, row[0] = themes.Path, rich.Cat(row[0], rich.Format(" {} ●", rich.Int(n)))
		}
		for j, cell := range row {
			row[j] = cell.As(role)
		}
		rows = append(rows, row)
	}
	return rows
}

// startFromUnitBasis takes up the offer that the first step makes.
func (t *tutorScreen) startFromUnitBasis() {
	names := t.plan.First.UnitBasis()
	if names == nil {
		t.remark = rich.Plain("This problem's equalities hold no ready basis that would spare Phase I.")
		return
	}
	plan := t.plan
	plan.Layers.Flags = plan.Layers.Flags.With(settings.Pivots)
	plan, err := plan.With(settings.Basis, names...)
	if err != nil {
		t.remark = rich.Plain(err.Error())
		return
	}
	t.adopt(plan, history.New(plan.First))
	for t.step.Task() == engine.Proceed {
		next, _ := t.step.Next()
		t.record(next)
	}
}
