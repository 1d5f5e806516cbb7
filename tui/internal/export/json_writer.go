package export

import (
	"bytes"
	"encoding/json"

	"pivot/engine"
)

// A jsonWriter streams one JSON object, with each field and each step on a line
// of its own. It is written by hand because encoding/json would hold all the steps
// in memory, and would sort terms by name instead of by subscript.
type jsonWriter struct{ *printer }

// jsonString returns s quoted and escaped.
func jsonString(s string) string {
	var b bytes.Buffer
	e := json.NewEncoder(&b)
	e.SetEscapeHTML(false)
	if err := e.Encode(s); err != nil {
		panic(err) // a string always encodes
	}
	return string(bytes.TrimSpace(b.Bytes()))
}

// jsonRat returns x as a string such as "-3/5", since a JSON number is not exact.
func jsonRat(x engine.Rat) string { return `"` + x.String() + `"` }

// jsonBound returns a bound's value, or null if it is infinite.
func jsonBound(b engine.Bound) string {
	if !b.Finite {
		return "null"
	}
	return jsonRat(b.Value)
}

// jsonNames holds the quoted name of each variable, indexed by engine.Var, so that
// a name is escaped only once.
type jsonNames []string

func jsonNamesOf(p *engine.Problem) jsonNames {
	return mapSlice(p.Variables, func(v engine.Variable) string { return jsonString(v.Name) })
}

// field starts a field of the top-level object, other than the first.
func (w jsonWriter) field(name string) { w.print(",\n  \"", name, "\": ") }

// array writes an array. It calls writeItem to write each of its n elements.
func (w jsonWriter) array(n int, writeItem func(i int)) {
	w.print("[")
	w.commaSeparated(n, writeItem)
	w.print("]")
}

// object writes an object. It calls writeMember to write each of its n members.
func (w jsonWriter) object(n int, writeMember func(i int)) {
	w.print("{")
	w.commaSeparated(n, writeMember)
	w.print("}")
}

func (w jsonWriter) commaSeparated(n int, write func(i int)) {
	for i := range n {
		if i > 0 {
			w.print(", ")
		}
		write(i)
	}
}

// numbers writes ["1", "2/3"].
func (w jsonWriter) numbers(xs []engine.Rat) {
	w.array(len(xs), func(i int) { w.print(jsonRat(xs[i])) })
}

// point writes {"x": "1", "y": "2/3"}.
func (w jsonWriter) point(xs []engine.Rat, names jsonNames) {
	w.object(len(xs), func(j int) { w.print(names[j], ": ", jsonRat(xs[j])) })
}

// terms writes the member "terms": {"x": "3", "y": "-1"}.
func (w jsonWriter) terms(terms []engine.Term, names jsonNames) {
	w.print(`"terms": `)
	w.object(len(terms), func(i int) { w.print(names[terms[i].Var], ": ", jsonRat(terms[i].Coef)) })
}

// expression writes the members "constant" and "terms" of a linear expression.
func (w jsonWriter) expression(constant engine.Rat, terms []engine.Term, names jsonNames) {
	w.print(`"constant": `, jsonRat(constant), ", ")
	w.terms(terms, names)
}

// interval writes the members "lower" and "upper".
func (w jsonWriter) interval(i engine.Interval) {
	w.print(`"lower": `, jsonBound(i.Lower), `, "upper": `, jsonBound(i.Upper))
}
