package export

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
)

// jsonVersion changes only if the meaning of a field does.
const jsonVersion = 1

// A jsonWriter streams one JSON object, with each field and each step on a
// line of its own. encoding/json would hold all the steps in memory, and would
// sort the terms by name instead of by subscript.
type jsonWriter struct{ *printer }

func quoted(s string) string {
	var b bytes.Buffer
	e := json.NewEncoder(&b)
	e.SetEscapeHTML(false)
	if err := e.Encode(s); err != nil {
		panic(err) // a string always encodes
	}
	return string(bytes.TrimSpace(b.Bytes()))
}

func exact(x engine.Rat) string { return `"` + x.String() + `"` }

func bound(b engine.Bound) string {
	if !b.Finite {
		return "null"
	}
	return exact(b.Value)
}

// each writes n items between two brackets.
func (w jsonWriter) each(open string, n int, item func(i int), shut string) {
	w.print(open)
	for i := range n {
		if i > 0 {
			w.print(", ")
		}
		item(i)
	}
	w.print(shut)
}

func (w jsonWriter) field(name string) { w.print(",\n  \"", name, "\": ") }

func (w jsonWriter) numbers(xs []engine.Rat) {
	w.each("[", len(xs), func(i int) { w.print(exact(xs[i])) }, "]")
}

// A names holds the variables' names, already quoted.
type names []string

func namesOf(p *engine.Problem) names {
	all := make(names, len(p.Variables))
	for j, v := range p.Variables {
		all[j] = quoted(v.Name)
	}
	return all
}

func (w jsonWriter) terms(terms []engine.Term, n names) {
	w.each(`"terms": {`, len(terms), func(i int) { w.print(n[terms[i].Var], ": ", exact(terms[i].Coef)) }, "}")
}

func (w jsonWriter) affine(constant engine.Rat, terms []engine.Term, n names) {
	w.print(`"constant": `, exact(constant), ", ")
	w.terms(terms, n)
}

func (w jsonWriter) point(xs []engine.Rat, n names) {
	w.each("{", len(xs), func(j int) { w.print(n[j], ": ", exact(xs[j])) }, "}")
}

func (w jsonWriter) interval(i engine.Interval) {
	w.print(`"lower": `, bound(i.Lower), `, "upper": `, bound(i.Upper))
}

func (d Document) writeJSON(out *printer) {
	w, std := jsonWriter{out}, d.Plan.First.Standard()
	order := namesOf(std.Equations)
	w.print("{\n  \"version\": ", strconv.Itoa(jsonVersion))
	w.field("problem")
	w.problem(std.Problem)
	w.field("order")
	w.each("[", len(order), func(j int) { w.print(order[j]) }, "]")

	if !d.Summary {
		w.field("steps")
		w.print("[")
	}
	var last engine.Step
	var pending *engine.Step // written once the move from it is known
	write := func(next engine.Move) {
		if pending != nil {
			w.step(*pending, order)
			if d.Plan.Notation.View.Traits().ComputesVectors {
				w.revised(*pending, order, next)
			}
			w.print("}")
		}
	}
	for step := range d.Steps {
		if last = step; !d.Summary {
			write(step.Move())
			if pending = nil; step.Kind().IsNumbered() {
				pending = &step
			}
		}
		if w.failed {
			return
		}
	}
	if !d.Summary {
		write(board.NoFocus)
		w.print("\n  ]")
	}

	if w.result(last); d.Sensitivity && last.Status() == engine.Optimal {
		w.sensitivity(last)
	}
	notices := d.Plan.Lesson.Notices
	if relief := explain.For(d.Plan.Style().At(last)).StallNotice(); relief != nil {
		notices = append(slices.Clip(notices), relief.String())
	}
	w.field("notices")
	w.each("[", len(notices), func(i int) { w.print(quoted(notices[i])) }, "]")
	w.print("\n}\n")
}

func (w jsonWriter) problem(p *engine.Problem) {
	n := namesOf(p)
	w.print("{\n    \"sense\": \"", p.Sense.String(), "\",\n    \"objective\": {")
	w.affine(p.Objective.Constant, p.Objective.Terms, n)
	w.each("},\n    \"variables\": [", len(n), func(j int) {
		w.print(`{"name": `, n[j], ", ")
		w.interval(p.Variables[j].Interval)
		w.print("}")
	}, "]")
	w.each(",\n    \"constraints\": [", len(p.Constraints), func(i int) {
		c := p.Constraints[i]
		w.print(`{"name": `, quoted(c.Name), ", ")
		w.terms(c.Terms, n)
		w.print(", ")
		w.interval(c.Interval)
		w.print("}")
	}, "]\n  }")
}

// step writes all of a step but its closing brace.
func (w jsonWriter) step(s engine.Step, n names) {
	if s.Number() > 0 {
		w.print(",")
	}
	w.print("\n    {\"phase\": ", strconv.Itoa(int(s.Phase())), `, "kind": `)
	switch m := s.Move(); s.Kind() {
	case engine.Pivoted:
		w.print(`"pivot", "enter": `, n[m.Enter], `, "leave": `, n[m.Leave], `, "degenerate": `, strconv.FormatBool(s.IsDegenerate()))
	case engine.RowDropped:
		w.print(`"drop-row", "dropped": `, n[m.Leave])
	default:
		w.print(`"start"`)
	}
	d := s.Dictionary()
	w.print(`, "sense": "`, d.Sense().String(), `", "objective": {`)
	w.affine(d.Objective().Constant(), d.Objective().Terms(), n)
	if s.Standard().Penalty != nil {
		w.print(`}, "m": {`)
		w.affine(d.Penalty().Constant(), d.Penalty().Terms(), n)
	}
	w.each(`}, "rows": [`, len(d.Basis()), func(i int) {
		basic := d.Basis()[i]
		w.print(`{"basic": `, n[basic], ", ")
		w.affine(d.Row(basic).Constant(), d.Row(basic).Terms(), n)
		w.print("}")
	}, "]")
}

func (w jsonWriter) revised(s engine.Step, n names, next engine.Move) {
	d := s.Dictionary()
	basis := slices.Sorted(slices.Values(d.Basis()))
	w.each(`, "revised": {"basis": [`, len(basis), func(k int) { w.print(n[basis[k]]) }, `], "y": `)
	r := s.Revised()
	if w.numbers(r.Y); r.YM != nil {
		w.print(`, "ym": `)
		w.numbers(r.YM)
	}
	if next.Enter != engine.None {
		direction := func(v engine.Var) engine.Rat { return d.Row(v).Coef(next.Enter).Neg() }
		w.each(`, "d": [`, len(basis), func(k int) { w.print(exact(direction(basis[k]))) }, "]")
		if next.Leave != engine.None {
			w.print(`, "t": `, exact(d.Value(next.Leave).Quo(direction(next.Leave))))
		}
	}
	w.print("}")
}

func (w jsonWriter) result(last engine.Step) {
	status, n := last.Status(), namesOf(last.Standard().Problem)
	if status == engine.Running || status == engine.Broken {
		status = engine.Stopped
	}
	w.field("status")
	w.print(quoted(status.String()))
	w.field("pivots")
	w.print(strconv.Itoa(last.Pivots()))

	switch proof := last.Proof(); status {
	case engine.Cycling:
		r, _ := last.Repeat()
		w.field("cycle")
		w.print(`{"from": `, strconv.Itoa(r.From), `, "length": `, strconv.Itoa(r.Length), "}")
	case engine.Optimal:
		w.field("objective")
		w.print(exact(last.Dictionary().Objective().Constant()))
		w.field("solution")
		w.point(last.Point(), n)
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
		w.point(last.Point(), n)
		w.field("proof")
		w.print(`{"ray": `)
		w.point(proof.Ray, n)
		w.print("}")
	}
}

func (w jsonWriter) sensitivity(last engine.Step) {
	p, ranges := last.Standard().Problem, last.Sensitivity()
	write := func(name, rate string, r engine.Range) {
		w.print(`{"name": `, quoted(name), `, "`, rate, `": `, exact(r.Rate), ", ")
		w.interval(r.Interval)
		w.print("}")
	}
	w.field("sensitivity")
	w.each(`{"costs": [`, len(ranges.Costs), func(j int) { write(p.Variables[j].Name, "reduced", ranges.Costs[j]) }, "]")
	w.each(`, "rhs": [`, len(ranges.Sides), func(i int) { write(p.Constraints[i].Name, "price", ranges.Sides[i]) }, "]}")
}
