package plot

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
)

// A view is a scene worked out in exact geometry.
type view struct {
	*Plotter
	scene Scene
	path  []vector // with no point twice running; empty during set-up
	ahead *ahead
}

// An ahead is where the point would go if a non-basic variable rose.
type ahead struct {
	enter     engine.Var
	direction vector
	end       vector // where the ratio test stops it, or else the frame does
	endless   bool
}

func (a *Plotter) view(s Scene) view {
	v := view{Plotter: a, scene: s}
	if s.Step.Kind().IsSetUp() {
		return v
	}
	for _, p := range s.Path {
		v.path = append(v.path, vectorOf(p))
	}
	v.path = slices.CompactFunc(append(v.path, vectorOf(s.Step.Point())), vector.equal)
	v.ahead = lookAhead(s, v.here())
	held := v.path
	if v.ahead != nil {
		held = append(slices.Clip(held), v.ahead.end)
	}
	v.Plotter = a.holding(held)
	if v.ahead != nil && v.ahead.endless {
		ray, _ := line{v.here(), v.ahead.direction, engine.NonNegative()}.clipped(v.frame.walls())
		v.ahead.end = ray.at(ray.Upper.Value)
	}
	return v
}

// lookAhead returns the edge to show, or nil if there is none. The ratio test
// says nothing about a dictionary that is infeasible or not in proper form.
func lookAhead(s Scene, here vector) *ahead {
	enter, d := s.Edge, s.Step.Dictionary()
	if s.Step.Kind() == engine.RayFound {
		enter = s.Step.Move().Enter
	}
	if enter == engine.None || !d.IsNonbasic(enter) || len(d.Negative()) > 0 || s.Step.Task() == engine.DriveOut {
		return nil
	}
	direction := vectorOf(s.Step.Edge(enter))
	if direction.isZero() {
		return nil
	}
	blocking := d.Blocking(enter)
	if len(blocking) == 0 {
		return &ahead{enter, direction, here, true}
	}
	distance, _ := d.Ratio(engine.Move{Enter: enter, Leave: blocking[0]})
	return &ahead{enter, direction, here.plus(direction.times(distance)), false}
}

func (v view) hasPoint() bool { return len(v.path) > 0 }
func (v view) here() vector   { return v.path[len(v.path)-1] }

func (v view) isOutside() bool { return v.hasPoint() && !v.region.contains(v.here()) }

// isDegenerate reports whether more walls meet at the point than it takes to fix it.
func (v view) isDegenerate() bool {
	return v.hasPoint() && !v.isOutside() && v.region.meeting(v.here()) > v.region.dimensions
}

// addTrail draws the path, the present point and the edge ahead.
func (v view) addTrail(f *Figure, project func(vector) Point) {
	if !v.hasPoint() {
		return
	}
	for i, p := range v.path[1:] {
		from := project(v.path[i])
		f.Segments = append(f.Segments, Segment{From: from, To: project(p), Bold: true, Role: themes.Path})
		f.Marks = append(f.Marks, Mark{from, Visited, themes.Path})
	}
	here := Mark{project(v.here()), Present, themes.Path}
	if v.isOutside() {
		here.Role = themes.Bad
	}
	if v.ahead != nil && !v.ahead.end.equal(v.here()) {
		end := project(v.ahead.end)
		f.Segments = append(f.Segments,
			Segment{From: here.At, To: end, Stroke: Dashed, Bold: true, Arrow: v.ahead.endless, Role: themes.Entering})
		if !v.ahead.endless {
			f.Marks = append(f.Marks, Mark{end, Target, themes.Entering})
		}
	}
	f.Marks = append(f.Marks, here)
}
