package board

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A Board is a step laid out: a grid or, for the revised method, formulas; and
// then lines of mathematics.
type Board struct {
	Grid     Grid
	Formulas []Formula
	Lines    []rich.Text
}

// A Grid is a table whose columns line up.
type Grid struct {
	Columns []Column
	Rows    []Row
	Table   bool // a tableau, whose cells are numbers; otherwise each row reads as one formula
}

// An Align says where a cell sits in its column.
type Align int

// The alignments.
const (
	Right Align = iota
	Left
	Signed // the sign at the left and the term at the right
)

// A Column describes one column of a grid.
type Column struct {
	Align  Align
	Var    engine.Var // the variable whose column it is, or None
	Values bool       // it holds the constants, or the right-hand side
	Ruled  bool       // a vertical rule stands before it
	Aside  bool       // a remark beside the rows, such as the ratio test
	Marked bool       // its variable is entering
}

// A Row is one row of a grid, with a cell for each column.
type Row struct {
	Cells   []Cell
	Var     engine.Var // the basic variable whose row it is, or None
	Heading bool
	Costs   bool      // it is the objective's row
	Ruled   bool      // a horizontal rule stands above it
	Before  rich.Text // a line of words stands above it
	Marked  bool      // its variable is leaving
}

// A Cell is one number, term or word.
type Cell struct {
	Sign  string // "+", "−" or nothing, in a Signed column
	Text  rich.Text
	Role  themes.Role
	Boxed bool // the pivot element
}

// A Range is a run of rows or columns. A Count of zero takes all the rest.
type Range struct {
	From, Count int
}

func within[T engine.Var | engine.Constraint](items []T, r Range) []T {
	items = items[min(r.From, len(items)):]
	if r.Count > 0 {
		items = items[:min(r.Count, len(items))]
	}
	return items
}

// A Window is the part of a large grid that is laid out.
type Window struct {
	Rows, Columns Range
}

// Ratios says how much of the ratio test is shown.
type Ratios int

// The amounts of the ratio test.
const (
	NoRatios Ratios = iota
	WorkedRatios
	BareRatios
)

// A Scene is a step, and what to draw attention to.
type Scene struct {
	Formatter
	Before *engine.Step // if set, what has changed since is marked
	Focus  engine.Move  // the column and the row to mark; either may be None
	Ratios Ratios       // for the column in focus
	Chosen bool         // the focus is the move that is made, and not just a cursor
	Window Window

	// Unworked leaves out what the revised method would work out for the
	// student: which reduced costs improve, and the ratios.
	Unworked bool

	flat bool // room is short: vectors lie flat, and ε terms show only in the ratios
}

// NoFocus is the focus of a scene with nothing marked.
var NoFocus = engine.Move{Enter: engine.None, Leave: engine.None}

// Scene returns the whole of the formatter's step, with nothing marked.
func (p Formatter) Scene() Scene { return Scene{Formatter: p, Focus: NoFocus} }

// WithMove returns the scene with a move marked and worked out, if there is a move.
func (s Scene) WithMove(m engine.Move) Scene {
	if m.Enter != engine.None {
		s.Focus, s.Ratios, s.Chosen = m, WorkedRatios, true
	}
	return s
}

// Board lays the scene out.
func (s Scene) Board() Board {
	if s.Step.Kind().IsSetUp() {
		return s.statement()
	}
	return s.View.layOut(s)
}

// gridBoard completes the grid of a dictionary or a tableau with the ratio
// test, and with the lines under it.
func (s Scene) gridBoard(g Grid, lines ...rich.Text) Board {
	s.addRatios(&g)
	s.addDualRatios(&g)
	if s.IndexSets {
		lines = append(lines, s.indexSets())
	}
	return Board{Grid: g, Lines: lines}
}

func column(align Align) Column { return Column{Align: align, Var: engine.None} }

func (s Scene) variableColumn(align Align, v engine.Var) Column {
	return Column{Align: align, Var: v, Marked: v == s.Focus.Enter}
}

func words(s string, role themes.Role) Cell {
	return Cell{Text: rich.Plain(s), Role: role}
}

// marked gives the cell of a row and a column its role. Either may be None,
// for the objective row and for the constants.
func (s Scene) marked(c Cell, at engine.Move) Cell {
	inColumn := at.Enter != engine.None && at.Enter == s.Focus.Enter
	inRow := at.Leave != engine.None && at.Leave == s.Focus.Leave
	switch value := s.Step.Dictionary().ValueSign(at.Leave); {
	case inColumn && inRow:
		c.Role, c.Boxed = themes.Pivot, true
	case inColumn:
		c.Role = themes.Entering
	case at.Enter == engine.None && at.Leave != engine.None && value < 0:
		c.Role = themes.Bad
	case at.Enter == engine.None && at.Leave != engine.None && value == 0:
		c.Role = themes.Degenerate
	case inRow:
		c.Role = themes.Leaving
	case at.Leave == engine.None:
		c.Role = themes.Objective
	case s.hasChanged(at):
		c.Role = themes.Changed
	}
	return c
}

// hasChanged reports whether the last pivot rewrote a cell. By the pivot's
// formula, that is where both its row and its column met the pivot's.
func (s Scene) hasChanged(at engine.Move) bool {
	if s.Before == nil || s.Step.Kind() != engine.Pivoted {
		return false
	}
	m, old := s.Step.Move(), s.Before.Dictionary()
	if at.Leave != m.Enter && old.Row(at.Leave).Sign(m.Enter) == 0 {
		return false
	}
	if at.Enter == engine.None {
		return !s.Step.IsDegenerate()
	}
	return at.Enter == m.Leave || old.Row(m.Leave).Sign(at.Enter) != 0
}

// basicName is the cell that names a row.
func (s Scene) basicName(v engine.Var) Cell {
	c := Cell{Text: s.Var(v)}
	switch {
	case v == s.Focus.Leave:
		c.Role = themes.Leaving
	case s.Step.Dictionary().ValueSign(v) == 0:
		c.Role = themes.Degenerate
	case s.Before != nil && v == s.Step.Move().Enter:
		c.Role = themes.Changed
	}
	return c
}

// withObjective puts the objective's rows above or below the others, with a rule between.
func (s Scene) withObjective(objective, rows []Row) []Row {
	first, second := objective, rows
	if s.ObjectiveBelow {
		first, second = rows, objective
	}
	if len(first) > 0 && len(second) > 0 && second[0].Before == nil {
		second[0].Ruled = true
	}
	return append(first, second...)
}
