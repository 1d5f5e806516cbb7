package tui

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/plot"
	"pivot/tui/internal/rich"
)

// The room that the picture asks for.
const (
	leastPicture, mostPicture = 30, 76
	wideWindow                = 98 // from here on, it shows without being asked
	leastPictureHeight        = 10
	captionLines              = 2
)

// pictureHeight makes the picture about square, a cell being twice as high as wide.
func pictureHeight(width, height int) int { return min(width/2, height-captionLines, 30) }

// A picture is the state of the plot beside the board.
type picture struct {
	atlas      *plot.Plotter // made when it is first shown
	wanted     *bool         // nil until the user says
	shown      bool
	yaw, pitch int
}

func (t *tutorScreen) atlas() *plot.Plotter {
	if t.picture.atlas == nil {
		t.picture.atlas = plot.New(t.plan.First)
	}
	return t.picture.atlas
}

// isOutside reports whether a forced pivot has left a region that can be drawn.
func (t *tutorScreen) isOutside() bool {
	return t.step.Status() == engine.Broken && t.atlas().Kind() != plot.ObjectiveChart
}

func (t *tutorScreen) turn(yaw, pitch int) {
	if t.atlas().Kind() != plot.Polyhedron {
		t.remark = rich.Plain("Only a picture in three variables can be turned.")
		return
	}
	p := &t.picture
	p.wanted, p.yaw, p.pitch = new(true), p.yaw+yaw, max(min(p.pitch+pitch, 4), -6)
}

// plotScene gathers the run so far.
func (t *tutorScreen) plotScene() plot.Scene {
	const longestPath, mostSamples = 64, 512
	s := plot.Scene{Formatter: t.formatter(), Edge: t.cursor.Enter, Yaw: t.picture.yaw, Pitch: t.picture.pitch}
	place, charted := t.history.Position(), t.atlas().Kind() == plot.ObjectiveChart
	stride := place/mostSamples + 1
	for i := range place + 1 {
		switch mark := t.history.Mark(i); {
		case !mark.Kind.IsNumbered():
		case charted && mark.Kind == engine.Pivoted && i%stride != 0 && i < place:
		case charted:
			s.Samples = append(s.Samples, plot.Sample{Phase: mark.Phase, Pivots: mark.Pivots, Value: mark.Value})
		case i >= place-longestPath:
			s.Path = append(s.Path, t.history.At(i).Point())
		}
	}
	if t.step.Task() == engine.Proceed || t.isDualStep() {
		s.Edge = engine.None
	}
	return s
}

// plot draws the picture, with its caption under it.
func (t *tutorScreen) plot(w window, width, height int) []rich.Line {
	figure := t.atlas().Figure(t.plotScene())
	lines := figure.Draw(width, pictureHeight(width, height), w.glyphs)
	return append(lines, w.wrap(width, figure.Caption.As(themes.Muted))...)
}
