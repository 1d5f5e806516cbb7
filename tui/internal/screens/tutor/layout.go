package tutor

import (
	"slices"

	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/shell"
	"pivot/tui/internal/ui"
)

// A layout says what goes where at the current step and window size. The picture
// has one of three places:
//
//	noPicture              besideBoard           besideText
//	board    problem       board   picture       board
//	text                   text    problem       text    picture
type layout struct {
	board      boardLayout
	hasRounded bool // a visible number on the board is rounded

	top  []rich.Line // the board, with whatever goes between it and the text, or beside it
	text pager

	picturePlace                picturePlace
	pictureWidth, pictureHeight int // of its column, including the caption
}

type picturePlace int

const (
	noPicture picturePlace = iota
	besideBoard
	besideText
)

const minTextHeight = 5

// Detach implements shell.Detacher.
func (s *Screen) Detach() (shell.Screen, func(bool)) {
	detached := *s
	detached.session = s.session.Clone()
	return &detached, func(isCurrent bool) {
		switch {
		case isCurrent:
			s.layout, s.picture = detached.layout, detached.picture
		case s.session.Plan().First.Standard() == detached.session.Plan().First.Standard():
			s.picture.plotter = detached.picture.plotter // it is slow to make, and serves the whole run
		}
	}
}

// Layout implements shell.Screen. The board is fitted first, and the other parts
// share the space that it leaves.
func (s *Screen) Layout(w ui.Window) {
	w.Height-- // the timeline has the last line
	l := &s.layout
	text := s.explanation()

	textHeight := minTextHeight
	if s.session.Formatter().View.Traits().Compressible {
		// This board can use fewer lines, so the text may have up to half of them.
		textHeight = max(min(len(w.Wrap(w.TextWidth(), text...)), w.Height/2), minTextHeight)
	}
	boardHeight := w.Height - textHeight - 1
	l.board.measure(s.session, w.Glyphs)
	lines := l.board.fit(w, s.scene(), boardHeight)
	l.hasRounded = slices.ContainsFunc(lines, func(line rich.Line) bool { return rich.Text(line).IsRounded() })

	boardWidth := max(rich.Width(lines), l.board.maxWidth, ui.MinPaneWidth)
	fitsBeside := w.Width-boardWidth-ui.PaneGap >= minPictureWidth
	l.picturePlace = noPicture
	switch {
	case s.hasDual():
		s.layoutWithDual(w, lines, boardHeight, text)
	case !s.picture.isShown(s.session, w, fitsBeside):
		s.layoutWithProblem(w, lines, boardWidth, text)
	case fitsBeside:
		s.layoutPictureBesideBoard(w, lines, boardWidth, text)
	default:
		s.layoutPictureBesideText(w, lines, text)
	}
	if l.picturePlace != noPicture {
		s.picture.update(s.session)
	}
}

// layoutWithProblem puts the original problem beside the board, if it fits, and
// the text under both.
func (s *Screen) layoutWithProblem(w ui.Window, board []rich.Line, boardWidth int, text []rich.Text) {
	f, l := s.session.Formatter(), &s.layout
	aboveText := w.Height - 1 - len(w.Wrap(w.TextWidth(), text...))
	problem := w.ProblemPane(f, w.Width-boardWidth-ui.PaneGap, max(len(board)+2, aboveText))

	// The basic solution has one full line, unless the problem reaches down beside it.
	solutionWidth, solutionHeight := w.Width, 1
	if spare := len(problem) - len(board) - 1; spare > 0 {
		solutionWidth, solutionHeight = boardWidth, spare
	}
	left := ui.Stack(board, solutionLines(w, f, solutionWidth, solutionHeight))
	l.top = rich.Beside(left, w.Width-rich.Width(problem), problem)
	l.text.layout(w, text, w.TextWidth(), w.Height-len(l.top)-1)
}

// layoutPictureBesideBoard gives the picture a column of its own, at the right.
func (s *Screen) layoutPictureBesideBoard(w ui.Window, board []rich.Line, boardWidth int, text []rich.Text) {
	l := &s.layout
	l.picturePlace = besideBoard
	l.pictureWidth = min(w.Width-boardWidth-ui.PaneGap, max(preferredPictureWidth(w), minPictureWidth))
	l.pictureHeight = w.Height

	leftWidth := min(w.Width-l.pictureWidth-ui.PaneGap, max(boardWidth, ui.MaxTextWidth))
	l.top = ui.Stack(board, solutionLines(w, s.session.Formatter(), leftWidth, 2))
	l.text.layout(w, text, leftWidth, w.Height-len(l.top)-1)
}

// layoutPictureBesideText puts the picture under a board that is too wide to have
// it alongside. If there is no space there, the picture replaces the board, unless
// a pivot is being chosen on it.
func (s *Screen) layoutPictureBesideText(w ui.Window, board []rich.Line, text []rich.Text) {
	l := &s.layout
	l.picturePlace = besideText
	l.pictureWidth = preferredPictureWidth(w)
	l.pictureHeight = w.Height - len(board) - 1
	l.top = board
	if l.pictureHeight < minPictureHeight && !s.session.Mode().IsSecondHalf() {
		l.pictureHeight = w.Height
		l.top = nil
		note := rich.Format("There is no room for both, so {} brings the board back.", rich.Key("g"))
		text = slices.Insert(text, 0, note.As(themes.Muted))
	}
	l.text.layout(w, text, w.Width-l.pictureWidth-ui.PaneGap, l.pictureHeight)
}

// layoutWithDual puts the dual dictionary beside the primal one, or else under it.
func (s *Screen) layoutWithDual(w ui.Window, primal []rich.Line, height int, text []rich.Text) {
	l := &s.layout
	dualScene := s.scene().Dual()
	dual := dualLines(w, dualScene, height)

	// The dual stays in one place over several pivots, if there is space for that.
	column := max(rich.Width(primal), l.board.maxWidth) + ui.PaneGap
	if column+rich.Width(dual) > w.Width {
		column = rich.Width(primal) + 1
	}
	if column+rich.Width(dual) <= w.Width {
		l.top = rich.Beside(slices.Insert(primal, 0, nil), column, dual) // the dual has a title line
	} else {
		// Pivots are chosen on the primal, so it gets its lines first. The text gives
		// up three, and the basic solution its two.
		const minDualHeight, fromText, fromSolution = 6, 3, 2
		height += fromText
		primal = l.board.fit(w, s.scene(), height-minDualHeight+fromSolution)
		l.top = slices.Concat(primal, dualLines(w, dualScene, height-len(primal)))
	}
	l.text.layout(w, text, w.TextWidth(), w.Height-len(l.top)-1)
}

// hasDual reports whether the dual dictionary is asked for, and exists at this step.
func (s *Screen) hasDual() bool { return s.showDual && s.session.Explainer().HasDual() }

// showsPicture reports whether the picture is shown, or will be in the next frame.
func (s *Screen) showsPicture() bool {
	if s.picture.wanted == nil || s.hasDual() {
		return s.layout.picturePlace != noPicture
	}
	return *s.picture.wanted
}
