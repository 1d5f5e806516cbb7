package tutor

import (
	"slices"

	"pivot/themes"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/ui"
)

// A pager shows the explanation, a page at a time if it does not fit.
type pager struct {
	lines    []rich.Line
	width    int
	pageSize int // in lines; 0 if everything fits
	offset   int // the first visible line
}

// layout wraps paragraphs to a space. It puts blank lines between them if they fit.
func (p *pager) layout(w ui.Window, paragraphs []rich.Text, width, height int) {
	p.width = width
	p.lines = rich.Paragraphs(paragraphs, width, 1, w.Glyphs)
	if len(p.lines) >= height {
		p.lines = w.Wrap(width, paragraphs...)
	}
	p.pageSize = 0
	if len(p.lines) > height {
		p.pageSize = max(height-1, 1) // the last line says that there is more
	}
}

func (p *pager) firstPage() { p.offset = 0 }

// nextPage goes to the next page, or from the last to the first. It reports false
// if there is only one.
func (p *pager) nextPage() bool {
	if p.pageSize == 0 {
		return false
	}
	p.offset += p.pageSize
	if p.offset >= len(p.lines) {
		p.offset = 0
	}
	return true
}

func (p *pager) draw(w ui.Window) []rich.Line {
	if p.pageSize == 0 {
		return p.lines
	}
	from := max(min(p.offset, len(p.lines)-1), 0)
	to := min(from+p.pageSize, len(p.lines))
	more := rich.Format("{} reads on ↓", rich.Key("tab"))
	if to == len(p.lines) {
		more = rich.Format("{} goes back ↑", rich.Key("tab"))
	}
	return append(slices.Clip(p.lines[from:to]), w.Line(more.As(themes.Muted)).RightAligned(p.width))
}
