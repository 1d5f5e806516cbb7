package plot

import "pivot/tui/internal/rich"

// caption returns a sentence on the most notable thing in the picture, or nil if
// nothing is notable.
func (g geometry) caption() rich.Text {
	switch {
	case g.visible.isEmpty():
		return rich.Plain("The region is empty.")
	case g.isInfeasible():
		return rich.Plain("The point is outside the region.")
	case g.preview != nil && g.preview.isRay && g.region.isUnboundedAlong(g.preview.direction):
		return rich.Plain("The ray never leaves the region.")
	case g.isDegenerate():
		boundary := "line"
		if g.kind == Polyhedron {
			boundary = "plane"
		}
		return rich.Format("{} meet at this vertex, where {} would do.",
			rich.Count(g.region.countBinding(g.current()), boundary), rich.Int(g.region.dimensions))
	case len(g.visible.vertices) <= 2:
		return rich.Format("The region {}.", g.describeRegion())
	}
	return nil
}

// description returns the picture in words: the region, the current basic
// solution, the one before it, and the highlighted edge.
func (g geometry) description() rich.Text {
	var names []rich.Text
	for _, variable := range g.problem.Variables {
		names = append(names, rich.Var(variable.Name))
	}
	aboutRegion := rich.Format("The region of {} {}.", rich.List(names...), g.describeRegion())
	if !g.hasSolution() {
		return aboutRegion
	}
	aboutPoint := rich.Format("The point is at {}", g.coordinates(g.current()))
	if g.isInfeasible() {
		aboutPoint = rich.Format("{}, outside the region", aboutPoint)
	}
	if len(g.path) > 1 {
		aboutPoint = rich.Format("{}, having come from {}", aboutPoint, g.coordinates(g.path[len(g.path)-2]))
	}
	if g.preview != nil {
		aboutPoint = rich.Format("{}; raising {} would {}", aboutPoint, g.scene.Var(g.preview.entering), g.describePreview())
	}
	return rich.Format("{} {}.", aboutRegion, aboutPoint)
}

// describeRegion completes the sentence "The region …".
func (g geometry) describeRegion() rich.Text {
	vertices := len(g.visible.vertices)
	switch {
	case vertices == 0:
		return rich.Plain("is empty")
	case vertices == 1:
		return rich.Plain("is a single point")
	case vertices == 2:
		return rich.Plain("lies on one line")
	case g.visible.isCutByFrame():
		return rich.Plain("is unbounded")
	}
	return rich.Format("has {} vertices", rich.Int(vertices))
}

// describePreview completes the sentence "Raising x would …".
func (g geometry) describePreview() rich.Text {
	switch {
	case g.preview.isRay:
		return rich.Format("move it without end in the direction {}", g.coordinates(g.preview.direction))
	case g.preview.end.equal(g.current()):
		return rich.Plain("not move it")
	}
	return rich.Format("move it to {}", g.coordinates(g.preview.end))
}

// coordinates formats p as (4, 2) or (4, 2, 0), according to the dimensions.
func (g geometry) coordinates(p vector) rich.Text {
	return g.scene.Tuple(g.scene.NumberList(p[:g.region.dimensions])...)
}
