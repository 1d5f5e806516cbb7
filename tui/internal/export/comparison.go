package export

import (
	"bufio"
	"context"
	"io"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/comparison"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// mostCharted is the most steps of a race that are printed one by one.
const mostCharted = 200

// Comparison prints how rules fare on a problem. For two rules it also gives
// their paths, and the step at which they part.
func Comparison(ctx context.Context, w io.Writer, plan settings.Plan, rules []engine.Rule) error {
	out := &printer{Writer: bufio.NewWriter(w)}
	sheet, style, from := &textSheet{out, plan.Look.Glyphs}, plan.Style(), comparison.FirstChoice(plan.First)
	sheet.begin(plan.Title())
	sheet.board(style.At(from).Statement(board.Window{}))
	if n := from.Pivots(); n > 0 {
		sheet.paragraph(rich.Format("The rules take over after {} of the script.", rich.Count(n, "pivot")))
	}
	if len(rules) == 2 {
		sheet.race(style, comparison.New(from, [2]engine.Rule(rules)))
	}
	results := make([]comparison.Result, len(rules))
	for i, rule := range rules {
		results[i] = comparison.Run(ctx, from, rule)
	}
	sheet.section(rich.Plain("Outcomes"))
	out.print("\n")
	sheet.lines(comparison.Table(style, sheet.glyphs, from, rules, results))
	return out.Flush()
}

func (t *textSheet) race(style board.Style, r *comparison.Pair) {
	r.ExtendTo(mostCharted)
	t.section(rich.Plain("The bases visited"))
	t.out.print("\n")
	short := style
	short.OnScreen = true
	t.lines(r.Paths(comparison.Chart{Style: short, Glyphs: t.glyphs, To: r.Len() - 1, Detailed: true}))
	if !r.IsOver() {
		t.paragraph(rich.Format("These are the first {} steps.", rich.Int(mostCharted)))
	}
	if at, parted := r.Divergence(); parted {
		t.section(rich.Format("» {}", explain.For(style.At(r.At(0, at))).Heading()))
		t.paragraph(r.Explain(style, at)[0])
		for lane, rule := range r.Rules {
			step := r.At(lane, at)
			t.paragraph(rich.Plain(explain.RuleTitle(rule) + ":"))
			t.board(style.At(step).Scene().WithMove(step.Upcoming()).Board())
		}
	}
	if r.IsOver() {
		t.paragraph(rich.Sentences(r.Explain(style, r.Len())...))
	}
}
