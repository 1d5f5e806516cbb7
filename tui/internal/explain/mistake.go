package explain

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A Mistake is a kind of mistake that students make. Its value is stored in the
// progress file, so it must never change.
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
	MisreadPhaseOne  Mistake = "artificial-as-slack"
	StuckArtificial  Mistake = "stuck-artificial"
	FalseCycle       Mistake = "false-cycle"
	FalseOptima      Mistake = "degenerate-or-multiple"
	WrongBasisOrder  Mistake = "basis-order"
	LostSign         Mistake = "lost-sign"
	NeedlessPhase    Mistake = "needless-phase-one"
	EarlyVerdict     Mistake = "early-verdict"
)

// mistakeTexts names each kind of mistake, and gives the habit that prevents it.
var mistakeTexts = map[Mistake]struct{ name, remedy string }{
	Slip: {
		name:   "a slip in the arithmetic",
		remedy: "Finish the pivot row first, and use the new one in every other row.",
	},
	RatioTooLarge: {
		name:   "not the smallest ratio",
		remedy: "The row that reaches 0 first must leave, and a ratio of 0 counts.",
	},
	RatioOfNoLimit: {
		name:   "a row that sets no limit",
		remedy: "Only a basic variable that falls has a ratio.",
	},
	WrongSign: {
		name:   "the wrong sign to enter",
		remedy: "Read the objective row as an equation, and ask what the variable would do to it.",
	},
	Misread: {
		name:   "a misread solution",
		remedy: "Non-basic variables are 0, and a basic one has the value in its own row.",
	},
	NegativeConstant: {
		name:   "an infeasible start",
		remedy: "Test the origin against every constraint before the first pivot.",
	},
	BasicInObjective: {
		name:   "a basic variable in the objective",
		remedy: "Substitute the row of each basic variable before you read the objective.",
	},
	MissedRay: {
		name:   "a misjudged ray",
		remedy: "An improving column in which no basic variable falls means unbounded, and nothing else does.",
	},
	MisreadPhaseOne: {
		name:   "a misread Phase I",
		remedy: "The point is infeasible while an artificial variable is above 0, and feasible once none is.",
	},
	StuckArtificial: {
		name:   "an artificial left in the basis",
		remedy: "Pivot it out on any non-zero number of a real variable in its row.",
	},
	FalseCycle: {
		name:   "a false alarm of cycling",
		remedy: "A cycle repeats a whole basis. A pivot that only stays at its point is degenerate.",
	},
	FalseOptima: {
		name:   "degenerate, or several optima",
		remedy: "There is another optimum only if a pivot at no cost moves the point.",
	},
	WrongBasisOrder: {
		name:   "vectors out of order",
		remedy: "Write the basic variable beside each entry of every vector.",
	},
	LostSign: {
		name:   "a lost sign",
		remedy: "Put the point into the objective as the problem states it.",
	},
	NeedlessPhase: {
		name:   "a Phase I that is not needed",
		remedy: "If every row has a slack and holds at the origin, start there.",
	},
	EarlyVerdict: {
		name:   "a verdict too early",
		remedy: "Go on while any variable can improve the objective.",
	},
}

// Name says in a few words what the mistake is.
func (m Mistake) Name() string { return mistakeTexts[m].name }

// Remedy gives the habit that prevents the mistake.
func (m Mistake) Remedy() string { return mistakeTexts[m].remedy }

// A Diagnosis is a mistake, shown in the student's own numbers. The zero
// Diagnosis finds nothing wrong.
type Diagnosis struct {
	Mistake Mistake
	Text    rich.Text
}

func diagnosis(mistake Mistake, sentences ...rich.Text) Diagnosis {
	return Diagnosis{Mistake: mistake, Text: rich.Sentences(sentences...)}
}

// Diagnose returns what is wrong with a move, given the engine's judgement of it.
func (e Explainer) Diagnose(m engine.Move, j engine.Judgement) Diagnosis {
	if j.Verdict != engine.Wrong {
		return Diagnosis{}
	}
	return diagnosis(e.mistakeBehind(j.Fault), e.Refusal(m, j))
}

// mistakeBehind returns the mistake that most likely led to a fault.
func (e Explainer) mistakeBehind(fault engine.Fault) Mistake {
	switch fault {
	case engine.NotMinimum:
		return RatioTooLarge
	case engine.NoLimit, engine.ZeroElement:
		return RatioOfNoLimit
	case engine.Worsens, engine.NoGain, engine.NotNonbasic:
		return WrongSign
	case engine.NotARay:
		return MissedRay
	case engine.NotAuxiliary, engine.NotMostNegative:
		return NegativeConstant
	case engine.NotDriveOut:
		return StuckArtificial
	}

	// Any other fault, such as a pivot where none is due, is classed by the stage of the run.
	switch {
	case e.Step.Kind() == engine.Restored:
		return BasicInObjective
	case e.Step.Phase() == 1:
		return MisreadPhaseOne
	}
	return WrongSign
}
