package tutor

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/session"
	"pivot/tui/internal/ui"
)

// timeline draws the current step and as many steps on each side of it as fit.
// Each can be clicked.
func timeline(w ui.Window, s *session.Session, width int) rich.Line {
	steps := s.History()
	ellipsis := w.Line(rich.Plain("… ").As(themes.Border))
	first, last := steps.Position(), steps.Position()
	line := timelineItem(w, s, first)
	fits := func(item rich.Line) bool { return line.Width()+item.Width()+2*ellipsis.Width() <= width }

	// Add a step on each side in turn, until neither fits.
	for grown := true; grown; {
		grown = false
		if first > 0 {
			if item := timelineItem(w, s, first-1); fits(item) {
				line = item.Plus(line)
				first--
				grown = true
			}
		}
		if last+1 < steps.Len() {
			if item := timelineItem(w, s, last+1); fits(item) {
				line = line.Plus(item)
				last++
				grown = true
			}
		}
	}
	if first > 0 {
		line = ellipsis.Plus(line)
	}
	if last+1 < steps.Len() {
		line = line.Plus(ellipsis)
	}
	return line
}

// timelineItem draws step i of the history, and the space after it.
func timelineItem(w ui.Window, s *session.Session, i int) rich.Line {
	summary, current := s.History().Summary(i), s.History().Position()
	label, role := stepLabel(s.Formatter(), summary), themes.Muted
	switch {
	case summary.Chooser == engine.ByForce:
		label = rich.Concat(label, rich.Plain("!"))
		role = themes.Bad
	case summary.Degenerate:
		label = rich.Concat(label, rich.Plain("°").As(themes.Degenerate))
	}
	switch {
	case i == current && label == nil:
		label = rich.Plain("●")
	case i == current:
		label = rich.Concat(rich.Plain("● "), label)
	case label == nil:
		label = rich.Plain("○")
	}
	switch {
	case i == current:
		role = themes.Selected
	case i > current:
		role = themes.Border
	}
	return w.Line(label.As(role).WithTarget(rich.ItemTarget(i))).Plus(rich.Space(2))
}

// stepLabel names a step in a word, or by its pivot. It returns nil for the
// stages of the set-up, which are drawn as circles.
func stepLabel(f board.Formatter, summary history.Summary) rich.Text {
	switch summary.Kind {
	case engine.Stated:
		return rich.Plain("set-up")
	case engine.Started:
		switch {
		case f.Step.Standard().Auxiliary == nil: // there is only one phase
			return rich.Plain("start")
		case summary.Phase == 1:
			return rich.Plain("I")
		default:
			return rich.Plain("II")
		}
	case engine.Pivoted:
		return rich.Format("{}↔{}", f.Var(summary.Move.Enter), f.Var(summary.Move.Leave))
	case engine.RowDropped:
		return rich.Plain("drop")
	case engine.RowStuck:
		return rich.Plain("stuck")
	case engine.RayFound:
		return rich.Format("{}→∞", f.Var(summary.Move.Enter))
	default:
		return nil
	}
}
