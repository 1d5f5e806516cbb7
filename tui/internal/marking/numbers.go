package marking

import (
	"cmp"
	"slices"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// written returns the row that a line stands for.
func (m *marker) written(l line, v view) row {
	r := make(row, len(l.numbers))
	for i, n := range l.numbers {
		r[i] = v.meant(engine.Var(i-1), n.Value)
	}
	return r
}

// marked returns the columns in which a line has a number to mark.
func (m *marker) marked(l line) (columns []engine.Var) {
	for i, shown := range m.page.shows {
		if shown && (i > 0 || !l.NoConstant) {
			columns = append(columns, engine.Var(i-1))
		}
	}
	return columns
}

// source returns the first row that accounts for a line's number in a column, or nil.
func (m *marker) source(l line, v view, sources []row, column engine.Var) row {
	for _, r := range sources {
		if m.precision.accepts(l.numbers[column+1], v.shown(column, r.at(column))) {
			return r
		}
	}
	return nil
}

// misses returns the columns in which no source accounts for a line's number.
func (m *marker) misses(l line, v view, sources []row) []engine.Var {
	return slices.DeleteFunc(m.marked(l), func(column engine.Var) bool { return m.source(l, v, sources, column) != nil })
}

// sources returns the rows from which a line may fairly take its numbers. The
// first is the one that the student's own numbers give.
func (m *marker) sources(key engine.Var) (rows []row) {
	for i, s := range m.now.sheets() {
		rows = append(rows, s.rows[key])
		// The other rows are worked from the new pivot row, slips and all.
		if len(m.moves) == 1 && key != m.moves[0].Enter {
			enter, old := m.moves[0].Enter, m.before.sheets()[i].rows[key]
			rows = append(rows, old.less(old.at(enter), m.now.own.rows[enter]), old.less(old.at(enter), m.now.literal.rows[enter]))
		}
	}
	if key < 0 { // an objective can also be worked out afresh from the rows
		rows = append(rows, m.now.own.restated(m.posed[key]), m.now.literal.restated(m.posed[key]))
	}
	return rows
}

// A fit is the best account of a line.
type fit struct {
	sources []row
	truth   row
	misses  []engine.Var
	basics  []engine.Var // the basic variables that an objective has kept
}

// fit compares a line with its sources. An objective that holds basic variables
// may be a true equation all the same, or the one that was posed.
func (m *marker) fit(l line, v view, sources []row, opening bool) fit {
	truth, written := m.now.truth.rows[l.key], m.written(l, v)
	best := fit{sources, truth, m.misses(l, v, sources), nil}
	isKept := func(x engine.Var) bool { return m.page.shows[x+1] && !written.at(x).IsZero() }
	basics := m.now.own.basics(isKept)
	if l.key >= 0 || len(best.misses) == 0 {
		return best
	}
	try := func(truth row, sources ...row) {
		if misses := m.misses(l, v, sources); len(misses) < len(best.misses) {
			best = fit{sources, truth, misses, basics}
		}
	}
	keeping := func(s sheet, r row) row {
		for _, x := range basics {
			r = r.less(r.at(x).Sub(written.at(x)), s.rows[x])
		}
		return r
	}
	if opening && len(m.now.own.basics(func(x engine.Var) bool { return !m.posed[l.key].at(x).IsZero() })) > 0 && (len(basics) > 0 || m.isRepeated()) {
		try(m.posed[l.key], m.posed[l.key])
	}
	// A lone wrong number in a basic column is a slip, which this would explain no better.
	if len(basics) > 0 && len(best.misses) > 1 {
		try(keeping(m.now.truth, truth), keeping(m.now.own, sources[0]), keeping(m.now.truth, truth), keeping(m.now.literal, m.now.literal.rows[l.key]))
	}
	return best
}

// isRepeated reports whether the next page has the same basis as this one.
func (m *marker) isRepeated() bool {
	return m.step+1 < len(m.pages) && sameBasis(m.page, m.pages[m.step+1])
}

func sameBasis(a, b page) bool {
	return slices.Equal(slices.Sorted(slices.Values(a.basis())), slices.Sorted(slices.Values(b.basis())))
}

// markCells marks every number of the page, each row after those that it is
// worked from, and makes them the student's own.
func (m *marker) markCells(opening bool) {
	first := len(m.mistakes)
	rows := slices.Clone(m.page.rows)
	if i := slices.IndexFunc(rows, func(l line) bool { return len(m.moves) == 1 && l.key == m.moves[0].Enter }); i > 0 {
		rows[0], rows[i] = rows[i], rows[0]
	}
	for _, l := range rows {
		m.markLine(l, m.view(l), m.fit(l, m.view(l), m.sources(l.key), false), true)
		if t := l.stray; t != nil {
			m.report(l.At, Mistake{
				Kind: WrongCell, Row: l.Label, Column: t.Name,
				Message: say("The column of {} has 0 in every row but its own.", rich.Var(t.Name)),
			}.in(engine.Rat{}, t.Value))
		}
	}
	for _, l := range m.page.objectives {
		m.markObjective(l, opening)
	}
	for key, posed := range m.posed {
		if !m.shows(key) {
			m.now.own.rows[key], m.now.literal.rows[key] = m.now.own.restated(posed), m.now.literal.restated(posed)
		}
	}
	slices.SortStableFunc(m.mistakes[first:], func(a, b Mistake) int { return a.Line - b.Line })
}

func (m *marker) cell(l line, kind Kind, column engine.Var, message rich.Text) Mistake {
	return Mistake{Kind: kind, Row: cmp.Or(l.Label, m.plainName(l.key)), Column: m.plainName(column), Message: message}
}

// markLine reports a line's wrong numbers, and makes the line the student's own.
// If it was pivoted, its numbers come from the step before.
func (m *marker) markLine(l line, v view, f fit, pivoted bool) {
	own, literal := slices.Clone(m.now.own.rows[l.key]), slices.Clone(m.now.literal.rows[l.key])
	for _, column := range m.marked(l) {
		found := l.numbers[column+1]
		literal[column+1] = v.meant(column, found.Value)
		if source := m.source(l, v, f.sources, column); source != nil {
			own[column+1] = source.at(column)
			continue
		}
		own[column+1] = literal[column+1]
		expected, followed := v.shown(column, f.truth.at(column)), v.shown(column, f.sources[0].at(column))
		mistake := m.cell(l, WrongCell, column, nil)
		mistake.Message = say("In the {} row, {} should be {}, not {}.", rich.Var(mistake.Row), m.place(column), m.Number(expected), m.asWritten(found))
		if !followed.Equal(expected) {
			mistake.Message = say("{} The earlier numbers, slips and all, give {}.", mistake.Message, m.Number(followed))
		}
		mistake.Message = rich.Sentences(mistake.Message, m.explain(l, v, column, followed, pivoted))
		m.report(l.At, mistake.in(expected, found.Value))
	}
	m.now.own.rows[l.key], m.now.literal.rows[l.key] = own, literal
}

func (m *marker) place(column engine.Var) rich.Text {
	switch {
	case column == engine.None && m.page.tableau:
		return say("the right-hand side")
	case column == engine.None:
		return say("the constant")
	case m.page.tableau:
		return say("the entry under {}", m.name(column))
	}
	return say("the coefficient of {}", m.name(column))
}

// asWritten writes a decimal as a decimal, whatever the notation.
func (m *marker) asWritten(n problems.WorkNumber) rich.Text {
	formatter := m.Formatter
	if n.Places > 0 {
		formatter.Numbers = board.Decimal
	}
	return formatter.Number(n.Value)
}

// explain gives the likely slip in a wrong cell, and how to work the cell out.
func (m *marker) explain(l line, v view, column engine.Var, right engine.Rat, pivoted bool) rich.Text {
	found := l.numbers[column+1].Value
	if !pivoted || len(m.moves) != 1 || m.before.own.element(m.moves[0]).IsZero() {
		return rich.Sentences(likely(found, right, guess{right.Neg(), flipped}), m.derivation(l, column))
	}
	before := func(c Cell) engine.Rat {
		if c.Row == engine.None {
			return v.shown(c.Column, m.before.own.rows[l.key].at(c.Column))
		}
		return m.rowView(c.Row).shown(c.Column, m.before.own.rows[c.Row].at(c.Column))
	}
	return rich.Sentences(pivoting{
		Formatter: m.Formatter, Move: m.moves[0], name: m.name, before: before,
		dictionary: !m.page.tableau, cornerAdds: !v.entries.Equal(v.corner),
	}.explain(Cell{max(l.key, engine.None), column}, found))
}

// derivation says where a number comes from, when that is not from one pivot.
func (m *marker) derivation(l line, column engine.Var) rich.Text {
	switch {
	case m.page.zj != nil && l.At == m.page.zj.At:
		return say("It is the sum down its column of each entry times the cost of its row's basic variable.")
	case l.key < 0 && !slices.EqualFunc(m.posed[l.key], m.now.truth.rows[l.key], engine.Rat.Equal):
		sign := m.orientation(l.key)
		return say("With each basic variable replaced by its row, the objective is {}.", m.rightSide(m.now.own.restated(m.posed[l.key]).times(sign), l.key))
	case len(m.moves) > 0 || column >= 0 && m.now.own.isBasic(column):
		return nil
	case m.step == 0:
		return say("It comes straight from the problem.")
	}
	return say("No pivot was made, so it stays as it was.")
}
