package export

import (
	"math"
	"slices"
	"strconv"

	"pivot/themes"
	"pivot/tui/internal/plot"
	"pivot/tui/internal/rich"
)

// The measures of a sketch, in points.
const (
	plotWidth, plotHeight = 250.0, 200.0
	letterWidth           = 5.4 // a generous guess, since the font is the reader's
	letterHeight          = 11.0
	labelGap              = 4.0
	markRadius            = 3.2
)

// A sketch is a figure laid out in points, with Y upward. Axes and arrowheads
// have become plain shapes and every label has a place, so that SVG and TikZ
// draw the same picture.
type sketch struct {
	bounds   box
	areas    []plot.Polygon
	segments []plot.Segment
	heads    []plot.Polygon
	marks    []plot.Mark
	labels   []label
}

// A label is a text in a box. It keeps to the side of the box that is nearest
// to what it names.
type label struct {
	text rich.Text
	role themes.Role
	box  box
	side plot.Side
}

type box struct{ left, bottom, right, top float64 }

func (b box) meets(c box) bool {
	return b.left < c.right && c.left < b.right && b.bottom < c.top && c.bottom < b.top
}

func (b box) holding(c box) box {
	return box{min(b.left, c.left), min(b.bottom, c.bottom), max(b.right, c.right), max(b.top, c.top)}
}

func around(p plot.Point, r float64) box { return box{p.X - r, p.Y - r, p.X + r, p.Y + r} }

func sketchOf(f plot.Figure) *sketch {
	width, height := plotWidth, plotHeight
	if f.Aspect > 0 {
		width, height = min(width, height*f.Aspect*1.2), min(height, width/f.Aspect*1.2)
	}
	scaled := func(p plot.Point) plot.Point { return plot.Point{X: p.X * width, Y: p.Y * height} }
	// The margins are fixed, so that the picture stays put from step to step.
	s := &sketch{bounds: box{-36, -22, width + 30, height + 26}}
	for _, p := range f.Polygons {
		area := plot.Polygon{Role: p.Role}
		for _, c := range p.Corners {
			area.Corners = append(area.Corners, scaled(c))
		}
		s.areas = append(s.areas, area)
	}
	if f.Axes != nil {
		s.addAxis(f.Axes.X, plot.Point{X: 1}, width, plot.Right, plot.Below)
		s.addAxis(f.Axes.Y, plot.Point{Y: 1}, height, plot.Above, plot.Left)
	}
	for _, line := range f.Segments {
		line.From, line.To = scaled(line.From), scaled(line.To)
		s.addSegment(line)
	}
	for _, m := range f.Marks {
		m.At = scaled(m.At)
		s.marks = append(s.marks, m)
	}
	for _, l := range f.Labels {
		places := l.Points()
		for i, p := range places {
			places[i] = scaled(p)
		}
		s.place(l, places)
	}
	for _, l := range s.labels {
		s.bounds = s.bounds.holding(l.box)
	}
	return s
}

func moved(p, direction plot.Point, length float64) plot.Point {
	return plot.Point{X: p.X + direction.X*length, Y: p.Y + direction.Y*length}
}

func (s *sketch) addAxis(a plot.Axis, along plot.Point, length float64, end, outside plot.Side) {
	tip := moved(plot.Point{}, along, length+8)
	s.addSegment(plot.Segment{To: tip, Arrow: true, Role: themes.Muted})
	name := labelAt(a.Name, themes.Plain, tip, end)
	if end == plot.Right && name.box.right > s.bounds.right {
		name = labelAt(a.Name, themes.Plain, plot.Point{X: tip.X + labelGap, Y: -2.2 * letterHeight}, plot.Left)
	}
	s.labels = append(s.labels, name)
	for _, t := range a.Ticks {
		at := moved(plot.Point{}, along, t.At*length)
		foot := moved(at, plot.Point{X: along.Y, Y: along.X}, -3)
		if l := labelAt(t.Text, t.Role, foot, outside); !s.isTaken(l.box) {
			s.labels = append(s.labels, l)
			s.addSegment(plot.Segment{From: at, To: foot, Role: themes.Muted})
		}
	}
}

func (s *sketch) addSegment(line plot.Segment) {
	dx, dy := line.To.X-line.From.X, line.To.Y-line.From.Y
	if length := math.Hypot(dx, dy); line.Arrow && length > 0 {
		size, along := 5.0, plot.Point{X: dx / length, Y: dy / length}
		if line.Bold {
			size = 9
		}
		tip, across := line.To, plot.Point{X: -along.Y, Y: along.X}
		line.To = moved(tip, along, -size)
		s.heads = append(s.heads, plot.Polygon{Role: line.Role, Corners: []plot.Point{tip, moved(line.To, across, size*0.4), moved(line.To, across, -size*0.4)}})
	}
	s.segments = append(s.segments, line)
}

func labelAt(text rich.Text, role themes.Role, p plot.Point, side plot.Side) label {
	const longest = 24 // letters; a longer name would cover the picture
	line := text.Line(themes.Unicode)
	if line.Width() > longest {
		line = line.Clipped(longest, themes.Unicode)
		text = rich.Plain(line.String())
	}
	w, h := float64(line.Width())*letterWidth/2+1, letterHeight/2
	switch side {
	case plot.Right:
		p.X += w + labelGap
	case plot.Left:
		p.X -= w + labelGap
	case plot.Above:
		p.Y += h + labelGap
	case plot.Below:
		p.Y -= h + labelGap
	}
	return label{text, role, box{p.X - w, p.Y - h, p.X + w, p.Y + h}, side}
}

// at returns the middle of the edge to which the label keeps, or else its centre.
func (l label) at() plot.Point {
	p := plot.Point{X: (l.box.left + l.box.right) / 2, Y: (l.box.bottom + l.box.top) / 2}
	switch l.side {
	case plot.Right:
		p.X = l.box.left
	case plot.Left:
		p.X = l.box.right
	}
	return p
}

func (s *sketch) isTaken(b box) bool {
	return slices.ContainsFunc(s.labels, func(l label) bool { return l.box.meets(b) })
}

// place sets a label where it crosses the fewest lines, if it has room at all.
func (s *sketch) place(l plot.Label, places []plot.Point) {
	const costOfSide, costOfLine = 4, 12 // against 1 for each better place passed over
	var best label
	least := math.MaxInt
	for rank, p := range places {
		for side := plot.Right; side <= plot.Below; side++ {
			tried := labelAt(l.Text, l.Role, p, side)
			cost := rank + costOfLine*s.crossings(tried.box)
			if side != l.Side {
				cost += costOfSide
			}
			if s.bounds.holding(tried.box) != s.bounds {
				cost += costOfLine
			}
			if cost < least && !s.isTaken(tried.box) {
				best, least = tried, cost
			}
		}
	}
	if best.text != nil {
		s.labels = append(s.labels, best)
	}
}

// crossings counts the lines and marks that a box covers.
func (s *sketch) crossings(b box) (count int) {
	for _, line := range s.segments {
		from, to := line.From, line.To
		// A line that spans the box misses it only if all four corners lie on one side.
		side := func(x, y float64) float64 { return (to.X-from.X)*(y-from.Y) - (to.Y-from.Y)*(x-from.X) }
		sides := []float64{side(b.left, b.bottom), side(b.left, b.top), side(b.right, b.bottom), side(b.right, b.top)}
		if around(from, 0.5).holding(around(to, 0.5)).meets(b) && slices.Min(sides) < 0 && slices.Max(sides) > 0 {
			count++
		}
	}
	for _, m := range s.marks {
		if around(m.At, markRadius).meets(b) {
			count++
		}
	}
	return count
}

func diamond(p plot.Point) []plot.Point {
	const r = markRadius * 1.4
	return []plot.Point{{X: p.X + r, Y: p.Y}, {X: p.X, Y: p.Y + r}, {X: p.X - r, Y: p.Y}, {X: p.X, Y: p.Y - r}}
}

// points writes a length, to a tenth of a point.
func points(x float64) string { return strconv.FormatFloat(math.Round(x*10)/10, 'f', -1, 64) }
