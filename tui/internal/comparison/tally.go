package comparison

import (
	"context"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// A Result is how one rule fared.
type Result struct {
	Last       engine.Step
	Degenerate int // pivots that left the point where it was
}

// Run runs a rule from a step to its end, or until ctx is done.
func Run(ctx context.Context, from engine.Step, rule engine.Rule) (r Result) {
	for step := range from.WithRule(rule).Steps() {
		if r.Last = step; step.IsDegenerate() && step.Pivots() > from.Pivots() {
			r.Degenerate++
		}
		if ctx.Err() != nil {
			break
		}
	}
	return r
}

// Table sets out the results, under a heading. Rules that have none yet follow them.
func Table(style board.Style, g themes.Glyphs, from engine.Step, rules []engine.Rule, results []Result) []rich.Line {
	muted := func(s string) rich.Text { return rich.Plain(s).As(themes.Muted) }
	rows := [][]rich.Text{{muted("rule"), muted("pivots"), muted("degenerate"), muted("outcome")}}
	for i, rule := range rules {
		row := []rich.Text{rich.Plain(rule.String()), nil, nil, muted("…")}
		if i < len(results) {
			r := results[i]
			row[1], row[2], row[3] = rich.Int(r.Last.Pivots()-from.Pivots()), rich.Int(r.Degenerate), explain.For(style.At(r.Last)).Ending()
			if row[3] == nil {
				row[3] = muted("stopped")
			}
		}
		rows = append(rows, row)
	}
	return rich.Table(rows, 3, g, 1, 2)
}
