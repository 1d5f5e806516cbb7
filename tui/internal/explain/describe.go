package explain

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// stepTitles has the heading of each kind of step that has no number.
var stepTitles = map[engine.Kind]string{
	engine.Stated:           "The problem",
	engine.RowsAdded:        "Bounds and second sides",
	engine.Substituted:      "Non-negative variables",
	engine.Flipped:          "Rows turned round",
	engine.SlacksAdded:      "Equations",
	engine.ArtificialsAdded: "The Phase I problem",
	engine.Restored:         "Back to the real objective",
	engine.RayFound:         "No row leaves",
	engine.RowStuck:         "No column enters",
}

// Heading names the step: "Equations", or "Dictionary 2 (Phase I)".
func (e Explainer) Heading() rich.Text {
	if e.isBigM() && e.Step.Kind() == engine.ArtificialsAdded {
		return rich.Plain("The Big-M problem")
	}
	if title, ok := stepTitles[e.Step.Kind()]; ok {
		return rich.Plain(title)
	}
	name := rich.Plain(Capitalize(e.StepName(e.Step.Number())))
	if phase := e.PhaseName(); phase != "" {
		return say("{} ({})", name, rich.Plain(phase))
	}
	return name
}

// Describe says what the step did, and why. Before is the previous step, or nil at a run's first.
func (e Explainer) Describe(before *engine.Step) rich.Text {
	switch e.Step.Kind() {
	case engine.Stated:
		return e.describeProblem()
	case engine.RowsAdded:
		return e.describeAddedRows()
	case engine.Substituted:
		return e.describeSubstitutions()
	case engine.Flipped:
		return e.describeNegatedRows()
	case engine.SlacksAdded:
		return e.describeSlacks()
	case engine.ArtificialsAdded:
		return e.describeArtificials()
	case engine.Started:
		return e.describeStart(before)
	case engine.RowDropped:
		return e.describeRedundantRow()
	case engine.Restored:
		return e.describeRestoredObjective()
	case engine.RowStuck:
		return say("{} should leave, but no variable can take its place.", e.leavingVar(e.Step.Move().Leave))
	case engine.RayFound:
		return e.describeRay()
	}
	return e.describePivot(e.at(*before))
}

// describeRay says that no row limits the entering variable.
func (e Explainer) describeRay() rich.Text {
	x := e.Step.Move().Enter
	if !e.Step.IsSeeking() {
		return e.wording().noLeavingVariable(e, x)
	}
	// Big-M has found a ray before it has found a feasible point.
	ray := say("No row limits {}. But the ray starts with {}, outside the real region, so it shows only that the problem is unbounded or infeasible.",
		e.enteringVar(x), e.valueList(e.positiveArtificials()))
	if e.Step.Status() != engine.Running {
		return ray
	}
	return rich.Sentences(ray,
		say("To find out which, let in only variables with a {} multiple of {}.", e.improvingSignWord(), e.M()))
}
