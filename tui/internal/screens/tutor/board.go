package tutor

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/session"
	"pivot/tui/internal/ui"
)

// scene returns the current step, with the cursor or the step's own result marked.
func (s *Screen) scene() board.Scene {
	step, cursor := s.session.Step(), s.session.Cursor()
	scene := board.Scene{
		Formatter: s.session.Formatter(),
		Previous:  s.session.Previous(),
		Focus:     cursor,
		Window:    s.layout.board.visible,
	}
	switch {
	case step.Kind() == engine.RayFound && cursor.Enter == engine.None:
		return scene.WithMove(step.Move())
	case cursor == board.NoFocus:
		scene.Focus.Leave = step.Stuck()
	case cursor.Enter != engine.None && cursor.Leave != engine.None:
		scene.Ratios = board.WorkedRatios
		scene.Chosen = s.session.Mode() == session.Previewing
	}
	return scene
}

// A boardLayout keeps the board still from one frame to the next.
type boardLayout struct {
	visible       board.Window // the rows and columns that fit
	rows, columns int          // of the whole board

	// The columns have the greatest widths that they will need in the next few
	// pivots, so that they do not move at each one.
	widths    []int
	maxWidth  int // of the whole board over those pivots
	widthsFor widthsKey
}

// A widthsKey holds what the widths depend on.
type widthsKey struct {
	phase    engine.Phase
	view     board.View
	numbers  board.Numbers
	notation string
	glyphs   themes.Glyphs
}

// measure finds the widths of the columns, by following the rule for a few pivots.
func (b *boardLayout) measure(s *session.Session, glyphs themes.Glyphs) {
	const lookAhead = 12
	step, plan := s.Step(), s.Plan()
	key := widthsKey{
		phase:    step.Phase(),
		view:     plan.Notation.View,
		numbers:  plan.Notation.Numbers,
		notation: plan.NotationName,
		glyphs:   glyphs,
	}
	if key == b.widthsFor || !step.Kind().IsNumbered() {
		return
	}
	b.widthsFor = key
	b.widths, b.maxWidth = nil, 0
	ok := explain.IsCheap(step)
	for i := 0; i < lookAhead && ok && step.Kind().IsNumbered(); i++ {
		scene := plan.ScreenStyle().At(step).Scene()
		scene.Focus = step.Upcoming()
		scene.Ratios = board.WorkedRatios
		drawing := scene.Board().Draw(glyphs).Widened(b.widths)
		b.widths = drawing.Widths()
		b.maxWidth = max(b.maxWidth, drawing.Width())
		step, ok = step.Next()
	}
}

// fit draws as much of a scene as fits in height lines, and scrolls to the cursor.
// Two of those lines are left for the basic solution, if it goes under the board.
func (b *boardLayout) fit(w ui.Window, scene board.Scene, height int) []rich.Line {
	frame := w.Frame(w.Width, height)
	if kind := scene.Step.Kind(); kind.IsNumbered() || kind == engine.RayFound {
		frame.Widths = b.widths
	}
	if hasSolutionLine(scene.Formatter) {
		frame.Height -= 2
	}
	lines, visible := scene.Fit(frame)
	b.visible = visible
	b.rows, b.columns = scene.Size()
	return lines
}

func (b *boardLayout) canScrollRows() bool    { return b.visible.Rows.Count < b.rows }
func (b *boardLayout) canScrollColumns() bool { return b.visible.Columns.Count < b.columns }

func (b *boardLayout) scrollRows(by int)    { scroll(&b.visible.Rows, by, b.rows) }
func (b *boardLayout) scrollColumns(by int) { scroll(&b.visible.Columns, by, b.columns) }

func scroll(visible *board.Range, by, total int) {
	visible.From = max(min(visible.From+by, total-visible.Count), 0)
}

func hasSolutionLine(f board.Formatter) bool {
	return !f.Step.Kind().IsSetUp() && !f.View.Traits().StatesSolution
}

// solutionLines draws as much of the basic solution as fits.
func solutionLines(w ui.Window, f board.Formatter, width, height int) []rich.Line {
	const minItemWidth = 6 // "x = 1" and a space
	if !hasSolutionLine(f) {
		return nil
	}
	// The first item is the objective. A warning goes after it.
	items := f.Solution(width * height / minItemWidth)
	switch d := f.Step.Dictionary(); {
	case len(d.Negative()) > 0:
		items = slices.Insert(items, 1, rich.Plain("not feasible").As(themes.Bad))
	case len(d.Zero()) > 0:
		items = slices.Insert(items, 1, rich.Plain("degenerate").As(themes.Degenerate))
	}

	ellipsis := w.Line(rich.Plain(" …").As(themes.Muted))
	lines := []rich.Line{nil}
	for _, item := range items {
		last := &lines[len(lines)-1]
		next := rich.Space(2).Plus(w.Line(item), rich.Space(1))
		switch {
		case *last == nil || last.Width()+next.Width()+ellipsis.Width() <= width:
			*last = last.Plus(next)
		case len(lines) < height:
			lines = append(lines, next)
		default:
			*last = last.Plus(ellipsis)
			return lines
		}
	}
	return lines
}

// dualLines draws the dual dictionary of a scene, under a title.
func dualLines(w ui.Window, dual board.Scene, height int) []rich.Line {
	lines, _ := dual.Fit(w.Frame(w.Width, height-1))
	title := rich.Format("  The dual: {} {}", rich.Plain(dual.Step.Dictionary().Sense().String()), dual.ObjectiveName())
	return slices.Insert(lines, 0, w.Line(title.As(themes.Muted)))
}
