package plot

import "pivot/engine"

// A halfSpace is the set of points x with normal · x ≤ rhs. Its boundary is the
// plane normal · x = rhs, which in a problem with two variables is drawn as a line.
type halfSpace struct {
	normal vector
	rhs    engine.Rat
	source int // the index of the constraint that it comes from, or fromBound or fromFrame

	// An equation becomes two half-spaces with the same boundary. The second has
	// sharesBoundary set, so that the boundary is drawn and counted once.
	sharesBoundary bool
}

// The sources of a half-space that does not come from a constraint.
const (
	fromBound = -1 // a bound on a variable
	fromFrame = -2 // a side of the frame
)

// basePlane has the boundary x₃ = 0, in which a problem with two variables lies.
var basePlane = halfSpace{normal: unit(2), source: fromBound}

// halfSpacesOf converts lower ≤ normal · x ≤ upper to a half-space for each
// finite side.
func halfSpacesOf(normal vector, sides engine.Interval, source int) []halfSpace {
	var halfSpaces []halfSpace
	if sides.Upper.Finite {
		halfSpaces = append(halfSpaces, halfSpace{normal: normal, rhs: sides.Upper.Value, source: source})
	}
	if sides.Lower.Finite {
		halfSpaces = append(halfSpaces, halfSpace{
			normal:         normal.negated(),
			rhs:            sides.Lower.Value.Neg(),
			source:         source,
			sharesBoundary: sides.Relation() == engine.Equal,
		})
	}
	return halfSpaces
}

func (h halfSpace) isConstraint() bool { return h.source >= 0 }

// slack returns rhs − normal · p, which is negative if p is outside h.
func (h halfSpace) slack(p vector) engine.Rat { return h.rhs.Sub(h.normal.dot(p)) }

// isBindingAt reports whether p lies on h's boundary. A constraint with no terms
// has no boundary.
func (h halfSpace) isBindingAt(p vector) bool { return !h.normal.isZero() && h.slack(p).IsZero() }

// nearestToOrigin returns the point of h's boundary that is nearest to the
// origin, or the origin itself if h has no boundary.
func (h halfSpace) nearestToOrigin() vector {
	if h.normal.isZero() {
		return origin
	}
	// x = normal · rhs / |normal|²
	return h.normal.times(h.rhs.Quo(h.normal.dot(h.normal)))
}

// intercepts returns the points at which h's boundary crosses the axes.
func (h halfSpace) intercepts() []vector {
	var points []vector
	for axis, coefficient := range h.normal {
		if !coefficient.IsZero() {
			points = append(points, onAxis(axis, h.rhs.Quo(coefficient)))
		}
	}
	return points
}

// boundaryIntersection returns the line in which the boundaries of two
// half-spaces meet, or false if they are parallel.
func boundaryIntersection(first, second halfSpace) (line, bool) {
	// The planes m · x = a and n · x = b meet in a line with direction d = m × n.
	// Its point nearest to the origin is
	//
	//	(a (n × d) + b (d × m)) / (d · d)
	m, a := first.normal, first.rhs
	n, b := second.normal, second.rhs
	d := m.cross(n)
	if d.isZero() {
		return line{}, false
	}
	numerator := n.cross(d).times(a).plus(d.cross(m).times(b))
	return line{base: numerator.times(engine.Int(1).Quo(d.dot(d))), direction: d}, true
}

// A line is the set of points base + t · direction, for t in an interval. It is a
// whole line, a ray or a segment, according to which ends of the interval are finite.
type line struct {
	base, direction vector
	engine.Interval
}

func (l line) at(t engine.Rat) vector { return l.base.plus(l.direction.times(t)) }

// endpoints returns l's finite ends: two, one or none.
func (l line) endpoints() []vector {
	var points []vector
	for _, t := range []engine.Bound{l.Lower, l.Upper} {
		if t.Finite {
			points = append(points, l.at(t.Value))
		}
	}
	return points
}

// clip returns the part of l that is inside all the half-spaces, or false if
// there is none. It is Cyrus–Beck clipping, which amounts to a minimum ratio test
// in each direction along the line.
func (l line) clip(halfSpaces []halfSpace) (line, bool) {
	for _, h := range halfSpaces {
		// The point base + t · direction is inside h when t · rate ≤ slack.
		rate := h.normal.dot(l.direction)
		slack := h.slack(l.base)
		if rate.IsZero() {
			// The line is parallel to the boundary: all of it is inside, or none.
			if slack.Sign() < 0 {
				return l, false
			}
			continue
		}
		t := slack.Quo(rate)
		switch {
		case rate.Sign() > 0 && (!l.Upper.Finite || t.Cmp(l.Upper.Value) < 0):
			l.Upper = engine.At(t)
		case rate.Sign() < 0 && (!l.Lower.Finite || t.Cmp(l.Lower.Value) > 0):
			l.Lower = engine.At(t)
		}
		if l.IsEmpty() {
			return l, false
		}
	}
	return l, true
}
