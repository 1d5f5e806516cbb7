package marking

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

func (m *marker) markObjective(l line, opening bool) {
	v, sources := m.view(l), m.sources(l.key)
	if m.signs.goal && l.key == goal {
		m.markSigns(l, v)
	}
	if m.page.zj != nil {
		zj, zjView := *m.page.zj, m.zjView(l.key)
		zj.key = l.key
		m.markLine(zj, zjView, m.fit(zj, zjView, sources, opening), false)
		sources = append(sources, m.now.own.rows[l.key], m.now.literal.rows[l.key])
	}
	f := m.fit(l, v, sources, opening)
	if len(f.basics) > 0 && !m.isSubstitutedNext(l, opening) {
		x := f.basics[0]
		var names []rich.Text
		for _, basic := range f.basics {
			names = append(names, m.name(basic))
		}
		template := "The objective still holds the basic variable {}, so it cannot be read yet. Substitute {} = {}."
		if len(names) > 1 {
			template = "The objective still holds the basic variables {}, so it cannot be read yet. Substitute their rows, such as {} = {}."
		}
		message := say(template, rich.List(names...), m.name(x), m.rightSide(m.now.own.rows[x], x))
		m.report(l.At, m.cell(l, BasicInObjective, x, message).in(engine.Rat{}, l.numbers[x+1].Value))
	}
	m.markLine(l, v, f, f.basics == nil && (!opening || m.step == 0))
}

// isSubstitutedNext reports whether an objective that holds basic variables is
// only a first draft: the next page puts it right, or in Phase I has done so on
// the way to its pivot.
func (m *marker) isSubstitutedNext(l line, opening bool) bool {
	if m.isRepeated() {
		return true
	}
	if !opening || l.key != auxiliary || m.step+1 == len(m.pages) {
		return false
	}
	next := m.pages[m.step+1]
	return slices.ContainsFunc(next.objectives, func(l line) bool {
		// One such term is a slip of that page, but not if it was there before.
		return !slices.ContainsFunc(next.basis(), func(v engine.Var) bool { return m.now.own.isBasic(v) && !l.numbers[v+1].Value.IsZero() })
	})
}

// rightSide writes what a row says that its own variable or objective equals.
func (m *marker) rightSide(r row, own engine.Var) rich.Text {
	var terms []engine.Term
	for _, v := range m.vars(func(v engine.Var) bool { return v != own && m.page.shows[v+1] && !r.at(v).IsZero() }) {
		terms = append(terms, engine.Term{Var: v, Coef: r.at(v).Neg()})
	}
	return m.Sum(r.value(), terms, m.name)
}

// markSigns reports a negated objective, once, unless the work shows that it
// turns a min into a max or a max into a min.
func (m *marker) markSigns(l line, v view) {
	const turned = "The work negates the objective to change its sense, and is marked so."
	if m.hasReported(WrongSigns) || slices.Contains(m.assumed, turned) {
		return
	}
	p := m.problem()
	if l.Verb != "" && l.Verb != p.Sense.String() ||
		l.Verb == "" && p.Sense == engine.Min && !l.Negated && (!m.isGoalName(l.Label) || !m.page.tableau && p.Objective.Name == "") {
		m.assumed = append(m.assumed, turned)
		return
	}
	advice := "A dictionary keeps the objective's own signs."
	switch {
	case !m.page.tableau:
	case l.isDifference() || l.Negated:
		advice = "Its label calls for the other signs."
	case m.CostRow == board.ZMinusCX:
		advice = "In this notation it is z − cx; if the course writes reduced costs, mark with --notation bertsimas."
	default:
		advice = "In this notation it holds the reduced costs; if the course writes z − cx, mark with --notation standard."
	}
	columns := m.marked(l)
	column := columns[max(0, slices.IndexFunc(columns, func(x engine.Var) bool { return !l.numbers[x+1].Value.IsZero() }))]
	found := l.numbers[column+1].Value
	m.report(l.At, m.cell(l, WrongSigns, column, say("Every sign of the objective row is reversed. {}", rich.Plain(advice))).
		in(v.shown(column, m.now.truth.rows[goal].at(column)).Neg(), found))
}
