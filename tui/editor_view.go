package tui

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

func (e *editorScreen) draw(w window) page {
	p := page{title: "Type or paste a problem", keys: editorKeys.bindings, footer: w.line(e.remark.As(themes.Key))}
	height, left := w.height-1, w.width/2-1
	right := w.width - left - 3
	if e.err == nil && explain.IsSmall(e.plan.First) {
		e.stacked = e.stacked || screenStyle(e.plan.Settings).At(e.plan.First).Statement(board.Window{}).Draw(w.glyphs).Width() > right
	}
	if e.stacked || w.width < 2*leastLeft {
		top := height / 2
		p.body = slices.Concat(e.typed(w, w.width, top), []rich.Line{rich.Rule(w.width, w.glyphs)}, e.understood(w, w.width, height-top-1))
		return p
	}
	pane := make([]rich.Line, height)
	copy(pane, e.understood(w, right, height))
	p.body = rich.Beside(e.typed(w, left, height), left+1, rich.Indented(w.line(rich.Plain("│ ").As(themes.Border)), pane))
	return p
}

// typed draws the text, with its lines numbered and the one at fault marked.
func (e *editorScreen) typed(w window, width, height int) []rich.Line {
	const gutter = 5
	if !isEditable(e.text) {
		lines := make([]rich.Line, height)
		copy(lines, w.wrap(width, rich.Format("This text has {}: too long to change here. {} opens it in your own editor.",
			rich.Count(strings.Count(e.text, "\n")+1, "line"), rich.Key("ctrl+o"))))
		return lines
	}
	e.area.SetWidth(width)
	e.area.SetHeight(height)
	var lines []rich.Line
	for line := range strings.SplitSeq(e.area.View(), "\n") {
		number := strings.TrimSpace(ansi.Strip(ansi.Truncate(line, gutter, "")))
		label := rich.Plain(number + " ").As(themes.Border)
		if number == strconv.Itoa(e.fault().Line) {
			label = rich.Plain("✗ " + number + " ").As(themes.Bad)
		}
		if w.glyphs == themes.ASCII {
			line = strings.ReplaceAll(line, tabMark, ">")
		}
		lines = append(lines, w.line(label).RightAligned(gutter).Plus(rich.Raw(ansi.TruncateLeft(line, gutter, ""))...))
	}
	return lines
}

// understood draws the problem as it was read, or why it could not be.
func (e *editorScreen) understood(w window, width, height int) []rich.Line {
	heading := func(s string, role themes.Role) rich.Line { return w.line(rich.Plain(s).As(role)) }
	if strings.TrimSpace(e.text) == "" {
		return stack(w.wrap(width, rich.Plain("Write it as you would on paper, or paste it from anywhere. For example:")),
			rich.Indented(rich.Space(2), w.wrap(width, rich.Plain("max 3x + 2y\nsubject to\nx + y <= 4\nx + 3y <= 6\nx, y >= 0").As(themes.Muted))),
			w.wrap(width, rich.Plain("It appears here as it is understood.")))
	}
	if bad, ok := errors.AsType[*problems.Error](e.err); ok {
		_, rest, _ := strings.Cut(bad.Error(), "\n")
		return w.errorLines(errors.New("✗ Line "+strconv.Itoa(bad.Place.Line)+": "+bad.Cause+"\n"+rest), width)
	} else if e.err != nil {
		return w.errorLines(e.err, width)
	}
	var notices []rich.Text
	for _, notice := range e.plan.Lesson.Notices {
		notices = append(notices, noticeText(notice))
	}
	notes := w.wrap(width, notices...)
	lines := screenStyle(e.plan.Settings).At(e.plan.First).FitStatement(board.Frame{Width: width, Height: max(height-len(notes)-1, height/2), Glyphs: w.glyphs})
	lines[0] = heading("✓ Understood as", themes.Good)
	return stack(lines, notes)
}
