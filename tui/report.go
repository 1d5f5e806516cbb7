package tui

import (
	tea "charm.land/bubbletea/v2"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/practice"
	"pivot/tui/internal/rich"
)

var kindPhrases = map[problems.Kind]string{
	problems.Plain: "that start at the origin", problems.TwoPhase: "that need Phase I", problems.Degenerate: "with a degenerate pivot",
	problems.Multiple: "with several optima", problems.Unbounded: "that are unbounded", problems.Infeasible: "that are infeasible",
}

// A reportScreen ends a round of practice: the score, the mistakes, and what to do next.
type reportScreen struct{ practice *practiceScreen }

func (r *reportScreen) update(msg tea.Msg) reply {
	p := r.practice
	round := practice.Default()
	round.Count, round.Vars, round.Rows = p.round.Count, p.round.Vars, p.round.Rows
	switch practiceKeys.action(msg) {
	case actQuit:
		return quit
	case actBack:
		return reply{close: true}
	case actChoose:
		if next, err := newPractice(p.layers, round); err == nil {
			return reply{close: true, open: next}
		}
	}
	return reply{}
}

func (r *reportScreen) draw(w window) page {
	p, width := r.practice, min(w.width, proseWidth)
	title := func(s string) rich.Text { return rich.Plain(s).As(themes.Title) }
	score := rich.Format("{} {} of {} right at the first try", title("Score:"), rich.Int(p.total.Right), rich.Count(p.total.Asked, "question"))
	if p.total.Asked > 0 {
		score = rich.Format("{} ({}%)", score, rich.Int(100*p.total.Right/p.total.Asked))
	}
	head := []rich.Text{rich.Format("{}.", score)}
	if all := p.progress.Total(); p.unkept != nil {
		head = append(head, unkeptText(p.unkept))
	} else if all.Asked > p.total.Asked {
		head = append(head, rich.Format("Over all your practice: {} of {}, in {}.", rich.Int(all.Right), rich.Int(all.Asked), rich.Count(all.Exercises, "exercise")).As(themes.Muted))
	}
	kind := p.progress.RecommendedKind(p.total)
	advice := w.wrap(width, rich.Format("{} problems {}. {} starts a round that leans towards what you need, and {} sets only those.",
		title("Practise next:"), rich.Plain(kindPhrases[kind]), rich.Key("enter"), rich.Key("pivot practice --kind "+string(kind))))

	top := w.wrap(width, head...)
	mistakes := r.mistakes(w, width, true)
	if len(top)+len(mistakes)+len(advice)+2 > w.height {
		mistakes = r.mistakes(w, width, false)
	}
	return page{
		title: "Practice: how it went", body: stack(top, mistakes, advice),
		keys: []binding{practiceKeys.key(actChoose).saying("another round"), backKey, quitKey},
	}
}

func (r *reportScreen) mistakes(w window, width int, remedies bool) []rich.Line {
	const indent = 7
	total := r.practice.total
	if len(total.Mistakes) == 0 {
		return w.wrap(width, rich.Plain("No mistakes.").As(themes.Good))
	}
	lines := w.wrap(width, rich.Plain("Mistakes:").As(themes.Title))
	for i, m := range total.Ranked() {
		texts := []rich.Text{rich.Plain(m.Name()).As(themes.Changed)}
		if remedies || i == 0 {
			texts = append(texts, rich.Plain(m.Remedy()))
		}
		times := w.line(rich.Format("{} × ", rich.Int(total.Mistakes[m]))).RightAligned(indent)
		lines = append(lines, rich.Beside([]rich.Line{times}, indent, w.wrap(width-indent, texts...))...)
	}
	return lines
}
