package board

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// statement lays out the problem as a set-up step leaves it.
func (s Scene) statement() Board {
	form := s.Step.Form()
	st := statement{Formatter: s.Formatter, problem: form, name: NamesOf(form), z: s.ObjectiveName(), window: s.Window}
	if s.Step.Kind() == engine.ArtificialsAdded {
		st.name = s.Var
	}
	if s.Before != nil {
		st.before = s.Before.Form()
	}
	return st.board()
}

// Statement lays out the problem as its author wrote it.
func (p Formatter) Statement(w Window) Board {
	problem := p.Step.Standard().Problem
	return statement{Formatter: p, problem: problem, name: NamesOf(problem), z: p.OriginalObjectiveName(), window: w}.board()
}

// A statement is a problem to lay out with like terms under one another.
type statement struct {
	Formatter
	problem *engine.Problem
	before  *engine.Problem // if set, what differs from it is marked
	name    Namer
	z       rich.Text
	window  Window
}

func (s statement) board() Board {
	p := s.problem
	vars := make([]engine.Var, len(p.Variables))
	for j := range vars {
		vars[j] = engine.Var(j)
	}
	vars = within(vars, s.window.Columns)

	g := Grid{Columns: []Column{column(Left), column(Right)}}
	for _, v := range vars {
		g.Columns = append(g.Columns, Column{Align: Signed, Var: v})
	}
	g.Columns = append(g.Columns, column(Left), column(Right), Column{Align: Left, Var: engine.None, Aside: true})
	g.Rows = []Row{s.objectiveRow(vars)}
	for k, c := range within(p.Constraints, s.window.Rows) {
		g.Rows = append(g.Rows, s.constraintRow(c, s.window.Rows.From+k, vars))
	}
	if len(g.Rows) > 1 {
		g.Rows[1].Cells[0] = words("s.t.", themes.Muted)
	}
	return Board{Grid: g, Lines: s.signs()}
}

func (s statement) objectiveRow(vars []engine.Var) Row {
	o := s.problem.Objective
	cells := []Cell{words(s.problem.Sense.String(), themes.Muted), {Text: rich.Cat(s.z, rich.Op(" ="))}}
	if !o.Constant.IsZero() || len(o.Terms) == 0 {
		cells[1].Text = rich.Cat(s.z, rich.Op(" = "), s.Number(o.Constant))
	}
	cells = append(cells, s.terms(o.Terms, vars, o.Constant.IsZero())...)
	if s.problem == s.Step.Standard().Equations {
		for k, v := range vars {
			if cost := s.posed(v); !cost.M.IsZero() {
				cells[k+2] = s.amountTerm(cost, s.name(v), false)
			}
		}
	}
	for i := range cells[1:] {
		cells[i+1].Role = themes.Objective
	}
	return Row{Var: engine.None, Cells: append(cells, Cell{}, Cell{}, Cell{})}
}

func (s statement) constraintRow(c engine.Constraint, i int, vars []engine.Var) Row {
	var lead rich.Text
	if c.Relation() == engine.Between {
		lead = rich.Cat(s.Number(c.Lower.Value), rich.Op(" ≤ "))
	}
	if len(c.Terms) == 0 {
		lead = rich.Cat(lead, s.Number(engine.Rat{}))
	}
	cells := slices.Concat([]Cell{{}, {Text: lead}}, s.terms(c.Terms, vars, true),
		[]Cell{{Text: rich.Op(relation(c.Interval))}, {Text: s.Number(c.Side())}})
	if c.Relation() == engine.Free {
		cells[len(cells)-1] = words("free", themes.Plain)
	}
	if s.before != nil && s.isRewritten(i) {
		for k := range cells {
			cells[k].Role = themes.Entering
		}
	}
	label := Label(c, i)
	if s.problem != s.Step.Standard().Problem {
		label = s.RowLabel(i)
	}
	return Row{Var: engine.None, Cells: append(cells, Cell{Text: label, Role: themes.Muted})}
}

// RowLabel writes the name of a row of the standard form.
func (p Formatter) RowLabel(i int) rich.Text {
	std := p.Step.Standard()
	if row := std.Rows[i]; !row.Added {
		return Label(std.Problem.Constraints[row.Constraint], row.Constraint)
	}
	return Label(engine.Constraint{}, i)
}

// isRewritten reports whether row i is new, or has been multiplied by −1.
func (s statement) isRewritten(i int) bool {
	row := s.Step.Standard().Rows[i]
	return s.Step.Kind() == engine.RowsAdded && row.Added || s.Step.Kind() == engine.Flipped && row.Flipped
}

func (s statement) terms(terms []engine.Term, vars []engine.Var, first bool) []Cell {
	cells := make([]Cell, len(vars))
	for k, v := range vars {
		cells[k] = s.Term(engine.Coef(terms, v), s.name(v), first && len(terms) > 0 && terms[0].Var == v)
		if s.isNew(v) {
			cells[k].Role = themes.Entering
		}
	}
	return cells
}

func (s statement) isNew(v engine.Var) bool {
	return s.before != nil &&
		!slices.ContainsFunc(s.before.Variables, func(old engine.Variable) bool { return old.Name == s.problem.Variables[v].Name })
}

// signs states the variables' bounds: the non-negative ones together, and then each other one.
func (s statement) signs() []rich.Text {
	var plain, others []rich.Text
	for j, v := range s.problem.Variables {
		if name := s.name(engine.Var(j)); v.IsNonNegative() {
			plain = append(plain, name)
		} else {
			others = append(others, s.Within(name, v.Interval))
		}
	}
	if s.window.Rows.Count > 0 && len(others) > mostTerms {
		others = append(others[:mostTerms], rich.Op("…"))
	}
	if len(plain) > 0 {
		others = slices.Insert(others, 0, s.allNonNegative(plain))
	}
	if len(others) == 0 {
		return nil
	}
	return []rich.Text{rich.Join(rich.Plain("; "), others...)}
}

// allNonNegative writes "x, y ≥ 0".
func (p Formatter) allNonNegative(names []rich.Text) rich.Text {
	if len(names) > mostTerms {
		names = append(names[:3], rich.Op("…"), names[len(names)-1])
	}
	return p.Within(rich.Join(rich.Plain(", "), names...), engine.NonNegative())
}
