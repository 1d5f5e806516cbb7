package marking

import (
	"fmt"
	"slices"

	"pivot/engine"
	"pivot/problems"
)

// A page is a block whose names have been looked up.
type page struct {
	tableau    bool
	at         int
	rows       []line // the constraints
	objectives []line // as a rule one; in Phase I perhaps both
	zj         *line  // the row above cj − zj, if there is one
	shows      []bool // by column, the constant first; a dropped variable has none
}

// A line is a row of a page.
type line struct {
	problems.WorkRow
	key     engine.Var            // the basic variable, or once it is known, the objective
	numbers []problems.WorkNumber // by column, the constant first
	stray   *problems.WorkTerm    // a constraint's number in the objective's own column, if it is not 0
}

func (p page) basis() (basis []engine.Var) {
	for _, l := range p.rows {
		basis = append(basis, l.key)
	}
	return basis
}

// has reports whether the page has a row or a column for v.
func (p page) has(v engine.Var) bool { return p.shows[v+1] || slices.Contains(p.basis(), v) }

// A reading is the work under one model and one naming.
type reading struct {
	*outline
	pages    []page
	names    []string // by variable, as the student spells it
	inferred bool     // the names are not those of the settings
	lookup   map[string]engine.Var
}

func (o *outline) read(n naming, inferred bool) (*reading, error) {
	r := &reading{outline: o, names: make([]string, len(o.columns)), inferred: inferred, lookup: n}
	variables := map[string]engine.Var{}
	variable := func(name string) engine.Var {
		if _, ok := variables[name]; !ok {
			v := r.variable(name)
			if variables[name] = v; v != engine.None && r.names[v] == "" {
				r.names[v] = name
			}
		}
		return variables[name]
	}
	for _, b := range o.blocks {
		p, err := o.page(b, variable)
		if err != nil {
			return nil, err
		}
		r.pages = append(r.pages, p)
	}
	for i, p := range r.pages {
		// The rows may be copied out first, and their objective added in the next step.
		if len(p.objectives) == 0 && (i == 0 || i+1 == len(r.pages) || !sameBasis(p, r.pages[i+1]) || !sameBasis(p, r.pages[i-1])) {
			return nil, o.work.Error(p.at, "this step has no objective row", "Write it among the other rows, with no blank line between them, and call it z.")
		}
	}
	return r, nil
}

// variable returns the variable that has a name in the work, or None.
func (r *reading) variable(name string) engine.Var {
	if v := r.original(name); v != engine.None {
		return v
	}
	if v, ok := r.lookup[loosely(name)]; ok {
		return v
	}
	return engine.None
}

// isMentioned reports whether v is anywhere in the work.
func (r *reading) isMentioned(v engine.Var) bool { return r.names[v] != "" }

func (r *reading) hasArtificials(p page) bool {
	return slices.ContainsFunc(r.vars(r.isArtificial), p.has)
}

func (o *outline) page(b problems.WorkBlock, variable func(string) engine.Var) (page, error) {
	p := page{tableau: b.Tableau, at: b.At, shows: make([]bool, len(o.columns)+1)}
	p.shows[0] = true
	for _, r := range b.Rows {
		l, err := o.line(b, r, variable, p.shows)
		switch {
		case err != nil:
			return p, err
		case o.objectives[r.Label]:
			p.objectives = append(p.objectives, l)
			continue
		case variable(r.Label) == engine.None:
			return p, o.work.Error(r.At, fmt.Sprintf("%.40s is not a variable, and this step has its objective already", r.Label), "Start each row with its basic variable.")
		case r.Negated:
			return p, o.work.Error(r.At, "this row is solved for a negated variable", "Multiply it by -1.")
		}
		if l.key = variable(r.Label); slices.Contains(p.basis(), l.key) {
			return p, o.work.Error(r.At, fmt.Sprintf("%s has two rows", r.Label), "Put a blank line between one step and the next.")
		}
		p.rows = append(p.rows, l)
		p.shows[l.key+1] = p.shows[l.key+1] || !b.Tableau
	}
	for _, v := range o.vars(o.isReal) {
		if b.Tableau && !p.has(v) {
			return p, o.work.Error(b.At, "this tableau has no column for "+o.columns[v].Name, "Give every variable a column.")
		}
		p.shows[v+1] = p.shows[v+1] || !b.Tableau
	}
	if len(p.rows) > len(o.start.basis) {
		return p, o.work.Error(b.At, fmt.Sprintf("this step has %d rows besides its objective, but the problem gives %d", len(p.rows), len(o.start.basis)),
			"Put a blank line between one step and the next, and give the objective a name that no variable has.")
	}
	return p, o.sortObjectives(&p)
}

func (o *outline) line(b problems.WorkBlock, r problems.WorkRow, variable func(string) engine.Var, shows []bool) (line, error) {
	l := line{WorkRow: r, numbers: make([]problems.WorkNumber, len(shows))}
	l.numbers[0] = r.Constant
	given := make([]bool, len(shows))
	for _, t := range r.Terms {
		switch {
		case o.isVariable(b, t.Name):
			i := variable(t.Name) + 1
			if i == 0 {
				return l, o.work.Error(t.At, fmt.Sprintf("%.40s is not a variable", t.Name), "Keep the objective's name off the right-hand sides.")
			}
			if given[i] {
				return l, o.work.Error(t.At, t.Name+" is here twice", "Give each variable one column, and spell it one way.")
			}
			l.numbers[i], shows[i], given[i] = t.Number, true, true
		case epsilonName().MatchString(t.Name):
		case o.objectives[r.Label]:
			l.Negated = l.Negated || t.Value.Sign() < 0
		case !t.Value.IsZero():
			l.stray = &t
		}
	}
	return l, nil
}

// isDifferenceLabel reports whether a label is cj − zj or zj − cj.
func isDifferenceLabel(label string) bool { return label == problems.CjZj || label == problems.ZjCj }

func (l line) isDifference() bool { return isDifferenceLabel(l.Label) }

// sortObjectives sets a row zj apart, and checks that the rest are not too many.
func (o *outline) sortObjectives(p *page) error {
	if i := slices.IndexFunc(p.objectives, func(l line) bool { return !l.isDifference() }); i >= 0 && slices.ContainsFunc(p.objectives, line.isDifference) {
		p.zj = new(p.objectives[i])
		p.objectives = slices.Delete(p.objectives, i, i+1)
	}
	if most := 1 + min(1, len(o.vars(o.isArtificial))); len(p.objectives) > most {
		return o.work.Error(p.objectives[most].At, "this step has an objective row too many",
			"Start each row with its basic variable, and put a blank line between one step and the next.")
	}
	return nil
}
