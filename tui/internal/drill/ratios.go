package drill

import (
	"fmt"
	"slices"
	"strings"

	"pivot/engine"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/marking"
	"pivot/tui/internal/rich"
)

// noLimit lists the ways to say that a row has no ratio.
var noLimit = []string{"none", "no", "n", "-", "–", "−", "--", "inf", "infinity", "∞", "na", "n/a"}

// A ratioTest is one row's part of the ratio test, or one column's of the dual's.
type ratioTest struct {
	explain.Explainer
	ratio  engine.Rat
	exists bool
	why    rich.Text // what happens in that row or column
	worked rich.Text
}

func (d *Drill) ratioQuestion(row engine.Var) question {
	v, m := d.old, engine.Move{Enter: d.Move.Enter, Leave: row}
	ratio, limits := v.Step.Dictionary().Ratio(m)
	test := ratioTest{v, ratio, limits, v.RowEffect(m), say("Divide the value of {} by the rate at which it falls: {}.", v.Var(row), v.Ratio(m))}
	return test.question(row, say("How far can {} rise before {} reaches 0?", v.Var(m.Enter), v.Var(row)))
}

func (d *Drill) dualRatioQuestion(column engine.Var) question {
	v, m := d.old, engine.Move{Enter: column, Leave: d.Move.Leave}
	ratio, raises := v.Step.Dictionary().DualRatio(m)
	why := v.ColumnEffect(m)[1]
	return ratioTest{v, ratio, raises, why, why}.question(column, say("What does it cost to raise {} by 1 through {}?", v.Var(m.Leave), v.Var(column)))
}

func (t ratioTest) question(of engine.Var, asks rich.Text) question {
	return question{
		part: ratios, row: of, label: say("ratio of {}: ", t.Var(of)), answer: t.why, mark: t.mark,
		asks: rich.Sentences(asks, say("Type the ratio, or {}.", rich.Key("none"))),
	}
}

func (t ratioTest) mark(typed string) (explain.Diagnosis, error) {
	if slices.Contains(noLimit, strings.ToLower(strings.TrimSpace(typed))) {
		if !t.exists {
			return explain.Diagnosis{}, nil
		}
		return explain.Diagnosis{Mistake: explain.RatioTooLarge, Text: rich.Sentences(t.why, say("So it has a ratio, and even one of 0 counts."))}, nil
	}
	found, err := marking.ReadNumber(typed)
	if err != nil {
		return explain.Diagnosis{}, fmt.Errorf("%w, or none", err)
	}
	if !t.exists {
		return explain.Diagnosis{Mistake: explain.RatioOfNoLimit, Text: rich.Sentences(t.why, say("Type {}.", rich.Key("none")))}, nil
	}
	if ok, err := Matches(t.Formatter, typed, found, t.ratio); ok || err != nil {
		return explain.Diagnosis{}, err
	}
	var slip rich.Text
	if found.Equal(t.ratio.Neg()) {
		slip = say("A ratio is never negative.")
	} else if found.Mul(t.ratio).Equal(engine.Int(1)) {
		slip = say("The division is upside down.")
	}
	return explain.Diagnosis{Mistake: explain.Slip, Text: rich.Sentences(slip, t.worked)}, nil
}
