package marking

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/settings"
)

type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

// planOf reads a lesson under flags, which come as a key and then its value.
func planOf(t fataler, text string, flags ...string) settings.Plan {
	t.Helper()
	lesson, err := problems.Read("work.txt", []byte(text))
	if err != nil {
		t.Fatalf("%v", err)
	}
	var layers settings.Layers
	for pair := range slices.Chunk(flags, 2) {
		layers.Flags = layers.Flags.With(settings.Key(pair[0]), pair[1])
	}
	plan, err := layers.Plan(lesson)
	if err == nil {
		plan, err = plan.InTwoPhases()
	}
	if err != nil {
		t.Fatalf("%v", err)
	}
	return plan
}

// summary gives each mistake a line, without its message.
func summary(r Report) string {
	var b strings.Builder
	for _, m := range r.Mistakes {
		fmt.Fprintf(&b, "%d %s (%s, %s) %s/%s\n", m.Step, m.Kind, m.Row, m.Column, m.Expected, m.Found)
	}
	return b.String()
}

func drawProblem(t *rapid.T) string {
	n := rapid.IntRange(2, 3).Draw(t, "vars")
	sum := func() (text string) {
		for j := range n {
			choices := []int{1, 2, 3, -1, 4, -2, 0}
			if j == 0 {
				choices = choices[:6]
			}
			text += fmt.Sprintf(" %+d x%d", rapid.SampledFrom(choices).Draw(t, "coefficient"), j+1)
		}
		return text
	}
	text := rapid.SampledFrom([]string{"max", "min"}).Draw(t, "sense") + " z =" + sum() + "\nsubject to\n"
	for range rapid.IntRange(1, 3).Draw(t, "rows") {
		row := fmt.Sprintln(sum(), rapid.SampledFrom([]string{"<=", "<=", ">=", "="}).Draw(t, "relation"), rapid.IntRange(-2, 9).Draw(t, "side"))
		if text += row; rapid.IntRange(0, 9).Draw(t, "redundant") == 9 {
			text += row
		}
	}
	text += rapid.SampledFrom([]string{"x1 >= 0", "x1 >= 0", "x1 >= 0", "x1 free", "1 <= x1 <= 6"}).Draw(t, "bounds")
	return text + "\n" + []string{"x2 >= 0\n", "x2, x3 >= 0\n"}[n-2]
}

// A student solves a problem by any sound path, and writes it down.
type student struct {
	problem string
	flags   []string // what the marker is told
	pens    []board.Formatter
	end     engine.Step
}

func drawStudent(t *rapid.T) student {
	s := student{problem: drawProblem(t)}
	s.flags = []string{
		"notation", rapid.SampledFrom([]string{"standard", "chvatal", "taha", "bertsimas", "cj-zj", "bv-rhs", "index-sets"}).Draw(t, "notation"),
		"view", rapid.SampledFrom([]string{"dictionary", "tableau"}).Draw(t, "view"),
		"phase1", rapid.SampledFrom([]string{"needed", "all", "single"}).Draw(t, "phase1"),
		"drop-artificials", fmt.Sprint(rapid.Bool().Draw(t, "drop")),
	}
	plan := planOf(t, s.problem, s.flags...)
	if rapid.Bool().Draw(t, "tell only the notation") {
		s.flags = s.flags[:2]
	}
	for step, ok := plan.First, true; ok; {
		if s.end = step; step.Kind().IsNumbered() {
			s.pens = append(s.pens, plan.Style().At(step))
		}
		if len(s.pens) > 20 {
			t.Skip("the path wanders")
		}
		if moves := soundMoves(step); step.Status() == engine.Running && len(moves) > 0 {
			step, ok = step.Pivot(rapid.SampledFrom(moves).Draw(t, "move"))
		} else {
			step, ok = step.Next()
		}
	}
	return s
}

func soundMoves(s engine.Step) (moves []engine.Move) {
	for _, enter := range s.Dictionary().Nonbasic() {
		for _, leave := range s.Dictionary().Basis() {
			if m := (engine.Move{Enter: enter, Leave: leave}); s.Judge(m).Verdict != engine.Wrong {
				moves = append(moves, m)
			}
		}
	}
	return moves
}

// A grid holds a dictionary's numbers, in a dictionary's signs. It has its own
// arithmetic, so that the marker is not checked against itself.
type grid map[Cell]engine.Rat

func rowsOf(formatter board.Formatter) []engine.Var {
	return append([]engine.Var{engine.None}, formatter.Step.Dictionary().Basis()...)
}

func columnsOf(formatter board.Formatter) []engine.Var {
	return append([]engine.Var{engine.None}, formatter.Step.Dictionary().Nonbasic()...)
}

func gridOf(formatter board.Formatter) grid {
	g := grid{}
	formatter.View = board.Dictionary
	for _, r := range rowsOf(formatter) {
		for _, c := range columnsOf(formatter) {
			g[Cell{r, c}] = Shown(formatter, Cell{r, c})
		}
	}
	return g
}

// carried returns the numbers that g leads to at the next step.
func (g grid) carried(t *rapid.T, formatter board.Formatter) grid {
	next, m, none := grid{}, formatter.Step.Move(), engine.None
	if formatter.Step.Kind() != engine.Pivoted {
		// The rows stay, and the objective is worked out afresh from them.
		next = maps.Clone(g)
		posed := formatter.Step.Form().Objective
		for _, c := range columnsOf(formatter) {
			x := engine.Coef(posed.Terms, c)
			if c == none {
				x = posed.Constant
			}
			for _, r := range formatter.Step.Dictionary().Basis() {
				x = x.Add(engine.Coef(posed.Terms, r).Mul(g[Cell{r, c}]))
			}
			next[Cell{none, c}] = x
		}
		return next
	}
	element := g[Cell{m.Leave, m.Enter}]
	if element.IsZero() {
		t.Skip("the slip has wiped out the pivot")
	}
	for _, c := range columnsOf(formatter) {
		solved := g[Cell{m.Leave, c}].Quo(element).Neg()
		if c == m.Leave {
			solved = one.Quo(element)
		}
		for _, r := range rowsOf(formatter) {
			next[Cell{r, c}] = g[Cell{r, c}].Add(g[Cell{r, m.Enter}].Mul(solved))
		}
		next[Cell{m.Enter, c}] = solved
	}
	return next
}

// shown turns a dictionary's number into the one that the formatter's view shows.
func shown(formatter board.Formatter, c Cell, x engine.Rat) engine.Rat {
	switch {
	case c.Row == engine.None && c.Column == engine.None:
		return x.Mul(signOf(formatter.View == board.Tableau && formatter.CostRow == board.ReducedCosts))
	case c.Row == engine.None:
		return x.Mul(signOf(formatter.CostSign() < 0))
	case c.Column == engine.None:
		return x
	}
	return x.Mul(signOf(formatter.EntrySign() < 0))
}

func label(formatter board.Formatter, v engine.Var) string {
	if v == engine.None {
		return formatter.ObjectiveName()[0].Text
	}
	return formatter.Step.Name(v)
}

// write sets a grid down, with its rows and columns in any order.
func (g grid) write(t *rapid.T, formatter board.Formatter, number func(engine.Rat) string) string {
	var b strings.Builder
	columns := rapid.Permutation(formatter.Columns()).Draw(t, "columns")
	if formatter.View == board.Tableau {
		b.WriteString("BV")
		for _, c := range columns {
			b.WriteString(" " + label(formatter, c))
		}
		b.WriteString(" RHS\n")
	}
	for _, r := range rapid.Permutation(rowsOf(formatter)).Draw(t, "order") {
		constant := number(shown(formatter, Cell{r, engine.None}, g[Cell{r, engine.None}]))
		if b.WriteString(label(formatter, r)); formatter.View == board.Dictionary {
			b.WriteString(" = " + constant)
		}
		for _, c := range columns {
			switch x := shown(formatter, Cell{r, c}, g[Cell{r, c}]); {
			case r == c:
				b.WriteString(" 1")
			case formatter.View == board.Tableau:
				b.WriteString(" " + number(x))
			case !x.IsZero():
				fmt.Fprintf(&b, " + %s %s", number(x), label(formatter, c))
			}
		}
		if formatter.View == board.Tableau {
			b.WriteString(" " + constant)
		}
		b.WriteString("\n")
	}
	return strings.ReplaceAll(b.String(), "+ -", "- ") + "\n"
}

// answer states the conclusion that the last grid gives.
func (s student) answer(g grid) string {
	if s.end.Status() != engine.Optimal {
		return "answer: " + s.end.Status().String()
	}
	text, std := "answer: z = "+g[Cell{engine.None, engine.None}].String(), s.end.Standard()
	for j, part := range std.Parts {
		x := part.Constant
		for _, term := range part.Terms {
			x = x.Add(term.Coef.Mul(g[Cell{term.Var, engine.None}]))
		}
		text += fmt.Sprintf(", %s = %s", std.Problem.Variables[j].Name, x)
	}
	return text
}

func (s student) handIn(t *rapid.T, grids []grid, number func(engine.Rat) string) (Report, string) {
	text := s.problem + "work:\n"
	for i, g := range grids {
		text += g.write(t, s.pens[i], number)
	}
	if rapid.Bool().Draw(t, "answer") {
		text += s.answer(grids[len(grids)-1])
	}
	report, err := Mark(planOf(t, text, s.flags...))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return report, fmt.Sprintln(s.flags) + text
}

func (s student) grids() (grids []grid) {
	for _, formatter := range s.pens {
		grids = append(grids, gridOf(formatter))
	}
	return grids
}
