package explain

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// IsSmall reports whether some pivots can be made between two frames without a thought.
func IsSmall(s engine.Step) bool {
	const cells = 600
	return len(s.Standard().Rows)*len(s.Standard().Columns) <= cells
}

// IsLarge reports whether the problem is past what anyone would read or check by hand.
func (v Explainer) IsLarge() bool {
	const most = 25
	return len(v.std.Problem.Variables) > most || len(v.std.Problem.Constraints) > most
}

// Size describes a problem that is too large to show.
func (v Explainer) Size() rich.Text {
	p := v.std.Problem
	return say("The problem {} {} over {} and {}.", either(p.Sense == engine.Max, "maximizes", "minimizes"), v.OriginalObjectiveName(),
		rich.Count(len(p.Variables), "variable"), rich.Count(len(p.Constraints), "constraint"))
}

// Progress says in a few words how far a long run has got.
func (v Explainer) Progress() rich.Text {
	return rich.Join(rich.Plain(", "), rich.Plain(v.PhaseName()), rich.Count(v.Step.Pivots(), "pivot"), say("{} = {}", v.ObjectiveName(), v.worth()))
}

// InFull lists whatever of a verdict's point and proof its sentences had to cut short.
func (v Explainer) InFull() (lists []rich.Text) {
	p := v.std.Problem
	list := func(lead string, numbers []engine.Rat, name func(int) rich.Text) {
		if len(numbers) > rich.MaxListed {
			if items := v.nonZero(numbers, name); items != nil {
				lists = append(lists, say("{} in full, but for zeros: {}.", rich.Plain(lead), items))
			}
		}
	}
	variable := func(j int) rich.Text { return rich.Var(p.Variables[j].Name) }
	if status := v.Step.Status(); status == engine.Optimal || status == engine.Unbounded {
		list("The point", v.Step.Point(), variable)
	}
	proof := v.Step.Proof()
	list("The dual values", proof.Duals, v.label)
	list("The weights", proof.Farkas, v.label)
	list("The ray", proof.Ray, variable)
	return lists
}

// nonZero writes "a = 1, c = 2". There may be thousands, so it does so in place.
func (v Explainer) nonZero(numbers []engine.Rat, name func(int) rich.Text) rich.Text {
	var places []int
	for i, x := range numbers {
		if !x.IsZero() {
			places = append(places, i)
		}
	}
	if places == nil {
		return nil
	}
	const spansEach = 4
	text, comma, equals := make(rich.Text, 0, spansEach*len(places)), rich.Plain(", "), rich.Op(" = ")
	for _, i := range places {
		for _, part := range [spansEach]rich.Text{comma, name(i), equals, v.Number(numbers[i])} {
			text = append(text, part...)
		}
	}
	return text[len(comma):]
}

// StallNotice says that the run has changed its rule to get out of a stall, if it has.
func (v Explainer) StallNotice() rich.Text {
	at, relieved := v.Step.Relief()
	return when(relieved, say("Dantzig's rule stalled for {} in a row, so from pivot {} the lexicographic rule breaks the ties. Name the rule (--rule dantzig) to let it stall.",
		rich.Count(engine.LongestStall, "pivot"), rich.Int(at+1)))
}
