// Package engine is the simplex method in exact arithmetic. It states facts
// and leaves the wording to others: it does no I/O and writes no prose.
//
// [Start] turns a [Problem] into the first [Step] of a run. From a step,
// [Step.Next] goes on by the pivot rule and [Step.Pivot] by the caller's own
// choice, which [Step.Judge] assesses beforehand. When [Step.Status] gives a
// verdict, [Step.Proof] proves it in the problem's own terms, and at an optimum
// [Step.Sensitivity] gives the prices and ranges. [Step.Advance], [Step.End]
// and [Step.Run] skip ahead, far more quickly than Next.
//
// [Options] choose the rule, the way through Phase I, and the primal or the
// dual method. All of them make the same pivot on the same dictionary.
//
// # Conventions
//
// A [Dictionary] reads basic = constant + Σ coefficient · non-basic, and so
// does its objective. The objective keeps the problem's sense: a column
// improves when its coefficient has the sign that [Sense.Sign] gives.
//
// A [Var] in a dictionary or a step is a place in the subscript order: the
// single auxiliary variable, the problem's variables, the slacks, and then the
// artificial variables. "The lowest subscript" means the lowest Var.
//
// Rat, Form, Dictionary and Step are values. A pivot returns a new dictionary
// that shares the rows it did not touch, so keeping old steps is cheap, and
// any of them may be used from several goroutines. Slices and problems that a
// method returns may be shared too, and must not be changed.
//
// No float takes part in a decision.
package engine
