package marking

import (
	"fmt"
	"slices"
	"strings"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/rich"
)

// markValues checks the numbers of an optimal answer.
func (m *marker) markValues() {
	answer := m.work.Answer
	values := slices.Concat(answer.Values, m.namedPoint())
	point, isOptimum := m.claimedPoint(values)
	for _, t := range values {
		j := m.problemVariable(t.Name)
		v := m.variable(t.Name)
		switch {
		case j >= 0 && isOptimum, j < 0 && v != engine.None && m.isAdded(v) && isOptimum && !m.isOnPage(point):
		case j >= 0:
			m.markValue(t, func(s sheet) engine.Rat { return m.point(s)[j] })
		case v != engine.None && !m.objectives[t.Name]:
			m.markValue(t, func(s sheet) engine.Rat { return s.value(v) })
		case t.Name == "" || m.objectives[t.Name] || m.isObjectiveName(t.Name):
			m.markOptimum(t)
		case answer.InProse: // a sentence may name other things
		case !strings.ContainsAny(t.Name, "0123456789"):
			m.markOptimum(t)
		default:
			m.refusal = m.work.Error(t.At, fmt.Sprintf("no variable is called %.40s", t.Name), "Use the names that the work uses.")
		}
	}
}

func (m *marker) problemVariable(name string) int {
	variables := m.problem().Variables
	if j := slices.IndexFunc(variables, func(v engine.Variable) bool { return v.Name == name }); j >= 0 || m.objectives[name] {
		return j
	}
	return slices.IndexFunc(variables, func(v engine.Variable) bool { return loosely(v.Name) == loosely(name) })
}

// namedPoint gives names to a point that lists the problem's variables, or all
// the real ones of the standard form.
func (m *marker) namedPoint() (values []problems.WorkTerm) {
	answer, variables, columns := m.work.Answer, m.problem().Variables, m.vars(m.isReal)
	for j, n := range answer.Point {
		t := problems.WorkTerm{Number: n, At: answer.At}
		switch len(answer.Point) {
		case len(variables):
			t.Name = variables[j].Name
		case len(columns):
			t.Name = m.plainName(columns[j])
		default:
			if !answer.InProse {
				m.refusal = m.work.Error(answer.At, fmt.Sprintf("this point has %d numbers, for %d variables", len(answer.Point), len(variables)),
					"Name each value, as in x1 = 5, x2 = 5.")
			}
			return nil
		}
		values = append(values, t)
	}
	return values
}

// claimedPoint returns the point that an answer gives, and whether it is whole
// and truly optimal. With several optima, it need not be the last page's.
func (m *marker) claimedPoint(values []problems.WorkTerm) (point []engine.Rat, isOptimum bool) {
	p := m.problem()
	for j, v := range p.Variables {
		i := slices.IndexFunc(values, func(t problems.WorkTerm) bool { return m.problemVariable(t.Name) == j })
		if i < 0 || !v.Contains(values[i].Value) {
			return nil, false
		}
		point = append(point, values[i].Value)
	}
	if slices.ContainsFunc(p.Constraints, func(c engine.Constraint) bool { return !c.Contains(c.Value(point)) }) {
		return point, false
	}
	best := m.solution()
	return point, best.Status() == engine.Optimal && p.Objective.Value(point).Equal(p.Objective.Value(best.Point()))
}

func (m *marker) isOnPage(point []engine.Rat) bool {
	return m.now.any(func(s sheet) bool { return slices.EqualFunc(m.point(s), point, engine.Rat.Equal) })
}

func (m *marker) gives(t problems.WorkTerm, read func(sheet) engine.Rat) bool {
	return m.now.any(func(s sheet) bool { return m.precision.accepts(t.Number, read(s)) })
}

func (m *marker) wrongValue(t problems.WorkTerm, expected engine.Rat, why rich.Text) {
	message := say("The answer should have {} = {}, not {}.", rich.Var(t.Name), m.Number(expected), m.asWritten(t.Number))
	m.report(t.At, Mistake{Kind: WrongAnswer, Row: t.Name, Message: rich.Sentences(message, why)}.in(expected, t.Value))
}

func (m *marker) markValue(t problems.WorkTerm, read func(sheet) engine.Rat) {
	if m.gives(t, read) {
		return
	}
	why := say("A basic variable takes the constant of its row.")
	if v := m.variable(t.Name); v == engine.None {
		why = say("It is put together again from its non-negative parts.")
	} else if !m.now.truth.isBasic(v) {
		why = say("It is not basic, so it is 0.")
	}
	m.wrongValue(t, read(m.now.truth), why)
}

func (m *marker) markOptimum(t problems.WorkTerm) {
	value := func(s sheet) engine.Rat { return s.value(goal) }
	atPoint := func(s sheet) engine.Rat { return m.problem().Objective.Value(m.point(s)) }
	lost := m.gives(t, func(s sheet) engine.Rat { return value(s).Neg() })
	// A negated objective that has a name of its own may keep its sign.
	if m.gives(t, value) || m.gives(t, atPoint) || lost && m.signs.goal && t.Name == m.labels[goal] && !m.isGoalName(t.Name) {
		return
	}
	if best := m.solution(); best.Status() == engine.Optimal && m.precision.accepts(t.Number, m.problem().Objective.Value(best.Point())) {
		return
	}
	if t.Name == "" {
		t.Name = m.plainName(goal)
	}
	var why rich.Text
	if lost {
		why = say("The sign is lost: the problem asks for the {}imum of the objective itself, not of its negative.", rich.Plain(m.problem().Sense.String()))
	}
	m.wrongValue(t, value(m.now.truth), why)
}
