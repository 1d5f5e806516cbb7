package tui

import (
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A readerScreen shows a page that scrolls, and has nothing to choose.
type readerScreen struct {
	title   string
	content func(window) []rich.Line
	opener  action // the tutor's key that opened it, which also closes it
	view    viewport.Model
	setFor  window // the window that the content was last set in
}

func newReader(title string, opener action, content func(window) []rich.Line) *readerScreen {
	return &readerScreen{title: title, content: content, opener: opener, view: viewport.New()}
}

func (r *readerScreen) update(msg tea.Msg) reply {
	const sideways = 8
	switch readerKeys.action(msg) {
	case actUp:
		r.view.ScrollUp(1)
	case actDown:
		r.view.ScrollDown(1)
	case actLeft:
		r.view.ScrollLeft(sideways)
	case actRight:
		r.view.ScrollRight(sideways)
	case actPageUp:
		r.view.PageUp()
	case actPageDown:
		r.view.PageDown()
	case actHome:
		r.view.GotoTop()
	case actEnd:
		r.view.GotoBottom()
	case actQuit:
		return quit
	case actBack:
		return reply{close: true}
	case actNothing:
		return reply{close: tutorKeys.action(msg) == r.opener}
	}
	return reply{}
}

func (r *readerScreen) draw(w window) page {
	if w != r.setFor {
		var painted []string
		for _, l := range r.content(w) {
			painted = append(painted, l.Render(w.theme))
		}
		r.view.SetWidth(w.width)
		r.view.SetHeight(w.height)
		r.view.SetContentLines(painted)
		r.setFor = w
	}
	p := page{title: r.title, body: rich.Raw(r.view.View()), keys: readerKeys.pick(actQuit, actBack)}
	if r.view.HorizontalScrollPercent() < 1 || r.view.XOffset() > 0 {
		p.keys = append(readerKeys.pick(actLeft), p.keys...)
	}
	if total := r.view.TotalLineCount(); total > w.height {
		p.keys = append([]binding{readerKeys.key(actUp).saying("scroll")}, p.keys...)
		last := min(r.view.YOffset()+w.height, total)
		p.status = []rich.Text{rich.Format("lines {}–{} of {}", rich.Int(r.view.YOffset()+1), rich.Int(last), rich.Int(total)).As(themes.Muted)}
	}
	return p
}
