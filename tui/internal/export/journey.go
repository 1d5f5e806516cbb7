package export

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/plot"
)

// Limits that keep a long run's memory flat, and its page small enough to open.
const (
	longestPath  = 64  // points
	mostSamples  = 256 // of the objective
	mostPictured = 100 // dictionaries with a picture of their own
)

// An illustrator is a sheet that can draw. A picture is the last part of its section.
type illustrator interface {
	picture(plot.Figure)

	// picturesSteps reports whether each step is to be drawn, or only the result.
	picturesSteps() bool
}

// A journey remembers enough of a run to picture it. Its zero value, which is
// for a sheet that cannot draw, does nothing.
type journey struct {
	sheet   illustrator
	style   board.Style
	atlas   *plot.Plotter
	path    [][]engine.Rat
	samples []plot.Sample
}

func (d Document) journeyOn(s sheet) *journey {
	drawing, ok := s.(illustrator)
	if !ok {
		return &journey{}
	}
	style := d.Plan.Style()
	style.OnScreen = true // a picture has no room for a long number
	return &journey{sheet: drawing, style: style, atlas: plot.New(d.Plan.First)}
}

// reach notes the next step of the run.
func (j *journey) reach(step engine.Step) {
	switch {
	case j.sheet == nil || !step.Kind().IsNumbered():
	case j.atlas.Kind() == plot.ObjectiveChart:
		j.sample(plot.Sample{Phase: step.Phase(), Pivots: step.Pivots(), Value: step.Dictionary().Objective().Float64()})
	default:
		j.path = append(j.path[max(len(j.path)-longestPath, 0):], step.Point())
	}
}

// sample keeps each phase's two ends, and ever fewer of the samples between.
func (j *journey) sample(x plot.Sample) {
	if j.samples = append(j.samples, x); len(j.samples) <= mostSamples {
		return
	}
	all := slices.Clone(j.samples)
	stride := x.Pivots/(mostSamples/2) + 1
	j.samples = j.samples[:0]
	for i, s := range all {
		isEnd := i == 0 || i == len(all)-1 || all[i-1].Phase != all[i+1].Phase
		if isEnd || s.Pivots/stride != all[i-1].Pivots/stride {
			j.samples = append(j.samples, s)
		}
	}
}

// pictureStep draws a step and the edge that the next move takes, if the sheet wants it.
func (j *journey) pictureStep(step engine.Step, next engine.Move) {
	if j.sheet != nil && j.sheet.picturesSteps() && step.Number() < mostPictured {
		if step.Task() == engine.Proceed {
			next.Enter = engine.None
		}
		j.picture(step, next.Enter)
	}
}

// picture draws the run as far as a step.
func (j *journey) picture(step engine.Step, edge engine.Var) {
	if j.sheet == nil || j.atlas.Kind() == plot.ObjectiveChart && len(j.samples) == 0 {
		return
	}
	j.sheet.picture(j.atlas.Figure(plot.Scene{Formatter: j.style.At(step), Path: j.path, Samples: j.samples, Edge: edge}))
}
