package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// An algebraScreen works one pivot out, a line at a time.
type algebraScreen struct {
	formatter board.Formatter
	move      engine.Move
	preface   rich.Text
	headings  []rich.Text
	rows      []explain.RowAlgebra
	shown     int // beats: a line of algebra, or a row that needs none
}

// algebra opens the pivot that is being chosen, or else the one just made, or
// else the rule's next.
func (t *tutorScreen) algebra() reply {
	from, m := t.step, t.step.Upcoming()
	if t.isHalfway() {
		m = t.cursor
		if j := t.step.Judge(m); j.Verdict == engine.Wrong {
			t.refuse(m, j)
			return reply{}
		}
	} else if t.step.Kind() == engine.Pivoted {
		from, m = *t.before, t.step.Move()
	}
	if m.Leave == engine.None {
		t.remark = rich.Plain("There is no pivot to work out at this step.")
		return reply{}
	}
	return reply{open: newAlgebra(t.formatter().At(from), m)}
}

func newAlgebra(formatter board.Formatter, m engine.Move) *algebraScreen {
	a := &algebraScreen{formatter: formatter, move: m, shown: 1}
	a.headings, a.rows = explain.For(formatter).Algebra(m)
	a.formatter.View = formatter.View.GridView()
	a.preface = explain.For(formatter).AlgebraPreface(m.Enter)
	a.formatter.IndexSets, a.formatter.Verb = false, false // room is short
	return a
}

func (a *algebraScreen) beats() (n int) {
	for _, row := range a.rows {
		n += max(len(row.Lines), 1)
	}
	return n
}

func (a *algebraScreen) update(msg tea.Msg) reply {
	switch algebraKeys.action(msg) {
	case actNext:
		a.shown++
		return reply{close: a.shown > a.beats()}
	case actUndo:
		a.shown = max(a.shown-1, 1)
	case actEnd:
		a.shown = a.beats()
	case actBack:
		return reply{close: true}
	case actQuit:
		return quit
	}
	return reply{}
}

// aligned sets every line of the algebra in the same columns, after the headings.
func (a *algebraScreen) aligned(w window) []rich.Line {
	cells, right := [][]rich.Text{a.headings}, []int{0}
	for _, row := range a.rows {
		cells = append(cells, row.Lines...)
	}
	for j := range a.headings {
		right = append(right, j)
	}
	return rich.Indented(rich.Space(4), rich.Table(cells, 1+min(len(a.headings), 1), w.glyphs, right...))
}

// blocks returns what has been shown of each row's working.
func (a *algebraScreen) blocks(w window) (blocks [][]rich.Line) {
	table, left := a.aligned(w), a.shown
	heading, table := table[0], table[1:]
	for _, row := range a.rows {
		if left <= 0 {
			break
		}
		block := w.wrap(w.width, row.Text)
		if a.headings != nil && len(row.Lines) > 0 {
			block = append(block, rich.Line(rich.Text(heading).As(themes.Muted)))
		}
		for _, l := range table[:min(len(row.Lines), left)] {
			block = append(block, folded(l, w)...)
		}
		blocks, table, left = append(blocks, block), table[len(row.Lines):], left-max(len(row.Lines), 1)
	}
	return blocks
}

// folded breaks a line that is too long, and indents the rest of it.
func folded(l rich.Line, w window) []rich.Line {
	const indent = 4
	if l.Width() <= w.width {
		return []rich.Line{l}
	}
	return rich.Indented(rich.Space(indent), rich.Text(l).Wrap(w.width-indent, themes.Unicode))
}

func (a *algebraScreen) draw(w window) page {
	const leastWorking = 8
	scene := a.formatter.Scene()
	scene.Focus = a.move
	top, _ := scene.Fit(board.Frame{Width: w.width, Height: max(w.height-leastWorking, w.height/2), Glyphs: w.glyphs})
	top = stack(top, w.wrap(w.width, a.preface.As(themes.Note)))

	// The pivot row stays in sight for as long as it can, since every other row uses it.
	all, room := a.blocks(w), w.height-len(top)-1
	blocks := all
	for hidden := 1; hidden < len(all) && len(slices.Concat(blocks...)) > room; hidden++ {
		kept := min(1, len(all)-1-hidden)
		gap := w.wrap(w.width, rich.Format("… {} out of sight: {} goes back.", rich.Count(hidden, "row"), rich.Key("u")).As(themes.Muted))
		blocks = slices.Concat(all[:kept], [][]rich.Line{gap}, all[kept+hidden:])
	}
	lines := stack(blocks...)
	if len(lines) > room {
		lines = slices.Concat(blocks...)
	}
	p := page{
		title: "The algebra of a pivot", body: stack(top, lines[max(len(lines)-max(room, 1), 0):]),
		status: []rich.Text{
			rich.Format("{} enters, {} leaves", a.formatter.Var(a.move.Enter).As(themes.Entering), a.formatter.Var(a.move.Leave).As(themes.Leaving)),
			rich.Format("line {} of {}", rich.Int(a.shown), rich.Int(a.beats())).As(themes.Muted),
		},
		keys: algebraKeys.pick(actNext, actUndo, actEnd, actBack),
	}
	if a.shown == a.beats() {
		p.keys = []binding{algebraKeys.key(actNext).saying("done"), algebraKeys.key(actUndo), backKey}
	}
	return p
}
