package marking

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// markEnding checks that the last step reaches a conclusion, and that the stated
// answer, if there is one, follows from it.
func (m *marker) markEnding() {
	if m.phase == 2 && !m.current.any(m.noPositiveArtificial) {
		if !m.hasReported(PositiveArtificial) {
			m.reportPositiveArtificials("Phase II ends")
		}
		return
	}
	finished := m.current.any(func(t tableau) bool {
		status := m.status(t)
		return status != engine.Running && m.supports(t, status)
	})

	answer := m.work.Answer
	if answer == nil {
		stoppedOnCycle := m.hasCycled() && m.plan.Options.StopOnCycle
		// After a mistake that has made the tableau infeasible, there is no way to finish.
		cannotFinish := !m.current.correct.isFeasible() &&
			m.hasReported(WrongEntering, WrongLeaving, SeveralPivots, NegativeConstant, WrongCell)
		if !finished && !stoppedOnCycle && !cannotFinish {
			message := rich.Format("The work stops too early. {}", m.describeStatus(m.current.student))
			m.report(m.step.at, Mistake{Kind: StoppedEarly, Message: message})
		}
		return
	}
	switch {
	case answer.Verdict == engine.Cycling && m.hasCycled():
		// The answer is right, and has no values to mark.
	case m.current.any(func(t tableau) bool { return m.supports(t, answer.Verdict) }):
		m.markAnswerValues()
	default:
		m.report(answer.At, m.verdictMistake(answer.Verdict, finished))
	}
}

// status returns what t shows about the problem, or Running if the method goes on.
// It does not check that t is feasible.
func (m *marker) status(t tableau) engine.Status {
	objective := m.activeObjective(t)
	switch {
	case m.unboundedVar(t, objective) != engine.None:
		return engine.Unbounded
	case len(m.enteringCandidates(t, objective)) > 0:
		return engine.Running
	case objective == originalObjective:
		return engine.Optimal
	case !m.noPositiveArtificial(t) || !t.value(phaseOneObjective).IsZero():
		return engine.Infeasible
	}
	return engine.Running // Phase I is over, and Phase II is still to do
}

// unboundedVar returns a variable that improves an objective and that no row
// limits, or None.
func (m *marker) unboundedVar(t tableau, objective engine.Var) engine.Var {
	for _, v := range m.enteringCandidates(t, objective) {
		if len(m.minRatioVars(t, v)) == 0 {
			return v
		}
	}
	return engine.None
}

// supports reports whether t justifies a verdict on the problem.
func (m *marker) supports(t tableau, verdict engine.Status) bool {
	// If only a slip has made a constant negative, that slip has been reported already.
	return m.status(t) == verdict && (t.isFeasible() || m.current.correct.isFeasible())
}

// hasCycled reports whether the work has left the basis of its last step and
// come back to it.
func (m *marker) hasCycled() bool {
	first := slices.IndexFunc(m.steps, func(s writtenStep) bool { return sameBasis(s, m.step) })
	return slices.ContainsFunc(m.steps[first:], func(s writtenStep) bool { return !sameBasis(s, m.step) })
}

// verdictMistake returns the mistake in an answer that the last step does not
// support. finished says that the step supports some other verdict.
func (m *marker) verdictMistake(claimed engine.Status, finished bool) Mistake {
	t := m.current.student
	mistake := Mistake{Kind: StoppedEarly}
	if actual := m.solve().Status(); actual != claimed {
		mistake.Expected = actual.String()
		mistake.Found = claimed.String()
	}
	mistake.Message = rich.Format("The answer says {}, but the last step does not show that. {}",
		rich.Plain(claimed.String()), m.describeStatus(t))

	negative := t.negativeVars()
	artificials := m.positiveArtificials(t)
	switch {
	case len(negative) > 0 && !finished:
		mistake.Kind = NegativeConstant
		mistake.Row = m.plainName(negative[0])
	case claimed == engine.Optimal && len(artificials) > 0:
		mistake.Kind = PositiveArtificial
		mistake.Row = m.plainName(artificials[0])
		mistake.Message = rich.Format("There is no optimum here: with {}, the point breaks a constraint. {}",
			m.formatValues(t, artificials), m.describeStatus(t))
	case finished || claimed != engine.Optimal:
		mistake.Kind = WrongAnswer
	}
	return mistake
}

// describeStatus says what t shows about the problem, or what is left to do.
func (m *marker) describeStatus(t tableau) rich.Text {
	if negative := t.negativeVars(); len(negative) > 0 {
		return rich.Format("With {}, the point is not feasible.", m.formatValues(t, negative))
	}
	objective := m.activeObjective(t)
	z := m.name(objective)
	improve, _ := m.directionVerbs(objective)
	switch m.status(t) {
	case engine.Unbounded:
		enter := m.unboundedVar(t, objective)
		return rich.Format("{} can {} {} and no row limits it, so the problem is unbounded.", m.name(enter), improve, z)
	case engine.Optimal:
		return rich.Format("No variable can {} {}, so the point is optimal.", improve, z)
	case engine.Infeasible:
		value := t.value(objective).Mul(m.objectiveSign(objective))
		return rich.Format("Phase I ends at {} = {}, not 0, so the problem is infeasible.", z, m.Number(value))
	}
	candidates := m.enteringCandidates(t, objective)
	if objective == phaseOneObjective && m.noPositiveArtificial(t) || len(candidates) == 0 {
		return rich.Format("Phase I has found a feasible point, and Phase II is still to do.")
	}
	enter := candidates[0]
	leave := m.minRatioVars(t, enter)[0]
	return rich.Format("Each unit of {} would still {} {} by {}, until {} reaches 0.",
		m.name(enter), improve, z, m.Number(t.rows[objective].at(enter).Abs()), m.name(leave))
}
