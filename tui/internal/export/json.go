package export

import (
	"slices"
	"strconv"

	"pivot/engine"
	"pivot/tui/internal/board"
)

// jsonVersion changes only if the meaning of a field does.
const jsonVersion = 1

// writeJSON writes the run in the format that docs/json.md describes.
func (d Document) writeJSON(out *printer) {
	w := jsonWriter{out}
	standard := d.Plan.First.Standard()
	names := jsonNamesOf(standard.Equations) // with the slack and artificial variables

	w.print("{\n  \"version\": ", strconv.Itoa(jsonVersion))
	w.field("problem")
	w.problem(standard.Problem)
	w.field("order")
	w.array(len(names), func(j int) { w.print(names[j]) })

	last := d.writeJSONSteps(w, names)
	if w.failed {
		return
	}
	w.result(last)
	if d.hasSensitivity(last) {
		w.sensitivity(last)
	}

	notices := d.Plan.Lesson.Notices
	if stall := d.explainerAt(last).StallNotice(); stall != nil {
		notices = append(slices.Clip(notices), stall.String())
	}
	w.field("notices")
	w.array(len(notices), func(i int) { w.print(jsonString(notices[i])) })
	w.print("\n}\n")
}

// writeJSONSteps follows the run to its end, or until a write fails, and returns
// the last step. Unless the document is a summary, it writes the field "steps".
func (d Document) writeJSONSteps(w jsonWriter, names jsonNames) engine.Step {
	if !d.Summary {
		w.field("steps")
		w.print("[")
	}
	withVectors := d.Plan.Notation.View.Traits().ComputesVectors

	// Writing lags one step behind the run, because the revised method's vectors
	// depend on the pivot that is made next.
	var last engine.Step
	isPending := false // last is yet to be written
	for step := range d.Steps {
		if isPending {
			w.step(last, step.Move(), names, withVectors)
		}
		last = step
		isPending = !d.Summary && step.Kind().IsNumbered()
		if w.failed {
			return last
		}
	}
	if isPending {
		w.step(last, board.NoFocus, names, withVectors)
	}
	if !d.Summary {
		w.print("\n  ]")
	}
	return last
}

// problem writes the problem as its author stated it.
func (w jsonWriter) problem(p *engine.Problem) {
	names := jsonNamesOf(p)
	w.print("{\n    \"sense\": \"", p.Sense.String(), "\",\n    \"objective\": {")
	w.expression(p.Objective.Constant, p.Objective.Terms, names)
	w.print("},\n    \"variables\": ")
	w.array(len(names), func(j int) {
		w.print(`{"name": `, names[j], ", ")
		w.interval(p.Variables[j].Interval)
		w.print("}")
	})
	w.print(",\n    \"constraints\": ")
	w.array(len(p.Constraints), func(i int) {
		c := p.Constraints[i]
		w.print(`{"name": `, jsonString(c.Name), ", ")
		w.terms(c.Terms, names)
		w.print(", ")
		w.interval(c.Interval)
		w.print("}")
	})
	w.print("\n  }")
}

// step writes one element of "steps": the move that led to s, and its dictionary.
// If withVectors is set, it adds the revised method's vectors for the next move.
func (w jsonWriter) step(s engine.Step, next engine.Move, names jsonNames, withVectors bool) {
	if s.Number() > 0 {
		w.print(",")
	}
	w.print("\n    {\"phase\": ", strconv.Itoa(int(s.Phase())), `, "kind": `)
	move := s.Move()
	switch s.Kind() {
	case engine.Pivoted:
		w.print(`"pivot", "enter": `, names[move.Enter], `, "leave": `, names[move.Leave])
		w.print(`, "degenerate": `, strconv.FormatBool(s.IsDegenerate()))
	case engine.RowDropped:
		w.print(`"drop-row", "dropped": `, names[move.Leave])
	default:
		w.print(`"start"`)
	}

	d := s.Dictionary()
	w.print(`, "sense": "`, d.Sense().String(), `", "objective": {`)
	w.expression(d.Objective().Constant(), d.Objective().Terms(), names)
	if s.Standard().Penalty != nil { // Big-M: the objective's multiples of M
		w.print(`}, "m": {`)
		w.expression(d.Penalty().Constant(), d.Penalty().Terms(), names)
	}
	w.print(`}, "rows": `)
	w.array(len(d.Basis()), func(i int) {
		basic := d.Basis()[i]
		w.print(`{"basic": `, names[basic], ", ")
		w.expression(d.Row(basic).Constant(), d.Row(basic).Terms(), names)
		w.print("}")
	})

	if withVectors {
		w.revisedVectors(s, next, names)
	}
	w.print("}")
}

// revisedVectors writes the member "revised": the basis in subscript order, the
// multipliers y and, as far as the next move is known, the direction d and the
// step length t.
func (w jsonWriter) revisedVectors(s engine.Step, next engine.Move, names jsonNames) {
	d := s.Dictionary()
	basis := slices.Sorted(slices.Values(d.Basis()))
	w.print(`, "revised": {"basis": `)
	w.array(len(basis), func(i int) { w.print(names[basis[i]]) })

	revised := s.Revised()
	w.print(`, "y": `)
	w.numbers(revised.Y)
	if revised.YM != nil {
		w.print(`, "ym": `)
		w.numbers(revised.YM)
	}
	if next.Enter != engine.None {
		// The solution of A_B d = Aⱼ is the dictionary's entering column, negated.
		direction := func(basic engine.Var) engine.Rat { return d.Row(basic).Coef(next.Enter).Neg() }
		w.print(`, "d": `)
		w.numbers(mapSlice(basis, direction))
		if next.Leave != engine.None {
			// t = xᵢ / dᵢ in the leaving row
			w.print(`, "t": `, jsonRat(d.Value(next.Leave).Quo(direction(next.Leave))))
		}
	}
	w.print("}")
}

// result writes the run's status, with the solution and the certificate that go with it.
func (w jsonWriter) result(last engine.Step) {
	status := last.Status()
	if status == engine.Running || status == engine.Broken {
		status = engine.Stopped // the format has one status for every unfinished run
	}
	w.field("status")
	w.print(jsonString(status.String()))
	w.field("pivots")
	w.print(strconv.Itoa(last.Pivots()))

	names := jsonNamesOf(last.Standard().Problem)
	proof := last.Proof()
	switch status {
	case engine.Cycling:
		cycle, _ := last.Repeat()
		w.field("cycle")
		w.print(`{"from": `, strconv.Itoa(cycle.From), `, "length": `, strconv.Itoa(cycle.Length), "}")
	case engine.Optimal:
		w.field("objective")
		w.print(jsonRat(last.Dictionary().Objective().Constant()))
		w.field("solution")
		w.point(last.Point(), names)
		w.field("proof")
		w.print(`{"duals": `)
		w.numbers(proof.Duals)
		w.print("}")
	case engine.Infeasible:
		w.field("proof")
		w.print(`{"farkas": `)
		w.numbers(proof.Farkas)
		w.print("}")
	case engine.Unbounded:
		w.field("solution")
		w.point(last.Point(), names)
		w.field("proof")
		w.print(`{"ray": `)
		w.point(proof.Ray, names)
		w.print("}")
	}
}

// sensitivity writes each variable's reduced cost and each constraint's shadow
// price, with the range over which the basis stays optimal.
func (w jsonWriter) sensitivity(last engine.Step) {
	p := last.Standard().Problem
	ranges := last.Sensitivity()
	writeRange := func(name, rateKey string, r engine.Range) {
		w.print(`{"name": `, jsonString(name), `, "`, rateKey, `": `, jsonRat(r.Rate), ", ")
		w.interval(r.Interval)
		w.print("}")
	}
	w.field("sensitivity")
	w.print(`{"costs": `)
	w.array(len(ranges.Costs), func(j int) { writeRange(p.Variables[j].Name, "reduced", ranges.Costs[j]) })
	w.print(`, "rhs": `)
	w.array(len(ranges.Sides), func(i int) { writeRange(p.Constraints[i].Name, "price", ranges.Sides[i]) })
	w.print("}")
}
