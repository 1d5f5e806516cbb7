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

// mostNamed is the size up to which a basis is written out.
const mostNamed = 5

// A Chart says how much of the two paths to draw.
type Chart struct {
	board.Style
	Glyphs   themes.Glyphs
	From, To int  // the steps, both included
	Detailed bool // with each step's pivot and objective
}

// Paths draws the lanes side by side as lists of bases, a step to a line, with
// a heading above and the endings below. A cycle is drawn as a closed loop.
func (r *Pair) Paths(c Chart) []rich.Line {
	parting, parted := r.Divergence()
	margin := [][]rich.Text{nil}
	for i := c.From; i <= c.To; i++ {
		var mark rich.Text
		if parted && i == parting {
			mark = rich.Plain("»").As(themes.Degenerate)
		}
		margin = append(margin, []rich.Text{rich.Cat(mark, rich.Plain(" "))})
	}
	lines := rich.Table(margin, 0, c.Glyphs, 0)
	for lane := range r.lanes {
		lines = rich.Beside(lines, rich.Width(lines)+lane*2, r.path(lane, c))
	}
	return lines
}

func (r *Pair) path(lane int, c Chart) []rich.Line {
	to := min(c.To, r.lanes[lane].Len()-1)
	end := r.At(lane, to)
	loop := -1 // the step at which the cycle starts
	if repeat, _ := end.Repeat(); end.Status() == engine.Cycling {
		loop = to - repeat.Length
	}
	var rows [][]rich.Text
	for i := c.From; i <= to; i++ {
		formatter := c.At(r.At(lane, i))
		label := basis(formatter, c.Detailed)
		if i == to && loop < 0 {
			label = label.As(themes.Selected)
		} else if loop >= 0 && (i == loop || i == to) {
			label = label.As(themes.Bad)
		}
		row := []rich.Text{rich.Cat(link(i, loop, to), label).For(rich.ItemAt(i))}
		if c.Detailed && formatter.Step.Kind().IsNumbered() {
			row = append(row, rich.Format("{} = {}", formatter.ObjectiveName(), formatter.Number(formatter.Step.Dictionary().Objective().Constant())).As(themes.Objective))
			if m := formatter.Step.Upcoming(); m.Leave != engine.None {
				row = append(row, rich.Format("{} in, {} out", formatter.Var(m.Enter), formatter.Var(m.Leave)).As(themes.Muted))
			}
		}
		rows = append(rows, row)
	}
	name := strings.TrimSuffix(strings.TrimSuffix(explain.RuleTitle(r.Rules[lane]), " rule"), "'s")
	lines := slices.Concat([]rich.Line{rich.Plain("  " + name).As(themes.Title).Line(c.Glyphs)}, rich.Table(rows, 2, c.Glyphs))
	if status := end.Status(); status != engine.Running {
		ending := explain.For(c.At(end)).Ending()[:1]
		lines = append(lines, rich.Space(2).Plus(ending.Line(c.Glyphs)))
	}
	return lines
}

// link draws step i's part of the line that closes a loop.
func link(i, loop, end int) rich.Text {
	stroke := "│ "
	switch {
	case loop < 0 || i < loop:
		stroke = "  "
	case i == loop:
		stroke = "╭▸"
	case i == end:
		stroke = "╰─"
	}
	return rich.Plain(stroke).As(themes.Bad)
}

// basis names a step by its basis or, where that is too long, by its number.
func basis(formatter board.Formatter, airy bool) rich.Text {
	switch s := formatter.Step; {
	case s.Kind() == engine.RayFound:
		return rich.Format("{}→∞", formatter.Var(s.Move().Enter))
	case s.Kind() == engine.Restored:
		return rich.Plain("Phase II").As(themes.Muted)
	case len(s.Dictionary().Basis()) > mostNamed && s.Kind() == engine.Pivoted && !airy:
		return rich.Format("{}↔{}", formatter.Var(s.Move().Enter), formatter.Var(s.Move().Leave))
	case len(s.Dictionary().Basis()) > mostNamed:
		return rich.Format("basis {}", rich.Int(s.Number()))
	}
	set := formatter.Set(slices.Sorted(slices.Values(formatter.Step.Dictionary().Basis())))
	for i := 0; !airy && i < len(set); i++ {
		set[i].Text = strings.TrimSpace(set[i].Text)
	}
	return set
}
