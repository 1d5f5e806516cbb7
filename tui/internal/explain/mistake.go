package explain

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A Mistake is a kind of mistake that students make. Its value is kept in the
// progress file, so it never changes.
type Mistake string

// The kinds of mistake.
const (
	NoMistake        Mistake = ""
	Slip             Mistake = "slip"
	RatioTooLarge    Mistake = "ratio-too-large"
	RatioOfNoLimit   Mistake = "ratio-of-no-limit"
	WrongSign        Mistake = "wrong-sign"
	Misread          Mistake = "misread-solution"
	NegativeConstant Mistake = "negative-constant"
	BasicInObjective Mistake = "basic-in-objective"
	MissedRay        Mistake = "missed-ray"
	ArtificialIsReal Mistake = "artificial-as-slack"
	StuckArtificial  Mistake = "stuck-artificial"
	FalseCycle       Mistake = "false-cycle"
	FalseOptima      Mistake = "degenerate-or-multiple"
	OrderDrift       Mistake = "basis-order"
	LostSign         Mistake = "lost-sign"
	NeedlessPhase    Mistake = "needless-phase-one"
	EarlyVerdict     Mistake = "early-verdict"
)

// lessons names each kind of mistake, and gives the habit that prevents it.
var lessons = map[Mistake][2]string{
	Slip:             {"a slip in the arithmetic", "Finish the pivot row first, and use the new one in every other row."},
	RatioTooLarge:    {"not the smallest ratio", "The row that reaches 0 first must leave, and a ratio of 0 counts."},
	RatioOfNoLimit:   {"a row that sets no limit", "Only a basic variable that falls has a ratio."},
	WrongSign:        {"the wrong sign to enter", "Read the objective row as an equation, and ask what the variable would do to it."},
	Misread:          {"a misread solution", "Non-basic variables are 0, and a basic one has the value in its own row."},
	NegativeConstant: {"an infeasible start", "Test the origin against every constraint before the first pivot."},
	BasicInObjective: {"a basic variable in the objective", "Substitute the row of each basic variable before you read the objective."},
	MissedRay:        {"a misjudged ray", "An improving column in which no basic variable falls means unbounded, and nothing else does."},
	ArtificialIsReal: {"a misread Phase I", "The point is infeasible while an artificial variable is above 0, and feasible once none is."},
	StuckArtificial:  {"an artificial left in the basis", "Pivot it out on any non-zero number of a real variable in its row."},
	FalseCycle:       {"a false alarm of cycling", "A cycle repeats a whole basis. A pivot that only stays at its point is degenerate."},
	FalseOptima:      {"degenerate, or several optima", "There is another optimum only if a pivot at no cost moves the point."},
	OrderDrift:       {"vectors out of order", "Write the basic variable beside each entry of every vector."},
	LostSign:         {"a lost sign", "Put the point into the objective as the problem states it."},
	NeedlessPhase:    {"a Phase I that is not needed", "If every row has a slack and holds at the origin, start there."},
	EarlyVerdict:     {"a verdict too early", "Go on while any variable can improve the objective."},
}

// Name says in a few words what the mistake is.
func (m Mistake) Name() string { return lessons[m][0] }

// Remedy gives the habit that prevents the mistake.
func (m Mistake) Remedy() string { return lessons[m][1] }

// A Diagnosis is a mistake, shown in the student's own numbers. The zero
// Diagnosis finds nothing wrong.
type Diagnosis struct {
	Mistake Mistake
	Text    rich.Text
}

// Diagnose returns what is wrong with a move, given the engine's judgement of it.
func (v Explainer) Diagnose(m engine.Move, j engine.Judgement) Diagnosis {
	if j.Verdict != engine.Wrong {
		return Diagnosis{}
	}
	kind := map[engine.Fault]Mistake{
		engine.NotMinimum: RatioTooLarge, engine.NoLimit: RatioOfNoLimit, engine.ZeroElement: RatioOfNoLimit,
		engine.Worsens: WrongSign, engine.NoGain: WrongSign, engine.NotNonbasic: WrongSign, engine.NotARay: MissedRay,
		engine.NotAuxiliary: NegativeConstant, engine.NotMostNegative: NegativeConstant, engine.NotDriveOut: StuckArtificial,
	}[j.Fault]
	switch {
	case kind != NoMistake:
	case v.Step.Kind() == engine.Restored:
		kind = BasicInObjective
	case v.Step.Phase() == 1:
		kind = ArtificialIsReal
	default:
		kind = WrongSign
	}
	return Diagnosis{kind, v.Refusal(m, j)}
}
