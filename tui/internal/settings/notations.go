package settings

import (
	"slices"
	"strings"

	"pivot/engine"
	"pivot/tui/internal/board"
)

// A course is a named notation: the look of a page, and the way that its
// course names variables and finds a start.
type course struct {
	name, about string

	page                       func(*board.Notation) // what differs from board.Standard
	slack, surplus, artificial string
	phaseOne                   engine.PhaseOne
	aim                        engine.Aim
	dropArtificials            bool
}

// notations lists the courses, the default first.
var notations = []course{
	{
		name: "standard", about: "Dictionaries with z on top. Slacks s1, s2; artificials a1, a2 where a row needs one.",
		page: func(*board.Notation) {},
	},
	{
		name: "auxiliary-t", about: "Dictionaries with z on top. Slacks s1, s2; Phase I maximizes -t.",
		page:       func(n *board.Notation) { n.Auxiliary, n.Zeros = "z", board.ZerosNowhere },
		artificial: "t", phaseOne: engine.Single, aim: engine.MaxNegative,
	},
	{
		name: "bv-rhs", about: "Tableaux with BV and RHS columns, z - cx on top and zeros blank. Slacks go on from x; artificials ξ; Phase I minimizes ζ.",
		page:  func(n *board.Notation) { n.View, n.Auxiliary, n.BlankZeros = board.Tableau, "ζ", true },
		slack: "x", artificial: "ξ", aim: engine.MinSum,
	},
	{
		name: "matrix", about: "The revised method. Slacks and artificials go on from x; every row has an artificial, dropped as it leaves.",
		page:  func(n *board.Notation) { n.View = board.Revised },
		slack: "x", artificial: "x", phaseOne: engine.All, aim: engine.MaxNegative, dropArtificials: true,
	},
	{
		name: "maximize", about: "Dictionaries in decimals, written with maximize and subject to. Slacks w1, w2; Phase I maximizes -x0.",
		page:  func(n *board.Notation) { n.Verb, n.Numbers, n.Zeros = true, board.Decimal, board.ZerosNowhere },
		slack: "w", phaseOne: engine.Single, aim: engine.MaxNegative,
	},
	{
		name: "index-sets", about: "Dictionaries in subscript order, with B and N listed and zero constants shown. Slacks go on from x; every row has an artificial a.",
		page: func(n *board.Notation) {
			n.Auxiliary, n.IndexSets, n.SortColumns, n.Zeros = "z", true, true, board.ZerosEverywhere
		},
		slack: "x", phaseOne: engine.All, aim: engine.MinSum,
	},
	{
		name: "chvatal", about: "Dictionaries with z at the bottom, under a rule. Slacks go on from x; Phase I maximizes w = -x0.",
		page:  func(n *board.Notation) { n.ObjectiveBelow, n.SortColumns, n.Zeros = true, true, board.ZerosNowhere },
		slack: "x", phaseOne: engine.Single, aim: engine.MaxNegative,
	},
	{
		name: "vanderbei", about: "Dictionaries with ζ on top. Slacks w1, w2; Phase I maximizes ξ = -x0.",
		page:  func(n *board.Notation) { n.Objective, n.Auxiliary, n.Zeros = "ζ", "ξ", board.ZerosNowhere },
		slack: "w", phaseOne: engine.Single, aim: engine.MaxNegative,
	},
	{
		name: "taha", about: "Tableaux from Basic to Solution, with z - cx on top. Slacks s1, s2; artificials R1, R2; Phase I minimizes r.",
		page: func(n *board.Notation) {
			n.Auxiliary = "r"
			tableau(n, band(board.BasisNames, "Basic"), entries, band(board.Values, "Solution"))
		},
		artificial: "R", aim: engine.MinSum,
	},
	{
		name: "hillier", about: "Tableaux with equation numbers and Z - cx on top. Slacks go on from x; artificials are barred x's.",
		page: func(n *board.Notation) {
			n.Objective, n.Auxiliary, n.BarArtificials, n.RowNumber = "Z", "Z", true, "(%d)"
			tableau(n, band(board.BasisNames, "Basic"), band(board.RowNumbers, "Eq."), objectiveColumn, entries, band(board.Values, "Right side"))
		},
		slack: "x", artificial: "x",
	},
	{
		name: "winston", about: "Tableaux with z - cx as row 0, and rhs and the basic variable at the right. Slacks s, excesses e, artificials a; Phase I minimizes w'.",
		page: func(n *board.Notation) {
			n.Auxiliary = "w'"
			tableau(n, band(board.RowNumbers, "Row"), objectiveColumn, entries, band(board.Values, "rhs"), band(board.BasisNames, "BV"))
		},
		surplus: "e", aim: engine.MinSum,
	},
	{
		name: "bertsimas", about: "Tableaux with the right-hand side at the left, reduced costs on top and minus the cost in the corner. Slacks go on from x; every row has an artificial y.",
		page: func(n *board.Notation) {
			n.CostRow = board.ReducedCosts
			tableau(n, band(board.BasisNames, ""), band(board.Values, ""), entries)
		},
		slack: "x", artificial: "y", phaseOne: engine.All, aim: engine.MinSum,
	},
	{
		name: "cj-zj", about: "Tableaux with a cj row and a cB column, and zj and cj - zj at the bottom. Slacks s1, s2; artificials A1, A2, under Big-M.",
		page: func(n *board.Notation) {
			n.CostRow, n.ObjectiveBelow = board.CjZj, true
			tableau(n, band(board.BasisCosts, ""), band(board.BasisNames, "Basis"), entries, band(board.Values, "RHS"))
		},
		artificial: "A", phaseOne: engine.BigM,
	},
}

var entries, objectiveColumn = band(board.Entries, ""), band(board.ObjectiveColumn, "")

func band(b board.Band, title string) board.Heading { return board.Heading{Band: b, Title: title} }

func tableau(n *board.Notation, bands ...board.Heading) { n.View, n.Bands = board.Tableau, bands }

// bundled lists the settings that a notation gives a value.
var bundled = []Key{View, Numbers, PhaseOne, slack, artificial, dropArtificials}

func (c course) apply(s *Settings) {
	s.NotationName, s.Notation = c.name, board.DefaultNotation()
	c.page(&s.Notation)
	o := &s.Options
	o.Slack, o.Surplus, o.Artificial = c.slack, c.surplus, c.artificial
	o.PhaseOne, o.Aim, o.DropArtificials = c.phaseOne, c.aim, c.dropArtificials
}

func notationSetting() Setting {
	names := make([]string, len(notations))
	for i, c := range notations {
		names[i] = c.name
	}
	return Setting{
		Key: Notation, Usage: "a course's way of writing the method", Choices: names,
		set: func(s *Settings, value string) error {
			i := slices.Index(names, strings.ToLower(value))
			if i < 0 {
				return oneOf(names)
			}
			notations[i].apply(s)
			return nil
		},
		get: func(s Settings) []string { return []string{s.NotationName} },
	}
}
