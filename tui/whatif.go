package tui

import (
	"context"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// whatIf opens the shadow prices and the ranges.
func (t *tutorScreen) whatIf() reply {
	if t.step.Status() != engine.Optimal {
		t.remark = rich.Format("Prices and ranges belong to an optimum. {} runs to the end.", rich.Key("end"))
		return reply{}
	}
	explainer, title := t.explainer(), "What if? "+t.plan.Title()
	return aside("Working out the ranges", func(context.Context) func() reply {
		return opening(newWhatIf(title, explainer.Sensitivity()))
	})
}

func newWhatIf(title string, topics []explain.Topic) screen {
	return newReader(title, actWhatIf, func(w window) []rich.Line {
		var blocks [][]rich.Line
		for _, topic := range topics {
			table := topic.Table.Draw(w.glyphs).Lines(w.width)
			table[0] = w.line(topic.Heading.As(themes.Title))
			blocks = append(blocks, table, w.wrap(min(w.width, proseWidth), topic.Words...))
		}
		return stack(blocks...)
	})
}
