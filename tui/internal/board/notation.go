package board

// Numbers is a way to write a rational number.
type Numbers int

// The ways to write numbers.
const (
	Fraction Numbers = iota
	Decimal          // exact where the decimal ends, and otherwise marked as rounded
)

func (n Numbers) String() string { return [...]string{"fraction", "decimal"}[n] }

// A CostRow is a way to write the objective z = z₀ + Σ c̄ⱼxⱼ in a tableau.
type CostRow int

// The ways to write the objective row.
const (
	ZMinusCX     CostRow = iota // the equation z − Σ c̄ⱼxⱼ = z₀
	ReducedCosts                // c̄ⱼ, with −z₀ in the corner
	CjZj                        // cⱼ above the tableau, and zⱼ and cⱼ − zⱼ below it
)

// Zeros says where a dictionary writes out a constant of 0.
type Zeros int

// The places for a constant of 0.
const (
	ZerosInRows Zeros = iota // in a basic variable's row, where it shows degeneracy, but not in the objective
	ZerosEverywhere
	ZerosNowhere
)

// A ColumnGroup is a group of a tableau's columns. Only Entries has more than one.
type ColumnGroup int

// The groups of columns.
const (
	BasisNames      ColumnGroup = iota // the basic variable of each row
	BasisCosts                         // c_B
	RowNumbers                         // 0 for the objective, and then 1, 2, …
	ObjectiveColumn                    // the coefficient of z: 1 in the objective row and 0 elsewhere
	Entries                            // a column for each variable
	Values                             // the right-hand side
)

// A Heading is a group of columns with its title.
type Heading struct {
	Group ColumnGroup
	Title string
}

// A Notation is one course's way of writing the method. The zero Notation has no
// View, and can format only numbers: start from [DefaultNotation].
type Notation struct {
	View    View
	Numbers Numbers

	Objective      string // the objective's name, unless the problem gives one
	Auxiliary      string // the name of Phase I's objective
	ObjectiveBelow bool   // the objective row comes last
	BarArtificials bool   // artificial variables are written with a bar: x̄
	IndexSets      bool   // the sets B and N are listed under the grid

	// For a dictionary.
	AsProblem   bool // "maximize" and "subject to" are written in place of "z ="
	Zeros       Zeros
	SortColumns bool // columns are in subscript order; otherwise a pivot swaps two variables in place

	// For a tableau.
	ColumnGroups []Heading // the groups of columns, from the left; Entries and Values are required
	CostRow      CostRow
	BlankZeros   bool   // a coefficient of 0 is left blank
	RowNumber    string // how a row's number is written: a format with one %d
}

// DefaultNotation returns the notation that applies when none is named.
func DefaultNotation() Notation {
	return Notation{
		View:         Dictionary,
		Objective:    "z",
		Auxiliary:    "w",
		ColumnGroups: []Heading{{Group: BasisNames, Title: "BV"}, {Group: Entries}, {Group: Values, Title: "RHS"}},
		RowNumber:    "%d",
	}
}
