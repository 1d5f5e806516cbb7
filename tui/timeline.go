package tui

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// timeline draws the steps around the present one, each of them clickable.
func (t *tutorScreen) timeline(w window, width int) rich.Line {
	place := t.history.Position()
	dots := w.line(rich.Plain("… ").As(themes.Border))
	first, last := place, place
	line := t.milestone(w, place)
	grow := func(i int) bool {
		if i < 0 || i >= t.history.Len() {
			return false
		}
		more := t.milestone(w, i)
		if line.Width()+more.Width()+2*dots.Width() > width {
			return false
		}
		if i < first {
			line, first = more.Plus(line), i
		} else {
			line, last = line.Plus(more), i
		}
		return true
	}
	for grown := true; grown; {
		earlier, later := grow(first-1), grow(last+1)
		grown = earlier || later
	}
	if first > 0 {
		line = dots.Plus(line)
	}
	if last+1 < t.history.Len() {
		line = line.Plus(dots)
	}
	return line
}

// milestone draws one step of the timeline, and the space after it.
func (t *tutorScreen) milestone(w window, i int) rich.Line {
	mark, formatter := t.history.Mark(i), t.formatter()
	label, role := rich.Plain("○"), themes.Muted
	switch mark.Kind {
	case engine.Stated:
		label = rich.Plain("set-up")
	case engine.Started:
		label = rich.Plain("start")
		if t.step.Standard().Auxiliary != nil {
			label = rich.Plain(map[engine.Phase]string{1: "I", 2: "II"}[mark.Phase])
		}
	case engine.Pivoted:
		label = rich.Format("{}↔{}", formatter.Var(mark.Move.Enter), formatter.Var(mark.Move.Leave))
	case engine.RowDropped:
		label = rich.Plain("drop")
	case engine.RowStuck:
		label = rich.Plain("stuck")
	case engine.RayFound:
		label = rich.Format("{}→∞", formatter.Var(mark.Move.Enter))
	}
	switch {
	case mark.Chooser == engine.ByForce:
		label, role = rich.Cat(label, rich.Plain("!")), themes.Bad
	case mark.Degenerate:
		label = rich.Cat(label, rich.Plain("°").As(themes.Degenerate))
	}
	switch place := t.history.Position(); {
	case i == place && label[0].Text == "○":
		label, role = rich.Plain("●"), themes.Selected
	case i == place:
		label, role = rich.Cat(rich.Plain("● "), label), themes.Selected
	case i > place:
		role = themes.Border
	}
	return w.line(label.As(role).For(rich.ItemAt(i))).Plus(rich.Space(2))
}
