package tui

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// The room that the parts of the tutor ask for.
const (
	leastProse = 5
	proseWidth = 96 // longer lines are hard to read
	panelGap   = 2
	leastLeft  = 36 // beside a panel
)

// A layout is what the tutor remembers from one frame to the next.
type layout struct {
	window        board.Window
	rows, columns int // of the whole board
	prosePage     int // how many lines of the explanation are in sight, or 0 if all are
	proseLines    int

	steadyFor steadyKey
	widths    []int // the columns' widths over the phase, so that they stay put
	reach     int   // how far to the right the board gets in the phase
}

// A steadyKey names what the steady widths depend on.
type steadyKey struct {
	phase   engine.Phase
	view    board.View
	numbers board.Numbers
	named   string
	glyphs  themes.Glyphs
}

// scroll moves a range of the window, and reports whether there is anything to scroll.
func (layout) scroll(r *board.Range, by, total int) bool {
	r.From = max(min(r.From+by, total-r.Count), 0)
	return r.Count < total
}

func (t *tutorScreen) readMore() {
	if t.layout.prosePage == 0 {
		t.remark = rich.Plain("There is no more to read at this step.")
	} else if t.readOn += t.layout.prosePage; t.readOn >= t.layout.proseLines {
		t.readOn = 0
	}
}

func (t *tutorScreen) scene() board.Scene {
	s := board.Scene{Formatter: t.formatter(), Before: t.before, Focus: t.cursor, Window: t.layout.window}
	switch {
	case t.step.Kind() == engine.RayFound && t.cursor.Enter == engine.None:
		s = s.WithMove(t.step.Move())
	case t.cursor == board.NoFocus:
		s.Focus.Leave = t.step.Stuck()
	case t.cursor.Enter != engine.None && t.cursor.Leave != engine.None:
		s.Ratios, s.Chosen = board.WorkedRatios, t.previews
	}
	return s
}

// steady looks ahead along the rule's path for the widest that each column gets.
func (t *tutorScreen) steady(w window) {
	const lookAhead = 12
	n, l := t.plan.Notation, &t.layout
	key := steadyKey{t.step.Phase(), n.View, n.Numbers, t.plan.NotationName, w.glyphs}
	if key == l.steadyFor || !t.step.Kind().IsNumbered() {
		return
	}
	l.steadyFor, l.widths, l.reach = key, nil, 0
	step, ok := t.step, explain.IsSmall(t.step)
	for i := 0; i < lookAhead && ok && step.Kind().IsNumbered(); i++ {
		scene := t.formatter().At(step).Scene()
		scene.Focus, scene.Ratios = step.Upcoming(), board.WorkedRatios
		d := scene.Board().Draw(w.glyphs).Widened(l.widths)
		l.widths, l.reach = d.Widths(), max(l.reach, d.Width())
		step, ok = step.Next()
	}
}

func (t *tutorScreen) draw(w window) page {
	t.steady(w)
	height := w.height - 1 // above the timeline
	prose := leastProse
	if t.plan.Notation.View.Traits().Compressible { // the board can shrink to make room
		prose = max(min(len(w.wrap(min(w.width, proseWidth), t.explanation()...)), height/2), prose)
	}
	lines := t.board(w, height-prose-1)
	left := max(rich.Width(lines), t.layout.reach, leastLeft)
	beside := w.width-left-panelGap >= leastPicture
	if t.picture.shown = beside && (w.width >= wideWindow || t.isOutside()); t.picture.wanted != nil {
		t.picture.shown = *t.picture.wanted
	}

	playing := w.line(t.player.label())
	span := w.width - playing.Width()
	p := page{title: t.plan.Title(), status: t.status(), keys: t.helpKeys(), footer: t.timeline(w, span).Padded(span).Plus(playing)}
	if hasRounded(lines) && t.work == nil {
		p.keys = slices.Insert(p.keys, min(2, len(p.keys)-1), tutorKeys.key(actExact))
	}
	switch {
	case t.hasDual():
		t.picture.shown = false
		top := t.withDual(w, lines, height-prose-1)
		p.body = stack(top, t.prose(w, t.explanation(), min(w.width, proseWidth), height-len(top)-1))
	case !t.picture.shown:
		p.body = t.withProblem(w, lines, left, height)
	case beside:
		p.body = t.besidePicture(w, lines, left, height)
	default:
		p.body = t.abovePicture(w, lines, height)
	}
	return p
}

// withProblem sets the problem beside the board, and the explanation under both.
func (t *tutorScreen) withProblem(w window, lines []rich.Line, left, height int) []rich.Line {
	texts, measure := t.explanation(), min(w.width, proseWidth)
	panel := problemPanel(w, t.formatter(), w.width-left-panelGap, max(len(lines)+2, height-1-len(w.wrap(measure, texts...))))
	solution := t.solution(w, w.width, 1)
	if len(panel) > len(lines)+1 {
		solution = t.solution(w, left, len(panel)-len(lines)-1)
	}
	top := rich.Beside(stack(lines, solution), w.width-rich.Width(panel), panel)
	return slices.Concat(top, []rich.Line{nil}, t.prose(w, texts, measure, height-len(top)-1))
}

// besidePicture gives the picture a column of its own, with the problem under it.
func (t *tutorScreen) besidePicture(w window, lines []rich.Line, left, height int) []rich.Line {
	width := min(w.width-left-panelGap, max(w.width*9/20, leastPicture), mostPicture)
	left = min(w.width-width-panelGap, max(left, proseWidth))
	top := stack(lines, t.solution(w, left, 2))
	right := t.plot(w, width, height)
	right = append(right, make([]rich.Line, max(pictureHeight(width, height)+captionLines-len(right), 0))...)
	right = append(right, problemPanel(w, t.formatter(), width, height-len(right)-1)...)
	return rich.Beside(slices.Concat(top, []rich.Line{nil}, t.prose(w, t.explanation(), left, height-len(top)-1)), left+panelGap, right)
}

// abovePicture is for a board too wide to share its lines.
func (t *tutorScreen) abovePicture(w window, lines []rich.Line, height int) []rich.Line {
	width, room := min(w.width*9/20, mostPicture), height-len(lines)-1
	left := w.width - width - panelGap
	if room < leastPictureHeight && !t.isHalfway() {
		texts := append([]rich.Text{rich.Format("There is no room for both, so {} brings the board back.", rich.Key("g")).As(themes.Muted)}, t.explanation()...)
		return rich.Beside(t.prose(w, texts, left, height), left+panelGap, t.plot(w, width, height))
	}
	return stack(lines, rich.Beside(t.prose(w, t.explanation(), left, room), left+panelGap, t.plot(w, width, room)))
}

// board draws the board, leaving room under it for the basic solution.
func (t *tutorScreen) board(w window, height int) (lines []rich.Line) {
	scene, l := t.scene(), &t.layout
	frame := board.Frame{Width: w.width, Height: height, Glyphs: w.glyphs}
	if t.step.Kind().IsNumbered() || t.step.Kind() == engine.RayFound {
		frame.Widths = l.widths
	}
	if t.hasSolutionLine() {
		frame.Height -= 2
	}
	lines, l.window = scene.Fit(frame)
	l.rows, l.columns = scene.Size()
	return lines
}

// hasSolutionLine is false for the revised method, whose board gives x_B itself.
func (t *tutorScreen) hasSolutionLine() bool {
	return !t.step.Kind().IsSetUp() && !t.plan.Notation.View.Traits().StatesSolution
}

// solution draws as much of the basic solution as fits.
func (t *tutorScreen) solution(w window, width, height int) []rich.Line {
	if !t.hasSolutionLine() {
		return nil
	}
	items := t.formatter().Solution(width * height / 6)
	if d := t.step.Dictionary(); len(d.Negative()) > 0 {
		items = slices.Insert(items, 1, rich.Plain("not feasible").As(themes.Bad))
	} else if len(d.Zero()) > 0 {
		items = slices.Insert(items, 1, rich.Plain("degenerate").As(themes.Degenerate))
	}
	lines, dots := []rich.Line{nil}, w.line(rich.Plain(" …").As(themes.Muted))
	for _, item := range items {
		more, last := rich.Space(2).Plus(w.line(item), rich.Space(1)), &lines[len(lines)-1]
		switch {
		case last.Width()+more.Width()+dots.Width() <= width || *last == nil:
			*last = last.Plus(more)
		case len(lines) < height:
			lines = append(lines, more)
		default:
			*last = last.Plus(dots)
			return lines
		}
	}
	return lines
}

// problemPanel draws the problem to stand beside a board, if the whole of it fits.
func problemPanel(w window, formatter board.Formatter, width, height int) []rich.Line {
	if !explain.IsSmall(formatter.Step) || formatter.Step.Kind() == engine.Stated {
		return nil
	}
	d := formatter.Statement(board.Window{}).Draw(w.glyphs)
	lines := d.Lines(width)
	if d.Width() > width || len(lines) > height {
		return nil
	}
	lines[0] = w.line(rich.Plain("  The problem").As(themes.Muted))
	return lines
}

// prose returns the part of the explanation that is in sight.
func (t *tutorScreen) prose(w window, texts []rich.Text, width, height int) []rich.Line {
	prose := rich.Paragraphs(texts, width, 1, w.glyphs)
	if len(prose) >= height {
		prose = w.wrap(width, texts...)
	}
	l := &t.layout
	if l.prosePage, l.proseLines = 0, len(prose); len(prose) <= height {
		return prose
	}
	l.prosePage = max(height-1, 1)
	from := min(t.readOn, len(prose)-1)
	to := min(from+l.prosePage, len(prose))
	more := rich.Format("{} reads on ↓", rich.Key("tab"))
	if to == len(prose) {
		more = rich.Format("{} goes back ↑", rich.Key("tab"))
	}
	return append(prose[from:to:to], w.line(more.As(themes.Muted)).RightAligned(width))
}
