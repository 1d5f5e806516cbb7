package marking

import (
	"flag"
	"fmt"
	"log"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/export"
	"pivot/tui/internal/settings"
)

// TestMain makes the property tests repeatable. The same flags on the command
// line outrank these values.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1947", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	m.Run()
}

func rounded(x engine.Rat) string {
	return strings.TrimSuffix(strings.TrimRight(x.Big().FloatString(3), "0"), ".")
}

func TestAnySoundPathIsClean(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, number := drawStudent(t), engine.Rat.String
		if rapid.Bool().Draw(t, "round") {
			number = rounded
		}
		if report, text := s.handIn(t, s.grids(), number); len(report.Mistakes) > 0 || report.Steps != len(s.pens) {
			t.Fatalf("%d steps\n%s%s", report.Steps, summary(report), text)
		}
	})
}

func TestOneSlipIsFoundOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawStudent(t)
		grids := s.grids()
		step := rapid.IntRange(0, len(grids)-1).Draw(t, "step")
		formatter, g := s.pens[step], grids[step]
		c := Cell{rapid.SampledFrom(rowsOf(formatter)).Draw(t, "row"), rapid.SampledFrom(columnsOf(formatter)).Draw(t, "column")}
		right := g[c]
		wrong := rapid.SampledFrom([]engine.Rat{
			right.Neg(), {}, right.Add(one), right.Sub(one), right.Add(engine.Int(7)), right.Add(engine.Frac(1, 11)),
		}).Draw(t, "wrong")
		isAlone := !slices.ContainsFunc(columnsOf(formatter), func(v engine.Var) bool { return v != c.Column && !g[Cell{c.Row, v}].IsZero() })
		if wrong.Equal(right) || c.Row == engine.None && isAlone && (wrong.IsZero() || wrong.Equal(right.Neg())) {
			t.Skip("this is no slip, or it is a whole objective negated or lost")
		}
		by := wrong.Sub(right)
		g[c] = wrong
		if rapid.Bool().Draw(t, "carried") {
			if m := formatter.Step.Move(); formatter.Step.Kind() == engine.Pivoted && c.Row == m.Enter && rapid.Bool().Draw(t, "into the same step") {
				for _, r := range rowsOf(formatter) {
					if at := (Cell{r, c.Column}); r != m.Enter {
						g[at] = g[at].Add(by.Mul(grids[step-1][Cell{r, m.Enter}]))
					}
				}
			}
			for i := step + 1; i < len(grids); i++ {
				grids[i] = grids[i-1].carried(t, s.pens[i])
			}
		}

		if !slices.ContainsFunc(rowsOf(formatter), func(v engine.Var) bool { return !g[Cell{v, c.Column}].IsZero() }) && formatter.Step.Phase() == 1 {
			t.Skip("an artificial variable that vanishes has been dropped")
		}

		if !slices.ContainsFunc(slices.Collect(maps.Keys(g)), func(c Cell) bool { return c.Column != engine.None && !g[c].IsZero() }) {
			t.Skip("a dictionary without terms is a list of values")
		}

		column := constantColumn
		if c.Column != engine.None {
			column = label(formatter, c.Column)
		}
		want := fmt.Sprintf("%d cell (%s, %s) %s/%s\n", step, label(formatter, c.Row), column, shown(formatter, c, right), shown(formatter, c, g[c]))
		if report, text := s.handIn(t, grids, engine.Rat.String); summary(report) != want {
			t.Fatalf("got\n%swant\n%s%s", summary(report), want, text)
		}
	})
}

func TestAPrintedSolutionIsClean(t *testing.T) {
	notation, _ := settings.Find(settings.Notation)
	looks := [][]string{nil, {"ascii", "true"}, {"view", "tableau"}, {"view", "dictionary", "numbers", "decimal"}, {"rule", "lexicographic"}}
	for _, preset := range problems.Presets() {
		for _, course := range notation.Choices {
			for _, look := range looks {
				flags := append([]string{"notation", course}, look...)
				if course == "matrix" {
					flags = append(flags, "view", "tableau")
				}
				text := string(preset.Bytes())
				plan := planOf(t, text, flags...)
				var printed strings.Builder
				if err := (export.Document{Plan: plan, Steps: plan.First.Steps()}).Write(&printed, export.Text); err != nil {
					t.Fatal(err)
				}
				steps := 0
				for s := range plan.First.Steps() {
					if s.Kind().IsNumbered() || s.Kind() == engine.Restored {
						steps++
					}
				}
				report, err := Mark(planOf(t, text+"\nwork:\n"+printed.String(), flags...))
				if err != nil || len(report.Mistakes) > 0 || report.Steps != steps || report.AnswerMissed {
					t.Errorf("%s %v: %d steps of %d, %v\n%s", preset.Name, flags, report.Steps, steps, err, summary(report))
				}
			}
		}
	}
}
