package comparison

import (
	"context"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
)

// A Result is the end of a run under one rule.
type Result struct {
	Last       engine.Step
	Degenerate int // the number of degenerate pivots
}

// Run runs a rule from a step to its end, or until ctx is done.
func Run(ctx context.Context, from engine.Step, rule engine.Rule) Result {
	return Result{Last: from.WithRule(rule)}.Continued(ctx)
}

// Continued runs on from r to the end, or until ctx is done.
func (r Result) Continued(ctx context.Context) Result { return r.ContinuedTo(r.Last.Run(ctx)) }

// ContinuedTo returns the result at a later step of the same run.
func (r Result) ContinuedTo(last engine.Step) Result {
	return Result{Last: last, Degenerate: r.Degenerate + last.DegeneratePivots() - r.Last.DegeneratePivots()}
}

// Table draws a heading, and then a line for each rule. There may be fewer results
// than rules: the others are shown as unfinished.
func Table(style board.Style, g themes.Glyphs, from engine.Step, rules []engine.Rule, results []Result) []rich.Line {
	muted := func(s string) rich.Text { return rich.Plain(s).As(themes.Muted) }
	rows := [][]rich.Text{{muted("rule"), muted("pivots"), muted("degenerate"), muted("outcome")}}
	for i, rule := range rules {
		name := rich.Plain(rule.String())
		if i >= len(results) {
			rows = append(rows, []rich.Text{name, nil, nil, muted("…")})
			continue
		}
		r := results[i]
		ending := explain.For(style.At(r.Last)).Ending()
		if ending == nil {
			ending = muted("stopped")
		}
		rows = append(rows, []rich.Text{name, rich.Int(r.Last.Pivots() - from.Pivots()), rich.Int(r.Degenerate), ending})
	}
	const gap, pivotsColumn, degenerateColumn = 3, 1, 2
	return rich.Table(rows, gap, g, pivotsColumn, degenerateColumn)
}
