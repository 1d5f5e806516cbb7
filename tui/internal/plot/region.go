package plot

import (
	"slices"

	"pivot/engine"
)

// A region is an intersection of half-spaces, in two dimensions or three. It may
// be empty or unbounded.
type region struct {
	dimensions int
	halfSpaces []halfSpace
}

// feasibleRegion returns the points that satisfy p's bounds and constraints.
func feasibleRegion(p *engine.Problem) region {
	r := region{dimensions: len(p.Variables)}
	for j, v := range p.Variables {
		r.halfSpaces = append(r.halfSpaces, halfSpacesOf(unit(j), v.Interval, fromBound)...)
	}
	for i, c := range p.Constraints {
		r.halfSpaces = append(r.halfSpaces, halfSpacesOf(gradient(c.Terms), c.Interval, i)...)
	}
	return r
}

// intersect returns the intersection of r with more half-spaces.
func (r region) intersect(more ...halfSpace) region {
	r.halfSpaces = slices.Concat(r.halfSpaces, more)
	return r
}

// boundsOnly returns the region that the variables' bounds define, without the constraints.
func (r region) boundsOnly() region {
	r.halfSpaces = slices.DeleteFunc(slices.Clone(r.halfSpaces), func(h halfSpace) bool { return h.source != fromBound })
	return r
}

func (r region) contains(p vector) bool {
	return !slices.ContainsFunc(r.halfSpaces, func(h halfSpace) bool { return h.slack(p).Sign() < 0 })
}

// isUnboundedAlong reports whether a point of r can move any distance in
// direction d and stay in r, which is when normal · d ≤ 0 for every half-space.
func (r region) isUnboundedAlong(d vector) bool {
	return !slices.ContainsFunc(r.halfSpaces, func(h halfSpace) bool { return h.normal.dot(d).Sign() > 0 })
}

// countBinding returns how many constraints and bounds are binding at p.
func (r region) countBinding(p vector) int {
	count := 0
	for _, h := range r.halfSpaces {
		if !h.sharesBoundary && h.isBindingAt(p) {
			count++
		}
	}
	return count
}

// isFromEquation reports whether h is the first of the two half-spaces of an equation.
func (r region) isFromEquation(h halfSpace) bool {
	return slices.ContainsFunc(r.halfSpaces, func(other halfSpace) bool {
		return other.sharesBoundary && other.source == h.source && other.normal.negated().equal(h.normal)
	})
}

// An edge is a line, a ray or a segment on a region's boundary. Where a
// constraint touches the region only at a vertex, the segment is a single point.
type edge struct {
	line
	onFrame bool // it is where the frame cuts the region off, and not a true edge
}

// edges finds r's edges by brute force: it intersects each pair of boundaries, and
// clips the resulting line to r. An edge that lies on more than two boundaries is
// returned more than once.
func (r region) edges() []edge {
	var edges []edge
	for i, h := range r.halfSpaces {
		others := r.halfSpaces[:i]
		if r.dimensions == 2 {
			others = []halfSpace{basePlane} // each boundary gives a line by itself
		}
		for _, other := range others {
			whole, ok := boundaryIntersection(h, other)
			if !ok {
				continue
			}
			if inside, ok := whole.clip(r.halfSpaces); ok {
				edges = append(edges, edge{line: inside, onFrame: h.source == fromFrame})
			}
		}
	}
	return edges
}

// verticesOf returns the distinct endpoints of the edges. An edge that is a whole
// line contributes its point nearest to the origin, so that a frame around the
// result shows it too.
func verticesOf(edges []edge) []vector {
	var vertices []vector
	for _, e := range edges {
		points := e.endpoints()
		if len(points) == 0 {
			points = []vector{e.base}
		}
		vertices = appendUnique(vertices, points...)
	}
	return vertices
}

// A polytope is a bounded region, given by its vertices and edges, once each.
type polytope struct {
	vertices []vector
	edges    []polytopeEdge
}

// A polytopeEdge joins two different vertices.
type polytopeEdge struct {
	from, to int  // indexes of the vertices, with from < to
	onFrame  bool // as in edge
}

// clipTo returns the part of r that is inside a frame.
func (r region) clipTo(f frame) polytope {
	edges := r.intersect(f.halfSpaces()...).edges()
	p := polytope{vertices: verticesOf(edges)}
	for _, e := range edges {
		ends := e.endpoints() // there are two, since the frame is bounded
		i := slices.IndexFunc(p.vertices, ends[0].equal)
		j := slices.IndexFunc(p.vertices, ends[1].equal)
		from, to := min(i, j), max(i, j)

		// Of equal edges, keep the first. The frame's half-spaces come last, so a
		// true edge that lies in a side of the frame is not marked onFrame.
		isDuplicate := slices.ContainsFunc(p.edges, func(old polytopeEdge) bool { return old.from == from && old.to == to })
		if from != to && !isDuplicate {
			p.edges = append(p.edges, polytopeEdge{from: from, to: to, onFrame: e.onFrame})
		}
	}
	return p
}

func (p polytope) isEmpty() bool { return len(p.vertices) == 0 }

// isCutByFrame reports whether the region continues beyond the frame.
func (p polytope) isCutByFrame() bool {
	return slices.ContainsFunc(p.edges, func(e polytopeEdge) bool { return e.onFrame })
}
