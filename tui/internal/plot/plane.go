package plot

import (
	"cmp"
	"math"
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// plane pictures a problem of two variables.
func (v view) plane() Figure {
	f := Figure{Axes: &Axes{v.axis(0), v.axis(1)}}
	for i := range 2 {
		if s, ok := v.trace(wall{normal: unit(i)}); ok && v.frame.low[i].Sign() < 0 {
			s.Stroke, s.Role = Dotted, themes.Border
			f.Segments = append(f.Segments, s)
		}
	}
	notes := v.addWalls(&f)
	v.addRegion(&f)
	if level, ok := v.levelLine(); ok {
		f.Segments = append(f.Segments, level.line)
		notes = slices.Insert(notes, 0, level)
	}
	for _, n := range notes {
		f.Labels = append(f.Labels, n.label(f.Segments))
	}
	v.addTrail(&f, v.flat)
	return f
}

func (v view) flat(p vector) Point {
	place := v.frame.place(p)
	return Point{place[0], place[1]}
}

// outward returns the direction in which a point would leave by a wall.
func (v view) outward(w wall) Point {
	normal := v.frame.outward(w)
	return Point{normal[0], normal[1]}
}

// trace returns the stretch of a wall that crosses the frame, if any does.
func (v view) trace(w wall) (Segment, bool) {
	l, ok := w.meet(floor)
	if ok {
		l, ok = l.clipped(v.frame.walls())
	}
	if !ok || l.Relation() == engine.Equal {
		return Segment{}, false
	}
	ends := l.ends()
	return Segment{From: v.flat(ends[0]), To: v.flat(ends[1])}, true
}

// addWalls draws the constraints and the bounds, and returns their names.
func (v view) addWalls(f *Figure) []note {
	var notes []note
	degenerate := v.isDegenerate()
	for _, w := range v.region.walls {
		s, ok := v.trace(w)
		if !ok || w.twin {
			continue
		}
		switch {
		case degenerate && w.touches(v.here()):
			s.Role = themes.Degenerate
		case slices.ContainsFunc(v.conflict, func(c wall) bool { return c.source == w.source }):
			s.Role = themes.Bad
		case w.source == ofBound && w.side.IsZero() && v.frame.low.dot(w.normal).IsZero():
			continue // it is one of the figure's own axes
		default:
			s.Role = themes.Muted
		}
		f.Segments = append(f.Segments, s)
		if w.source != ofBound {
			notes = append(notes, note{board.Label(v.problem.Constraints[w.source], w.source), s, v.outward(w)})
		}
		if v.shape.isEmpty() && !v.isEquation(w) {
			f.Segments = append(f.Segments, allowedSide(s, v.outward(w))...)
		}
	}
	return notes
}

func (v view) isEquation(w wall) bool {
	return slices.ContainsFunc(v.region.walls, func(other wall) bool {
		return other.twin && other.source == w.source && other.normal.negated().equal(w.normal)
	})
}

// allowedSide returns short arrows from a wall toward the points that it allows.
func allowedSide(s Segment, outward Point) []Segment {
	const length = 0.06
	var arrows []Segment
	for _, t := range []float64{0.2, 0.5, 0.8} {
		from, step := s.along(t), length/outward.length()
		to := Point{from.X - step*outward.X, from.Y - step*outward.Y}
		if to == (Point{clamp(to.X), clamp(to.Y)}) {
			arrows = append(arrows, Segment{From: from, To: to, Arrow: true, Role: s.Role})
		}
	}
	return arrows
}

// addRegion shades the region, which may be no more than a segment or a point.
func (v view) addRegion(f *Figure) {
	var points []Point
	var centre Point
	for _, c := range v.shape.corners {
		p, n := v.flat(c), float64(len(v.shape.corners))
		points, centre = append(points, p), Point{centre.X + p.X/n, centre.Y + p.Y/n}
	}
	switch len(points) {
	case 0:
	case 1, 2:
		f.Segments = append(f.Segments, Segment{From: points[0], To: points[len(points)-1], Bold: true, Role: themes.Region})
	default:
		angle := func(p Point) float64 { return math.Atan2(p.Y-centre.Y, p.X-centre.X) }
		slices.SortFunc(points, func(p, q Point) int { return cmp.Compare(angle(p), angle(q)) })
		f.Polygons = append(f.Polygons, Polygon{points, themes.Region})
	}
}

// levelLine returns the points at which the problem's objective is what it is here.
func (v view) levelLine() (note, bool) {
	if !v.hasPoint() || v.shape.isEmpty() {
		return note{}, false
	}
	o, here := v.problem.Objective, v.here()
	better := gradient(o.Terms).times(engine.Int(int64(v.problem.Sense.Sign())))
	level := wall{normal: better, side: better.dot(here)}
	s, ok := v.trace(level)
	s.Stroke, s.Role = Dashed, themes.Objective
	return note{rich.Format("{} = {}", v.scene.OriginalObjectiveName(), v.scene.Number(o.Value(here[:]))), s, v.outward(level)}, ok
}

// A note is the name of a line, to stand on one side of it.
type note struct {
	text rich.Text
	line Segment
	side Point
}

// label sets n where its line is furthest from all the others, so that it
// cannot be taken for the name of another.
func (n note) label(lines []Segment) Label {
	const places = 12
	type place struct {
		at    Point
		clear float64
	}
	var ranked []place
	for i := 1; i < places; i++ {
		at := n.line.along(float64(i) / places)
		p := place{at, 2 * min(at.X, at.Y, 1-at.X, 1-at.Y)}
		for _, other := range lines {
			if other != n.line {
				p.clear = min(p.clear, other.distance(at))
			}
		}
		ranked = append(ranked, p)
	}
	// Rounding keeps a tie a tie on every processor.
	slices.SortStableFunc(ranked, func(p, q place) int { return cmp.Compare(nearest(1e6*q.clear), nearest(1e6*p.clear)) })
	l := Label{Text: n.text, At: ranked[0].at, Anchor: anchorToward(n.side), Role: n.line.Role}
	for _, p := range ranked[1:] {
		l.Else = append(l.Else, p.at)
	}
	return l
}
