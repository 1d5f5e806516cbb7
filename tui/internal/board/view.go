package board

import (
	"iter"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A View is one way to write a step. Every view shows the same dictionary, but
// each has its own layout, order of variables and signs. Views are comparable.
//
// To add a view, implement this interface in a new file and list it in [Views].
// The packages explain and drill then need a file for it too, and their tests
// fail until they have one.
type View interface {
	// String returns the view's name, as the user types it.
	String() string

	// Traits returns the properties of the layout that other packages depend on.
	Traits() Traits

	// GridView returns the view that shows the same numbers in rows and
	// columns. That is the view itself if its board is a grid.
	GridView() View

	// rows returns the basic variables, from the top.
	rows(f Formatter) []engine.Var

	// columns returns the variables that have a column, from the left.
	columns(f Formatter) []engine.Var

	// objectiveSigns returns the signs, +1 or −1, with which the view shows the
	// reduced costs c̄ⱼ and the value z₀ of the objective z = z₀ + Σ c̄ⱼxⱼ.
	objectiveSigns(row CostRow) (costs, value int)

	// layOut returns the board of a step that has a dictionary.
	layOut(s Scene) Board

	// sparseRows returns the same board without its zeros.
	sparseRows(s Scene) iter.Seq[SparseRow]

	// fit draws as much of that board as the frame holds, and returns which part it drew.
	fit(s Scene, frame Frame) ([]rich.Line, Window)
}

// Traits are the properties of a view's layout that matter outside this package.
type Traits struct {
	// SolvedForBasic is set if a row reads basic = constant + terms. Otherwise
	// all its variables are on one side, so its coefficients have the opposite sign.
	SolvedForBasic bool

	// ComputesVectors is set if the view keeps no rows, and instead solves for
	// the multipliers y and the entering column d at each iteration.
	ComputesVectors bool

	// StacksNonbasic is set if the non-basic variables are listed one under
	// another, and not side by side.
	StacksNonbasic bool

	// StatesSolution is set if the board itself lists the basic solution.
	StatesSolution bool

	// Compressible is set if the board can use fewer lines without hiding a number.
	Compressible bool
}

// The views.
var (
	Dictionary View = dictionaryView{}
	Tableau    View = tableauView{}
	Revised    View = revisedView{}
)

// Views returns every view, the default first.
func Views() []View { return []View{Dictionary, Tableau, Revised} }
