package plot

import "pivot/tui/internal/rich"

// caption says what is most worth noticing in the picture, if anything is.
func (v view) caption() rich.Text {
	switch {
	case v.shape.isEmpty():
		return rich.Plain("The region is empty.")
	case v.isOutside():
		return rich.Plain("The point is outside the region.")
	case v.ahead != nil && v.ahead.endless && v.region.isOpenToward(v.ahead.direction):
		return rich.Plain("The ray never leaves the region.")
	case v.isDegenerate():
		walls := map[Kind]string{Plane: "line", Polyhedron: "plane"}[v.kind]
		return rich.Format("{} meet at this vertex, where {} would do.",
			rich.Count(v.region.meeting(v.here()), walls), rich.Int(v.region.dimensions))
	case len(v.shape.corners) <= 2:
		return rich.Format("The region {}.", v.extent())
	}
	return nil
}

// extent says what sort of set the region is.
func (v view) extent() rich.Text {
	switch n := len(v.shape.corners); {
	case n == 0:
		return rich.Plain("is empty")
	case n == 1:
		return rich.Plain("is a single point")
	case n == 2:
		return rich.Plain("lies on one line")
	case v.shape.isCut():
		return rich.Plain("is unbounded")
	default:
		return rich.Format("has {} vertices", rich.Int(n))
	}
}

// description puts the picture in words.
func (v view) description() rich.Text {
	var names []rich.Text
	for _, variable := range v.problem.Variables {
		names = append(names, rich.Var(variable.Name))
	}
	region := rich.Format("The region of {} {}.", rich.List(names...), v.extent())
	if !v.hasPoint() {
		return region
	}
	point := rich.Format("The point is at {}", v.tuple(v.here()))
	if v.isOutside() {
		point = rich.Format("{}, outside the region", point)
	}
	if len(v.path) > 1 {
		point = rich.Format("{}, having come from {}", point, v.tuple(v.path[len(v.path)-2]))
	}
	if v.ahead != nil {
		point = rich.Format("{}; raising {} would {}", point, v.scene.Var(v.ahead.enter), v.outcome())
	}
	return rich.Format("{} {}.", region, point)
}

// outcome says what following the edge ahead would do to the point.
func (v view) outcome() rich.Text {
	switch {
	case v.ahead.endless:
		return rich.Format("move it without end in the direction {}", v.tuple(v.ahead.direction))
	case v.ahead.end.equal(v.here()):
		return rich.Plain("not move it")
	}
	return rich.Format("move it to {}", v.tuple(v.ahead.end))
}

func (v view) tuple(p vector) rich.Text {
	return v.scene.Tuple(v.scene.NumberList(p[:v.region.dimensions])...)
}
