package cli

import (
	"context"
	"fmt"
	"io"
	"iter"
	"os"
	"os/signal"
	"time"

	"github.com/spf13/cobra"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
)

// How long a run goes before it shows progress, and between two showings.
const quietFor, beat = 500 * time.Millisecond, 200 * time.Millisecond

// A runner takes a run to its end, or until the user interrupts it.
type runner struct {
	style    board.Style
	skips    bool      // only the last step is wanted
	progress io.Writer // a terminal, or nil
}

func (r runner) steps(ctx context.Context, step engine.Step) iter.Seq[engine.Step] {
	return func(yield func(engine.Step) bool) {
		shown, due := false, time.Now().Add(quietFor)
		for yield(step) && !step.IsLast() && ctx.Err() == nil {
			if step = r.onward(ctx, step, due); r.progress != nil && !time.Now().Before(due) {
				_, _ = fmt.Fprint(r.progress, clearLine, explain.For(r.style.At(step)).Progress().String(), "; Ctrl+C stops")
				shown, due = true, time.Now().Add(beat)
			}
		}
		if shown {
			_, _ = fmt.Fprint(r.progress, clearLine)
		}
	}
}

// onward returns the next step that is wanted, or the one at which progress is due.
func (r runner) onward(ctx context.Context, step engine.Step, due time.Time) engine.Step {
	if !r.skips {
		step, _ = step.Next()
		return step
	}
	if r.progress != nil {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, due)
		defer cancel()
	}
	return step.Run(ctx)
}

const clearLine = "\r\x1b[K"

// interruptible returns a context that the first Ctrl+C ends. A second one ends the program.
func interruptible(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// headStart returns the step that a run reaches in a moment. Most are over by
// then, and are spared interruptible, which takes longer than they do.
func headStart(ctx context.Context, step engine.Step) engine.Step {
	const moment = 30 * time.Millisecond
	ctx, cancel := context.WithTimeout(ctx, moment)
	defer cancel()
	return step.Run(ctx)
}
