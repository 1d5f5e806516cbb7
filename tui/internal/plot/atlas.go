package plot

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
)

// A Kind is a way to picture a run.
type Kind int

// The kinds of picture.
const (
	Plane          Kind = iota // the region of two variables
	Polyhedron                 // a wireframe of the region of three
	ObjectiveChart             // the objective against the pivots
)

// Limits that keep a picture legible and quick.
const (
	mostLines     = 60  // constraints of a Plane
	mostPlanes    = 20  // constraints of a Solid
	mostLookAhead = 100 // steps of the rule's own run
	mostConflicts = 6   // walls whose crossings the frame of an empty region holds
)

// A Sample is the objective at one dictionary.
type Sample struct {
	Phase  engine.Phase
	Pivots int
	Value  float64
}

// A Scene is a moment of a run.
type Scene struct {
	board.Formatter // at the present step, which may be a set-up step

	Path    [][]engine.Rat // the point of each dictionary so far, the present one last
	Samples []Sample       // the same for the objective; only Progress needs them

	Edge       engine.Var // the non-basic variable under the cursor, or engine.None
	Yaw, Pitch int        // turns of 15° from the first view of a Solid
}

// An Plotter holds what the pictures of one run have in common, so that the frame
// stays put from step to step. It does not change once it is made.
type Plotter struct {
	kind    Kind
	problem *engine.Problem
	region  region

	landmarks []vector   // what the frame holds: the origin, the vertices, the rule's path
	escapes   []vector   // directions in which the region goes on without end
	room      engine.Rat // how far the frame follows them
	conflict  []wall     // walls that leave no point between them

	frame frame
	shape shape
}

// New surveys the run that starts at first.
func New(first engine.Step) *Plotter {
	p := first.Standard().Problem
	a := &Plotter{problem: p, room: engine.Frac(1, 2)}
	switch n, m := len(p.Variables), len(p.Constraints); {
	case n == 2 && m <= mostLines:
		a.kind = Plane
	case n == 3 && m <= mostPlanes:
		a.kind = Polyhedron
	default:
		return &Plotter{kind: ObjectiveChart}
	}
	a.region = regionOf(p)
	a.survey()
	last := a.follow(first)
	if last.Status() == engine.Unbounded {
		a.escapes, a.room = append(a.escapes, vectorOf(last.Proof().Ray)), engine.Frac(3, 2)
	}
	a.fit()
	if a.shape.isEmpty() {
		a.surveyConflict(last)
		a.fit()
	}
	return a
}

// Kind returns the kind of picture that suits the problem.
func (a *Plotter) Kind() Kind { return a.kind }

// Figure pictures a scene.
func (a *Plotter) Figure(s Scene) Figure {
	if a.kind == ObjectiveChart {
		return progress(s)
	}
	v := a.view(s)
	var f Figure
	if a.kind == Plane {
		f = v.plane()
	} else {
		f = v.solid()
	}
	f.Caption, f.Description = v.caption(), v.description()
	return f
}

// survey finds the region's vertices, and the edges that have no end.
func (a *Plotter) survey() {
	edges := a.region.edges()
	a.landmarks = including([]vector{{}}, corners(edges)...)
	for _, e := range edges {
		if !e.Upper.Finite {
			a.escapes = append(a.escapes, e.direction)
		}
		if !e.Lower.Finite {
			a.escapes = append(a.escapes, e.direction.negated())
		}
	}
	// A slab between parallel planes has faces but no edges.
	for _, w := range a.region.walls {
		if len(edges) == 0 && a.region.contains(w.foot()) {
			a.landmarks = including(a.landmarks, w.foot())
		}
	}
}

// follow notes the points of the rule's own run, and returns the last step seen.
func (a *Plotter) follow(step engine.Step) engine.Step {
	for range mostLookAhead {
		if !step.Kind().IsSetUp() {
			a.landmarks = including(a.landmarks, vectorOf(step.Point()))
		}
		next, ok := step.Next()
		if !ok {
			break
		}
		step = next
	}
	return step
}

// surveyConflict finds the walls that the proof of infeasibility adds up, and
// the points where they cross the bounds and one another.
func (a *Plotter) surveyConflict(last engine.Step) {
	weights := last.Proof().Farkas
	for _, w := range a.region.walls {
		if w.source >= 0 && (weights == nil || a.isWeighed(w, weights[w.source])) {
			a.conflict = append(a.conflict, w)
		}
	}
	shown := a.conflict[:min(len(a.conflict), mostConflicts)]
	for i, w := range shown {
		own := a.region.bounds().within(w)
		points := corners(own.edges())
		if !slices.ContainsFunc(points, w.touches) {
			// The wall misses the bounds altogether, so show where it cuts the axes.
			points = append(points, intercepts(w)...)
		}
		for _, other := range shown[:i] {
			points = append(points, corners(own.within(other).edges())...)
		}
		a.landmarks = including(a.landmarks, points...)
	}
	// Leave room to see that the walls go on and never meet.
	a.escapes = []vector{unit(0), unit(1), unit(2)}
}

// isWeighed reports whether w is the side of its constraint that a weight takes:
// the upper for a positive weight, and the lower for a negative one.
func (a *Plotter) isWeighed(w wall, weight engine.Rat) bool {
	isUpper := w.normal.equal(gradient(a.problem.Constraints[w.source].Terms))
	return !weight.IsZero() && isUpper == (weight.Sign() > 0)
}

func intercepts(w wall) []vector {
	var points []vector
	for i, a := range w.normal {
		if !a.IsZero() {
			points = append(points, unit(i).times(w.side.Quo(a)))
		}
	}
	return points
}

// fit sets the frame around the landmarks.
func (a *Plotter) fit() {
	a.frame = frameAround(a.problem, a.landmarks, a.escapes, a.room)
	a.shape = a.region.shapeIn(a.frame)
}

// holding returns a, or a copy with a larger frame if any of the points needs one.
func (a *Plotter) holding(points []vector) *Plotter {
	strays := slices.DeleteFunc(slices.Clone(points), a.frame.hasRoomAt)
	if len(strays) == 0 {
		return a
	}
	grown := *a
	grown.landmarks = including(slices.Clone(a.landmarks), strays...)
	grown.fit()
	return &grown
}
