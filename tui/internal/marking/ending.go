package marking

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// objective returns the one that is being worked on at a sheet.
func (m *marker) objective(s sheet) engine.Var {
	if m.phase == 1 && (len(m.unmet(s)) > 0 || !m.shows(goal)) {
		return auxiliary
	}
	return goal
}

// verdict returns what a sheet shows about the problem, or Running.
func (m *marker) verdict(s sheet) engine.Status {
	objective := m.objective(s)
	candidates := m.candidates(s, objective)
	switch {
	case m.rayOn(s, objective) != engine.None:
		return engine.Unbounded
	case len(candidates) > 0:
		return engine.Running
	case objective == goal:
		return engine.Optimal
	case len(m.unmet(s)) > 0 || !s.value(auxiliary).IsZero():
		return engine.Infeasible
	}
	return engine.Running
}

// rayOn returns a variable that improves an objective without limit, or None.
func (m *marker) rayOn(s sheet, objective engine.Var) engine.Var {
	rays := slices.DeleteFunc(m.candidates(s, objective), func(v engine.Var) bool { return len(m.blocking(s, v)) > 0 })
	return next(&rays)
}

// supports reports whether a sheet bears a verdict out.
func (m *marker) supports(s sheet, verdict engine.Status) bool {
	// A constant that only a slip has made negative was reported as that slip.
	return m.verdict(s) == verdict && (len(s.negative()) == 0 || len(m.now.truth.negative()) == 0)
}

// hasCycled reports whether the last page has come back to an earlier basis.
func (m *marker) hasCycled() bool {
	first := slices.IndexFunc(m.pages, func(p page) bool { return sameBasis(p, m.page) })
	return slices.ContainsFunc(m.pages[first:], func(p page) bool { return !sameBasis(p, m.page) })
}

// markEnding checks that the work has reached a conclusion, and any answer.
func (m *marker) markEnding() {
	answer, own := m.work.Answer, m.now.own
	finished := m.now.any(func(s sheet) bool { return m.verdict(s) != engine.Running && m.supports(s, m.verdict(s)) })
	switch {
	case m.phase == 2 && !m.now.any(func(s sheet) bool { return len(m.unmet(s)) == 0 }):
		if !m.hasReported(ArtificialLeft) {
			m.reportUnmet("Phase II ends")
		}
	case answer == nil && (finished || m.hasCycled() && m.plan.Options.StopOnCycle):
	case answer == nil && len(m.now.truth.negative()) > 0 && m.hasReported(WrongEntering, WrongLeaving, SeveralPivots, NegativeConstant, WrongCell):
		// An earlier mistake has left no way to finish.
	case answer == nil:
		m.report(m.page.at, Mistake{Kind: StoppedEarly, Message: say("The work stops too early. {}", m.standing(own))})
	case answer.Verdict == engine.Cycling && m.hasCycled():
	case m.now.any(func(s sheet) bool { return m.supports(s, answer.Verdict) }):
		m.markValues()
	default:
		m.report(answer.At, m.wrongVerdict(answer.Verdict, finished))
	}
}

func (m *marker) wrongVerdict(claimed engine.Status, finished bool) Mistake {
	s := m.now.own
	mistake := Mistake{Kind: StoppedEarly}
	if status := m.solution().Status(); status != claimed {
		mistake.Expected, mistake.Found = status.String(), claimed.String()
	}
	mistake.Message = say("The answer says {}, but the last step does not show that. {}", rich.Plain(claimed.String()), m.standing(s))
	switch negative, unmet := s.negative(), m.unmet(s); {
	case len(negative) > 0 && !finished:
		mistake.Kind, mistake.Row = NegativeConstant, m.plainName(negative[0])
	case claimed == engine.Optimal && len(unmet) > 0:
		mistake.Kind, mistake.Row = ArtificialLeft, m.plainName(unmet[0])
		mistake.Message = say("There is no optimum here: with {}, the point breaks a constraint. {}", m.values(s, unmet), m.standing(s))
	case finished || claimed != engine.Optimal:
		mistake.Kind = WrongAnswer
	}
	return mistake
}

// solution returns the end of the engine's own run.
func (m *marker) solution() engine.Step {
	options := m.first.Options()
	options.Rule, options.StopOnCycle, options.MaxPivots = engine.Dantzig, false, 0
	first, err := engine.Start(m.problem(), options)
	if err != nil {
		first = m.first // which these options have started once already
	}
	return first.End()
}

// standing says what a sheet shows, or what is left to do.
func (m *marker) standing(s sheet) rich.Text {
	objective := m.objective(s)
	z := m.name(objective)
	better, _ := m.directions(objective)
	if negative := s.negative(); len(negative) > 0 {
		return say("With {}, the point is not feasible.", m.values(s, negative))
	}
	switch m.verdict(s) {
	case engine.Unbounded:
		return say("{} can {} {} and no row limits it, so the problem is unbounded.", m.name(m.rayOn(s, objective)), better, z)
	case engine.Optimal:
		return say("No variable can {} {}, so the point is optimal.", better, z)
	case engine.Infeasible:
		return say("Phase I ends at {} = {}, not 0, so the problem is infeasible.", z, m.Number(s.value(objective).Mul(m.orientation(objective))))
	}
	candidates := m.candidates(s, objective)
	if objective == auxiliary && len(m.unmet(s)) == 0 || len(candidates) == 0 {
		return say("Phase I has found a feasible point, and Phase II is still to do.")
	}
	enter := candidates[0]
	return say("Each unit of {} would still {} {} by {}, until {} reaches 0.",
		m.name(enter), better, z, m.Number(s.rows[objective].at(enter).Abs()), m.name(m.blocking(s, enter)[0]))
}
