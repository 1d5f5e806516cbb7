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
	ZerosInRows Zeros = iota // where it shows degeneracy, but not in the objective
	ZerosEverywhere
	ZerosNowhere
)

// A Band is a group of a tableau's columns.
type Band int

// The bands of a tableau.
const (
	BasisNames Band = iota
	BasisCosts
	RowNumbers
	ObjectiveColumn // 1 in the objective row and 0 elsewhere
	Entries
	Values
)

// A Heading is a band with the words above it.
type Heading struct {
	Band  Band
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
	BarArtificials bool   // artificial variables wear a bar
	IndexSets      bool   // B and N are listed

	// For a dictionary.
	Verb        bool // "maximize" and "subject to" stand in the place of "z ="
	Zeros       Zeros
	SortColumns bool // columns keep subscript order, instead of staying put

	// For a tableau.
	Bands      []Heading
	CostRow    CostRow
	BlankZeros bool
	RowNumber  string // how a row's number is written: a format with one %d
}

// DefaultNotation returns the notation that applies when none is named.
func DefaultNotation() Notation {
	return Notation{
		View:      Dictionary,
		Objective: "z",
		Auxiliary: "w",
		Bands:     []Heading{{BasisNames, "BV"}, {Entries, ""}, {Values, "RHS"}},
		RowNumber: "%d",
	}
}
