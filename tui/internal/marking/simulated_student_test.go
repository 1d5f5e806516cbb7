package marking

import (
	"fmt"
	"maps"
	"strings"

	"pgregory.net/rapid"

	"pivot/engine"
	"pivot/tui/internal/board"
)

// drawProblem returns a random problem of up to three variables, as text.
func drawProblem(t *rapid.T) string {
	n := rapid.IntRange(2, 3).Draw(t, "vars")
	sum := func() (text string) {
		for j := range n {
			choices := []int{1, 2, 3, -1, 4, -2, 0}
			if j == 0 {
				choices = choices[:6] // not 0, so that no sum is empty
			}
			text += fmt.Sprintf(" %+d x%d", rapid.SampledFrom(choices).Draw(t, "coefficient"), j+1)
		}
		return text
	}
	text := rapid.SampledFrom([]string{"max", "min"}).Draw(t, "sense") + " z =" + sum() + "\nsubject to\n"
	for range rapid.IntRange(1, 3).Draw(t, "rows") {
		left := sum()
		relation := rapid.SampledFrom([]string{"<=", "<=", ">=", "="}).Draw(t, "relation")
		row := fmt.Sprintln(left, relation, rapid.IntRange(-2, 9).Draw(t, "side"))
		text += row
		if rapid.IntRange(0, 9).Draw(t, "redundant") == 9 {
			text += row
		}
	}
	text += rapid.SampledFrom([]string{"x1 >= 0", "x1 >= 0", "x1 >= 0", "x1 free", "1 <= x1 <= 6"}).Draw(t, "bounds")
	return text + "\n" + []string{"x2 >= 0\n", "x2, x3 >= 0\n"}[n-2]
}

// A student solves a problem by any valid pivots, and writes it down.
type student struct {
	problem string
	flags   []string          // what the marker is told
	steps   []board.Formatter // one for each dictionary or tableau that is written
	end     engine.Step
}

func drawStudent(t *rapid.T) student {
	s := student{problem: drawProblem(t)}
	notations := []string{"standard", "chvatal", "taha", "bertsimas", "cj-zj", "bv-rhs", "index-sets"}
	s.flags = []string{
		"notation", rapid.SampledFrom(notations).Draw(t, "notation"),
		"view", rapid.SampledFrom([]string{"dictionary", "tableau"}).Draw(t, "view"),
		"phase1", rapid.SampledFrom([]string{"needed", "all", "single"}).Draw(t, "phase1"),
		"drop-artificials", fmt.Sprint(rapid.Bool().Draw(t, "drop")),
	}
	plan := planOf(t, s.problem, s.flags...)
	if rapid.Bool().Draw(t, "tell only the notation") {
		s.flags = s.flags[:2]
	}
	for step, ok := plan.First, true; ok; {
		s.end = step
		if step.Kind().IsNumbered() {
			s.steps = append(s.steps, plan.Style().At(step))
		}
		if len(s.steps) > 20 {
			t.Skip("the path is too long")
		}
		if moves := validMoves(step); step.Status() == engine.Running && len(moves) > 0 {
			step, ok = step.Pivot(rapid.SampledFrom(moves).Draw(t, "move"))
		} else {
			step, ok = step.Next()
		}
	}
	return s
}

func validMoves(s engine.Step) (moves []engine.Move) {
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
			g[Cell{r, c}] = CellValue(formatter, Cell{r, c})
		}
	}
	return g
}

// carryForward returns the numbers that g leads to at the formatter's step, which
// is the one after g's. Any slip in g is carried along.
func (g grid) carryForward(t *rapid.T, formatter board.Formatter) grid {
	const none = engine.None
	next := grid{}
	m := formatter.Step.Move()
	if formatter.Step.Kind() != engine.Pivoted {
		// The rows stay, and the objective is worked out afresh from them.
		next = maps.Clone(g)
		stated := formatter.Step.Form().Objective
		for _, c := range columnsOf(formatter) {
			x := engine.Coef(stated.Terms, c)
			if c == none {
				x = stated.Constant
			}
			for _, r := range formatter.Step.Dictionary().Basis() {
				x = x.Add(engine.Coef(stated.Terms, r).Mul(g[Cell{r, c}]))
			}
			next[Cell{none, c}] = x
		}
		return next
	}
	element := g[Cell{m.Leave, m.Enter}]
	if element.IsZero() {
		t.Skip("the slip has made the pivot element zero")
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

// inViewSigns turns a dictionary's number into the one that the formatter's view shows.
func inViewSigns(formatter board.Formatter, c Cell, x engine.Rat) engine.Rat {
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

// write returns a grid as text, with its rows and columns in any order.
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
		constant := number(inViewSigns(formatter, Cell{r, engine.None}, g[Cell{r, engine.None}]))
		b.WriteString(label(formatter, r))
		if formatter.View == board.Dictionary {
			b.WriteString(" = " + constant)
		}
		for _, c := range columns {
			x := inViewSigns(formatter, Cell{r, c}, g[Cell{r, c}])
			switch {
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
	text := "answer: z = " + g[Cell{engine.None, engine.None}].String()
	std := s.end.Standard()
	for j, part := range std.Parts {
		x := part.Constant
		for _, term := range part.Terms {
			x = x.Add(term.Coef.Mul(g[Cell{term.Var, engine.None}]))
		}
		text += fmt.Sprintf(", %s = %s", std.Problem.Variables[j].Name, x)
	}
	return text
}

// submit writes the grids out and marks them. It also returns the work, for a
// failing test to print.
func (s student) submit(t *rapid.T, grids []grid, number func(engine.Rat) string) (Report, string) {
	text := s.problem + "work:\n"
	for i, g := range grids {
		text += g.write(t, s.steps[i], number)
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

// grids returns the correct numbers of each step.
func (s student) grids() (grids []grid) {
	for _, formatter := range s.steps {
		grids = append(grids, gridOf(formatter))
	}
	return grids
}
