package shell

import (
	"time"

	"pivot/tui/internal/rich"
	"pivot/tui/internal/route"
)

// The methods in this file let a test drive a shell without a terminal.

// Top returns the screen on top, and the route that opened it.
func (s *Shell) Top() (Screen, route.Route) { return s.top().screen, s.top().route }

// Lines returns the last frame, before it was clipped to the terminal and coloured.
func (s *Shell) Lines() []rich.Line { return s.lines }

// Flush waits for the autosaves so far to reach the disk.
func (s *Shell) Flush() { s.writer.Flush() }

// IsWorking reports whether any job other than a timer is running, input is queued,
// or a page is being drawn.
func (s *Shell) IsWorking() bool {
	for _, job := range s.jobs.running {
		if job.kind != timer {
			return true
		}
	}
	return len(s.queued) > 0 || s.awaitsDrawing
}

// SetDrawingWait sets how long Update waits for a Detacher's page. With a long
// wait, every frame is up to date however slow the machine is.
func (s *Shell) SetDrawingWait(d time.Duration) { s.drawingWait = d }

// HasQuit reports whether the program has been told to end.
func (s *Shell) HasQuit() bool { return s.quitting }

// IsDrawing reports whether the last frame has an old page, because the new one is not ready.
func (s *Shell) IsDrawing() bool { return s.top().drawing != nil }

// DeferEveryJob keeps Update from finishing a quick blocking job itself, so that a
// test can stop any job.
func (s *Shell) DeferEveryJob() { s.jobs.deferAll = true }
