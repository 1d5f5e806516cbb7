package plot

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Limits on the detail of a chart.
const (
	fewestPivots = 4   // on its axis, so that the first pivot does not span it
	mostMarked   = 16  // pivots that still get a mark each
	mostSamples  = 200 // in a curve; more could not be told apart
)

// A band is the strip of a chart that one phase has to itself. The phases have
// different objectives, and so cannot share a scale.
type band struct {
	samples     []Sample
	bottom, top float64 // in the unit square
	low, high   float64 // the values there
}

// A chart is the objective against the pivots.
type chart struct {
	Figure
	scene Scene
	span  int // the pivots across it
}

// progress pictures a problem of any size.
func progress(s Scene) Figure {
	c := chart{scene: s, span: fewestPivots}
	c.Axes = &Axes{X: Axis{Name: rich.Plain("pivots")}, Y: Axis{Name: s.ObjectiveName()}}
	if len(s.Samples) == 0 {
		c.Description = rich.Format("A chart of {} against the pivots, with no dictionary yet.", s.ObjectiveName())
		return c.Figure
	}
	last := s.Samples[len(s.Samples)-1]
	c.span = max(c.span, last.Pivots)
	split := slices.IndexFunc(s.Samples, func(x Sample) bool { return x.Phase == last.Phase })
	now := bandOf(s.Samples[split:], 0, 1)
	if split > 0 {
		now.top = 0.55
	}
	c.addBand(now, split > 0 || last.Phase == 1)
	if split > 0 {
		c.Segments = append(c.Segments, Segment{From: Point{0, 0.66}, To: Point{1, 0.66}, Stroke: Dotted, Role: themes.Border})
		c.addBand(bandOf(s.Samples[:split], 0.77, 1), true)
	}
	c.Marks = append(c.Marks, Mark{c.at(now, last), Present, themes.Path})
	c.Axes.Y.Ticks[0].Role = themes.Plain
	c.addPivotTicks(last.Pivots, now.samples[0].Pivots)
	c.Description = rich.Format("A chart of {} against the pivots. It has gone from {} to {} in {}.",
		s.ObjectiveName(), c.number(now.samples[0].Value), c.number(last.Value), rich.Count(last.Pivots-now.samples[0].Pivots, "pivot"))
	return c.Figure
}

func bandOf(samples []Sample, bottom, top float64) band {
	b := band{samples, bottom, top, math.Inf(+1), math.Inf(-1)}
	for _, x := range samples {
		b.low, b.high = min(b.low, tame(x.Value)), max(b.high, tame(x.Value))
	}
	// Phase I is heading for zero, so show how far it has to go.
	if samples[0].Phase == 1 {
		b.low, b.high = min(b.low, 0), max(b.high, 0)
	}
	return b
}

// tame brings a value that has overflowed back to where differences are finite.
func tame(value float64) float64 { return min(max(value, -math.MaxFloat64/2), math.MaxFloat64/2) }

func (b band) height(value float64) float64 {
	share := 0.5
	if b.high > b.low {
		share = (tame(value) - b.low) / (b.high - b.low)
	}
	return b.bottom + share*(b.top-b.bottom)
}

func (c *chart) across(pivots int) float64 { return float64(pivots) / float64(c.span) }
func (c *chart) at(b band, x Sample) Point { return Point{c.across(x.Pivots), b.height(x.Value)} }

// addBand draws one phase's curve and its scale.
func (c *chart) addBand(b band, named bool) {
	last, stride := len(b.samples)-1, len(b.samples)/mostSamples+1
	values := []float64{b.samples[last].Value, b.samples[0].Value}
	if b.samples[0].Phase == 1 {
		values = append(values, 0)
	}
	for i := 0; i <= last; i += stride {
		from, to := c.at(b, b.samples[i]), c.at(b, b.samples[min(i+stride, last)])
		if from != to {
			c.Segments = append(c.Segments, Segment{From: from, To: to, Bold: true, Role: themes.Path})
		}
		if c.span <= mostMarked {
			c.Marks = append(c.Marks, Mark{from, Visited, themes.Path})
			values = append(values, b.samples[i].Value)
		}
	}
	for i, value := range values {
		if !slices.Contains(values[:i], value) {
			c.Axes.Y.Ticks = append(c.Axes.Y.Ticks, Tick{b.height(value), c.number(value), themes.Muted})
		}
	}
	if named {
		name := "Phase " + strings.Repeat("I", int(b.samples[0].Phase))
		c.Labels = append(c.Labels, Label{
			Text: rich.Plain(name), At: Point{1, b.top}, Anchor: Left, Role: themes.Muted,
			Else: []Point{{0.5, b.top}, {1, (b.bottom + b.top) / 2}, {1, b.bottom}, {0, b.top}, {0, (b.bottom + b.top) / 2}},
		})
	}
}

// addPivotTicks marks the present pivot, the start of its phase, and round numbers.
func (c *chart) addPivotTicks(present, start int) {
	counts := []int{present, start, 0}
	step := int(roundDown(engine.Int(int64(c.span / fewestPivots))).Float64())
	for n := step; n <= c.span; n += step {
		counts = append(counts, n)
	}
	for i, n := range counts {
		if !slices.Contains(counts[:i], n) {
			c.Axes.X.Ticks = append(c.Axes.X.Ticks, Tick{c.across(n), c.scene.Number(engine.Int(int64(n))), themes.Muted})
		}
	}
	c.Axes.X.Ticks[0].Role = themes.Plain
}

// number writes a sample's value: as a short fraction if it is the float of
// one, and otherwise rounded and marked so.
func (c *chart) number(value float64) rich.Text {
	const largestDenominator = 99
	for den := int64(1); den <= largestDenominator && math.Abs(value) < 1e6; den++ {
		if x := engine.Frac(int64(math.Round(value*float64(den))), den); x.Float64() == value {
			if text := c.scene.Number(x); x.IsInt() || isShort(text) {
				return text
			}
		}
	}
	text := strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e−", "-", "−", "+Inf", "∞", "Inf", "∞").
		Replace(strconv.FormatFloat(value, 'g', 3, 64))
	if size := math.Abs(value); size >= 100 && size < 1e6 {
		text = c.scene.Number(engine.Int(int64(math.Round(value))))[0].Text
	}
	return rich.Text{{Kind: rich.Number, Text: "≈" + text}}
}
