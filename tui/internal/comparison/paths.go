package comparison

import (
	"slices"
	"strings"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// maxListedBasis is the largest basis whose variables are listed.
const maxListedBasis = 5

// A Chart says how to draw the paths of a Pair.
type Chart struct {
	board.Style
	Glyphs   themes.Glyphs
	From, To int  // the first and the last step to draw
	Detailed bool // add each step's objective and pivot
}

// Paths draws the two runs side by side as lists of bases, one step to a line.
// A » marks the step where they diverge, and a line closes a cycle:
//
//	    Dantzig    Bland
//	  ╭▸{5,6,7}    {5,6,7}
//	» │ {1,6,7}    {1,6,7}
//	  ╰─{5,6,7}    {1,3,7}
//	    cycling    optimal
func (p *Pair) Paths(c Chart) []rich.Line {
	const gap = 2
	divergence, diverged := p.Divergence()
	margin := [][]rich.Text{nil} // nothing beside the heading
	for i := c.From; i <= c.To; i++ {
		var mark rich.Text
		if diverged && i == divergence {
			mark = rich.Plain("»").As(themes.Degenerate)
		}
		margin = append(margin, []rich.Text{rich.Concat(mark, rich.Plain(" "))})
	}
	lines := rich.Table(margin, 0, c.Glyphs, 0)
	lines = rich.Beside(lines, rich.Width(lines), p.path(0, c))
	return rich.Beside(lines, rich.Width(lines)+gap, p.path(1, c))
}

// path draws one run: its rule, its bases and, if it is over, how it ended.
func (p *Pair) path(run int, c Chart) []rich.Line {
	last := min(c.To, p.runs[run].Len()-1)
	lastStep := p.At(run, last)
	cycleStart := -1
	if lastStep.Status() == engine.Cycling {
		repeat, _ := lastStep.Repeat()
		cycleStart = last - repeat.Length
	}

	var rows [][]rich.Text
	for i := c.From; i <= last; i++ {
		label := p.runs[run].basisLabel(c, i)
		switch {
		case cycleStart >= 0 && (i == cycleStart || i == last):
			label = label.As(themes.Bad)
		case i == last:
			label = label.As(themes.Selected)
		}
		row := []rich.Text{rich.Concat(cycleLine(i, cycleStart, last), label).WithTarget(rich.ItemTarget(i))}
		if c.Detailed {
			row = append(row, p.runs[run].details(c, i)...)
		}
		rows = append(rows, row)
	}

	name := strings.TrimSuffix(strings.TrimSuffix(explain.RuleTitle(p.Rules[run]), " rule"), "'s")
	lines := append([]rich.Line{rich.Plain("  " + name).As(themes.Title).Line(c.Glyphs)}, rich.Table(rows, 2, c.Glyphs)...)
	if lastStep.Status() != engine.Running {
		lines = append(lines, rich.Space(2).Plus(ShortEnding(explain.For(c.At(lastStep))).Line(c.Glyphs)))
	}
	return lines
}

// details returns the objective's value at a dictionary, and its next pivot if it has one.
func (r *run) details(c Chart, i int) []rich.Text {
	summary := r.Summary(i)
	if !summary.Kind.IsNumbered() {
		return nil
	}
	f := c.At(r.inPhase[summary.Phase])
	cells := []rich.Text{rich.Format("{} = {}", f.ObjectiveName(), f.Number(r.labels[i].objective)).As(themes.Objective)}
	if m := r.upcoming(i); m.Enter != engine.None && m.Leave != engine.None {
		cells = append(cells, rich.Format("{} in, {} out", f.Var(m.Enter), f.Var(m.Leave)).As(themes.Muted))
	}
	return cells
}

// cycleLine draws step i's part of the line from the end of a cycle back to its
// start. The start is −1 if there is no cycle.
func cycleLine(i, start, end int) rich.Text {
	part := "│ "
	switch {
	case start < 0 || i < start:
		part = "  "
	case i == start:
		part = "╭▸"
	case i == end:
		part = "╰─"
	}
	return rich.Plain(part).As(themes.Bad)
}

// basisLabel names a step by its basis. If that is too long, it names the step by
// its pivot or its number.
func (r *run) basisLabel(c Chart, i int) rich.Text {
	summary, f := r.Summary(i), c.At(r.last)
	isLong := r.labels[i].rows > maxListedBasis
	switch {
	case summary.Kind == engine.RayFound:
		return rich.Format("{}→∞", f.Var(summary.Move.Enter))
	case summary.Kind == engine.Restored:
		return rich.Plain("Phase II").As(themes.Muted)
	case isLong && summary.Kind == engine.Pivoted && !c.Detailed:
		return rich.Format("{}↔{}", f.Var(summary.Move.Enter), f.Var(summary.Move.Leave))
	case isLong:
		return rich.Format("basis {}", rich.Int(r.labels[i].number))
	}
	step := r.At(i)
	set := c.At(step).Set(slices.Sorted(slices.Values(step.Dictionary().Basis())))
	if !c.Detailed {
		for i := range set {
			set[i].Text = strings.TrimSpace(set[i].Text) // {1,4}, not {1, 4}
		}
	}
	return set
}
