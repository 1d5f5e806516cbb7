package explain

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A Claim is something that a student says of a dictionary, in place of a pivot.
type Claim int

// The claims.
const (
	IsOptimal Claim = iota
	IsUnbounded
	IsInfeasible
	PhaseOneIsDone
	IsCycling
)

// Claims returns every claim.
func Claims() []Claim {
	return []Claim{IsOptimal, IsUnbounded, IsInfeasible, PhaseOneIsDone, IsCycling}
}

func (c Claim) String() string {
	return [...]string{"optimal", "unbounded", "infeasible", "Phase I is done", "cycling"}[c]
}

// Ray returns an improving variable that no row limits, or None. It prefers enter.
func (v Explainer) Ray(enter engine.Var) engine.Var {
	for _, x := range append([]engine.Var{enter}, v.Step.Candidates()...) {
		if x != engine.None && v.Step.Judge(engine.Move{Enter: x, Leave: engine.None}).Verdict != engine.Wrong {
			return x
		}
	}
	return engine.None
}

// CheckClaim returns what is wrong with a claim, if anything is. Enter is the
// variable that the student has chosen, or None.
func (v Explainer) CheckClaim(c Claim, enter engine.Var) Diagnosis {
	_, repeated := v.Step.Repeat()
	switch {
	case c == IsCycling && repeated:
		return Diagnosis{}
	case c == IsCycling:
		return v.notCycling()
	case v.Step.Phase() == 1:
		return v.doubtInPhaseOne(c)
	case c == PhaseOneIsDone:
		return Diagnosis{NeedlessPhase, say("This {} has no artificial variable, and {} is the problem's own objective. Choose a pivot, or give a verdict.", v.page(), v.ObjectiveName())}
	case c == IsInfeasible:
		return v.notInfeasible(enter)
	case c == IsUnbounded && v.Ray(enter) == engine.None:
		return v.notUnbounded(enter)
	case c == IsOptimal && v.Step.Status() != engine.Optimal:
		return Diagnosis{EarlyVerdict, rich.Sentences(say("It is not optimal yet."), v.canImprove())}
	}
	return Diagnosis{}
}

// canImprove shows that the objective can still get better.
func (v Explainer) canImprove() rich.Text {
	x := v.Step.Candidates()[0]
	return say("The objective reads {}, so each unit of {} would {} it by {}.", v.equation(), v.Var(x), v.improve(), v.Amount(v.FullCost(x).Abs()))
}

func (v Explainer) notCycling() Diagnosis {
	return Diagnosis{FalseCycle, rich.Sentences(
		when(v.Step.IsDegenerate(), say("The last pivot was degenerate: the same point, but a new basis.")),
		say("A cycle repeats a whole basis, and {} has not come before. A variable may leave and return without one.", v.Set(v.Rows())))}
}

func (v Explainer) notInfeasible(enter engine.Var) Diagnosis {
	feasible := say("The point {} meets every constraint, so the problem is feasible.", v.Point())
	if x := v.Ray(enter); x != engine.None {
		return Diagnosis{MissedRay, rich.Sentences(feasible, say("No row limits {}: it can grow for ever, and {} {} all the way. What does that make the problem?", v.Var(x), v.improve(), v.ObjectiveName()))}
	}
	return Diagnosis{ArtificialIsReal, rich.Sentences(feasible, say("Only a Phase I that ends short of 0 shows that a problem is infeasible."))}
}

func (v Explainer) notUnbounded(enter engine.Var) Diagnosis {
	if enter == engine.None || v.dict.Gain(enter) <= 0 {
		enter = v.Step.Choice().Enter
	}
	if enter == engine.None {
		return Diagnosis{MissedRay, say("Unbounded needs a variable that would {} {}. The objective reads {}, and has none.", v.improve(), v.ObjectiveName(), v.equation())}
	}
	m := engine.Move{Enter: enter, Leave: engine.None}
	return Diagnosis{MissedRay, rich.Sentences(v.Refusal(m, v.Step.Judge(m)), say("Unbounded needs an improving variable that no row limits."))}
}

func (v Explainer) doubtInPhaseOne(c Claim) Diagnosis {
	task, atZero := v.Step.Task(), v.value().IsZero()
	positive := v.positiveArtificials()
	switch {
	case c == IsInfeasible && v.Step.Status() == engine.Infeasible, c == PhaseOneIsDone && task == engine.Proceed:
		return Diagnosis{}
	case task == engine.EnterAuxiliary:
		return Diagnosis{NegativeConstant, say("No verdict can be read while {}: the point {}. A pivot must first make every row non-negative.",
			v.values(v.dict.Negative()), v.brokenOrBelowZero())}
	case c == IsUnbounded:
		return Diagnosis{ArtificialIsReal, say("Phase I is never unbounded: no artificial variable can go below 0, so {} cannot pass 0.", v.ObjectiveName())}
	case atZero && task != engine.Proceed:
		return Diagnosis{StuckArtificial, say("{} = 0, so the problem is feasible, but {} is still basic. Pivot it out, on any real variable whose {} in that row is not 0.",
			v.ObjectiveName(), v.Var(v.Step.BasicArtificials()[0]), v.entry())}
	case atZero:
		return Diagnosis{ArtificialIsReal, say("{} = 0 says only that {} is feasible: {} is Phase I's objective, and the problem's own has not been looked at. So what is done?", v.ObjectiveName(), v.Point(), v.ObjectiveName())}
	case c == IsInfeasible:
		return Diagnosis{EarlyVerdict, rich.Sentences(say("Phase I has not shown that."), v.canImprove())}
	}
	return Diagnosis{ArtificialIsReal, rich.Sentences(
		say("With {}, the point {}. An artificial variable is no slack: it must reach 0.", v.values(positive), v.brokenOrBelowZero()),
		when(task == engine.Finished, say("If no pivot can lower it, what does that say of the problem?")))}
}

// PhaseOneNeed says whether the problem needs Phase I, and why.
func (v Explainer) PhaseOneNeed() (needed bool, why rich.Text) {
	if v.std.Auxiliary == nil {
		return false, say("Every row has a slack and holds at the origin, so the slacks are a feasible basis, and Phase I is not needed.")
	}
	p := v.std.Problem
	if broken := v.broken(make([]engine.Rat, len(p.Variables))); broken != nil {
		return true, say("The origin {}. So the slacks are no feasible basis, and Phase I must find one.", broken)
	}
	return true, say("Not every row has a slack that can start in the basis, so Phase I must find a start.")
}

// CheckValue returns what is wrong with the value that a student reads off for
// the problem's j'th variable, if anything is.
func (v Explainer) CheckValue(j int, found engine.Rat) Diagnosis {
	point, name := v.Step.Point(), rich.Var(v.std.Problem.Variables[j].Name)
	if found.Equal(point[j]) {
		return Diagnosis{}
	}
	point[j] = found
	test := say("would give {} = {}, not {}", v.ObjectiveName(), v.Number(v.std.Problem.Objective.Value(point)), v.worth())
	if broken := v.broken(point); broken != nil {
		test = broken
	} else if engine.Coef(v.std.Problem.Objective.Terms, engine.Var(j)).IsZero() {
		test = say("is not the point of this {}", v.page())
	}
	how := say("{} is non-basic, and what is every non-basic variable set to?", name)
	if x := v.std.Parts[j].Terms[0].Var; v.dict.IsBasic(x) {
		how = say("{} is basic, so its value is {}.", name, v.wording().terms().basicValue)
	}
	return Diagnosis{Misread, say("With {} = {}, the point {}. {}", name, v.Number(found), test, how)}
}

// CheckObjectiveValue is DoubtValue for the objective.
func (v Explainer) CheckObjectiveValue(found engine.Rat) Diagnosis {
	if found.Equal(v.value()) {
		return Diagnosis{}
	}
	test := say("Put the point into the problem's own objective: {}.", v.CheckSolution()[0])
	if !found.Neg().Equal(v.value()) {
		return Diagnosis{Misread, test}
	}
	return Diagnosis{LostSign, rich.Sentences(say("The sign is lost."), v.cornerWarning(), test)}
}

// cornerWarning heads off the misreading of a tableau that holds −z.
func (v Explainer) cornerWarning() rich.Text {
	return when(v.CornerSign() < 0 && !v.value().IsZero(), say("The corner holds {}, not {}.", rich.Cat(rich.Op("−"), v.ObjectiveName()), v.ObjectiveName()))
}

// PhaseGoal says what the phase is for, and nothing of how it stands.
func (v Explainer) PhaseGoal() rich.Text {
	aim := either(v.isMax(), "maximize", "minimize")
	if phase := v.PhaseName(); phase != "" {
		return say("{}: {} {}.", rich.Plain(phase), aim, v.ObjectiveName())
	}
	return say("The aim is to {} {}.", aim, v.ObjectiveName())
}

// PhaseOneObjective gives Phase I's objective as it was posed.
func (v Explainer) PhaseOneObjective() rich.Text {
	return say("Here it is, with {} = {}.", v.ObjectiveName(), v.Sum(engine.Rat{}, v.std.Auxiliary.Objective.Terms, v.Var))
}
