package marking

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A Report is the result of marking one piece of work.
type Report struct {
	Steps    int // how many dictionaries or tableaux were marked
	Mistakes []Mistake
	Notices  []string // assumptions made in marking, in full sentences

	// AnswerMissed says that prose or side work follows the last step, and that
	// none of it was recognized as the answer.
	AnswerMissed bool
}

// A Mistake is one thing that the student did wrong.
type Mistake struct {
	Kind Kind
	Step int // counts the written dictionaries from 0
	Line int // of the file

	// Row and Column are in the student's own names, and empty where they do
	// not apply. For a choice they are the leaving and the entering variable.
	Row, Column string

	// Expected and Found have the signs of the student's notation. Expected
	// is the correct value, whatever slips came before.
	Expected, Found string

	Message rich.Text
}

// constantColumn is the Column of a constant or a right-hand side.
const constantColumn = "constant"

// A Kind classifies a mistake. Its values appear in the JSON of pivot check.
type Kind string

// The kinds of mistake.
const (
	WrongCell          Kind = "cell"                // a wrong number
	WrongSigns         Kind = "signs"               // an objective row with every sign reversed
	WrongLabel         Kind = "label"               // a row labelled with the variable that left
	MissingRow         Kind = "missing-row"         // a dropped row that is not redundant
	WrongEntering      Kind = "entering"            // an invalid entering variable
	WrongLeaving       Kind = "leaving"             // an invalid leaving variable
	SeveralPivots      Kind = "several-pivots"      // more than one pivot in a step
	BasicInObjective   Kind = "basic-in-objective"  // a basic variable that is not substituted out
	NegativeConstant   Kind = "negative-constant"   // a start or an answer that is infeasible
	PositiveArtificial Kind = "positive-artificial" // Phase II or an optimum with a positive artificial variable
	StoppedEarly       Kind = "stopped-early"       // a last step that shows no verdict
	WrongAnswer        Kind = "answer"              // a wrong verdict or value
)

// withNumbers returns the mistake with Expected and Found set.
func (m Mistake) withNumbers(expected, found engine.Rat) Mistake {
	m.Expected = expected.String()
	m.Found = found.String()
	return m
}
