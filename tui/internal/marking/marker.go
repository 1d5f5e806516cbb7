package marking

import (
	"cmp"
	"maps"
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// An account is one step, three times over.
type account struct {
	truth   sheet // what the student's choices give, with no slip
	own     sheet // the student's numbers, with each rounded one made exact again
	literal sheet // the student's numbers as written
}

// sheets returns the three, the student's own first.
func (a account) sheets() []sheet { return []sheet{a.own, a.truth, a.literal} }

// any reports whether a test holds for one of the three.
func (a account) any(test func(sheet) bool) bool { return slices.ContainsFunc(a.sheets(), test) }

// A marker walks through one reading of the work.
type marker struct {
	*reading
	board.Formatter // for numbers alone
	signs           signs

	step        int
	page        page
	before, now account
	moves       []engine.Move // from before to now
	phase       engine.Phase
	pivots      int
	posed       map[engine.Var]row
	labels      map[engine.Var]string // what each objective was last called
	dropped     map[engine.Var]bool   // the rows that the page leaves out; the sheets keep them

	mistakes []Mistake
	cost     int // how ill this reading fits
	assumed  []string
	refusal  error
}

func newMarker(r *reading, s signs) *marker {
	m := &marker{
		reading: r, Formatter: board.Formatter{Style: r.plan.Style()}, signs: s,
		now: account{r.start, r.start, r.start}, phase: 2,
		posed: maps.Clone(r.posed), labels: map[engine.Var]string{}, dropped: map[engine.Var]bool{},
	}
	if r.inferred {
		m.cost++ // a guess has to do better than the settings
	}
	if len(r.vars(r.isArtificial)) > 0 {
		m.phase = 1
	}
	return m
}

// walk marks the work. It gives up, reporting false, once the cost reaches a limit.
func (m *marker) walk(limit int) bool {
	for m.step, m.page = range m.pages {
		if m.markPage(); m.cost >= limit {
			return false
		}
	}
	m.markEnding()
	return m.cost < limit
}

// report records a mistake at a position in the present step.
func (m *marker) report(at int, mistake Mistake) {
	mistake.Step, mistake.Line = m.step, m.work.Line(at)
	m.mistakes = append(m.mistakes, mistake)
	m.cost++
}

func (m *marker) hasReported(kinds ...Kind) bool {
	return slices.ContainsFunc(m.mistakes, func(x Mistake) bool { return slices.Contains(kinds, x.Kind) })
}

func (m *marker) plainName(v engine.Var) string {
	switch {
	case v == engine.None:
		return constantColumn
	case v >= 0:
		return cmp.Or(m.names[v], m.columns[v].Name)
	case v == goal:
		return cmp.Or(m.labels[v], m.problem().Objective.Name, m.Objective)
	}
	return cmp.Or(m.labels[v], m.Auxiliary)
}

// name writes a variable or an objective as the student does.
func (m *marker) name(v engine.Var) rich.Text { return rich.Var(m.plainName(v)) }

// values writes "x = 1 and y = 2".
func (m *marker) values(s sheet, vars []engine.Var) rich.Text {
	var items []rich.Text
	for _, v := range vars {
		items = append(items, say("{} = {}", m.name(v), m.Number(s.value(v))))
	}
	return rich.List(items...)
}

func (m *marker) markPage() {
	m.before = m.now
	m.markLabels()
	if !m.findMoves() {
		m.restart()
		return
	}
	m.markDroppedRows()
	m.page.objectives = m.identifyObjectives()
	if m.opensPhaseOne() {
		m.moves = nil
	} else {
		m.markChoice()
	}
	opening := m.markPhase()
	m.markCells(opening)
}
