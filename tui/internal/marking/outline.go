package marking

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"pivot/engine"
	"pivot/problems"
)

// An outline is the work with its rows sorted into objectives and constraints.
// It depends on the model only through the number of rows.
type outline struct {
	*model
	*paper
	blocks     []problems.WorkBlock
	objectives map[string]bool // the labels that name one
	scraps     []int           // the positions of lines that make no dictionary
	relabelled map[int]string  // by its position, the wrong label that a row was written with
}

func (p *paper) outline(m *model) *outline {
	o := &outline{model: m, paper: p, objectives: map[string]bool{}, relabelled: map[int]string{}}
	for _, b := range p.work.Blocks {
		if o.isScrap(b) {
			for _, r := range b.Rows {
				o.scraps = append(o.scraps, r.At)
			}
			continue
		}
		if b.Rows = slices.Clone(b.Rows); b.Tableau {
			o.label(b.Rows)
		}
		o.blocks = append(o.blocks, b)
	}
	used := map[string]bool{}
	for _, b := range o.blocks {
		for _, r := range b.Rows {
			if r.Label == "" || b.Tableau && o.isObjectiveName(r.Label) {
				continue // its 1 in the objective's own column is no sign of a variable
			}
			for _, t := range r.Terms {
				used[t.Name] = used[t.Name] || t.Name != r.Label && !t.Value.IsZero()
			}
		}
	}
	for _, b := range o.blocks {
		o.findObjectives(b, used)
	}
	return o
}

// isScrap reports whether a block is only a line of side work or a list of values.
func (o *outline) isScrap(b problems.WorkBlock) bool {
	rows := len(o.start.basis)
	hasTerms := slices.ContainsFunc(b.Rows, func(r problems.WorkRow) bool { return len(r.Terms) > 0 })
	if b.Tableau || hasTerms {
		return !b.Tableau && len(b.Rows) == 1 && rows > 0
	}
	inRows := o.vars(func(v engine.Var) bool {
		return o.isReal(v) && slices.ContainsFunc(o.start.basis, func(basic engine.Var) bool { return !o.start.rows[basic].at(v).IsZero() })
	})
	// Only a square system has a dictionary without terms.
	return len(b.Rows) == 1 && rows > 0 || len(inRows) > rows
}

// label names each row of a tableau after its unit column, if it has no label
// or has kept that of the variable that left.
func (o *outline) label(rows []problems.WorkRow) {
	flaws := func(i, column int) (n int) {
		for k, r := range rows {
			if x := r.Terms[column].Value; k == i && !x.Equal(one) || k != i && !x.IsZero() && loosely(r.Label) != "zj" {
				n++
			}
		}
		return n
	}
	for i, r := range rows {
		own := slices.IndexFunc(r.Terms, func(t problems.WorkTerm) bool { return t.Name == r.Label })
		if r.Label != "" && (own < 0 || flaws(i, own) < 2) {
			continue
		}
		for column, t := range slices.Backward(r.Terms) {
			if flaws(i, column) == 0 && !slices.ContainsFunc(rows, func(r problems.WorkRow) bool { return r.Label == t.Name }) {
				if rows[i].Label = t.Name; r.Label != "" {
					o.relabelled[r.At] = r.Label
				}
				break
			}
		}
	}
}

var usualObjectives = strings.Fields("w ζ ξ zeta xi r f p c obj objective cost profit max min zj zmax zmin")

// isGoalName reports whether a name is the one that the problem's objective goes by.
func (p *paper) isGoalName(name string) bool {
	return slices.ContainsFunc([]string{"z", p.plan.Notation.Objective, p.plan.Lesson.Problem.Objective.Name}, func(known string) bool {
		return known != "" && strings.EqualFold(known, name)
	})
}

func (p *paper) isObjectiveName(name string) bool {
	bare := strings.TrimRight(loosely(name), "'")
	return p.isGoalName(name) || p.isGoalName(bare) || slices.Contains(usualObjectives, bare)
}

// A doubt says how unlikely a label is to name an objective.
type doubt int

const (
	goalName doubt = iota
	usualName
	unnumberedName
	numberedName
	variableName
)

func (o *outline) doubt(label string, used bool) doubt {
	switch {
	case used || slices.ContainsFunc(o.columns, func(c engine.Column) bool { return c.Name == label }):
		return variableName
	case o.isGoalName(label):
		return goalName
	case o.isObjectiveName(label):
		return usualName
	case !strings.ContainsFunc(label, unicode.IsDigit):
		return unnumberedName
	}
	return numberedName
}

// findObjectives takes the likeliest labels of a block for objectives, until it
// has one and no more rows are left than the problem has.
func (o *outline) findObjectives(b problems.WorkBlock, used map[string]bool) {
	var labels []string
	for _, r := range b.Rows {
		if r.Label == "" || r.Verb != "" || isDifferenceLabel(r.Label) || loosely(r.Label) == "zj" {
			o.objectives[r.Label] = true
		}
		if !o.objectives[r.Label] {
			labels = append(labels, r.Label)
		}
	}
	slices.SortStableFunc(labels, func(a, b string) int { return cmp.Compare(o.doubt(a, used[a]), o.doubt(b, used[b])) })
	for ; len(labels) > 0; labels = labels[1:] {
		crowded, lacking := len(labels) > len(o.start.basis), len(labels) == len(b.Rows)
		most := unnumberedName
		if crowded && lacking {
			most = numberedName
		}
		if !crowded && !lacking || o.doubt(labels[0], used[labels[0]]) > most {
			break
		}
		o.objectives[labels[0]] = true
	}
}

var epsilonName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[εϵe]\d+$`) })

// isVariable reports whether a term is in a variable, and neither in the
// objective's own column nor a perturbation.
func (o *outline) isVariable(b problems.WorkBlock, name string) bool {
	if o.original(name) != engine.None && !o.objectives[name] {
		return true
	}
	if epsilonName().MatchString(name) {
		// In plain ASCII, ε1 is e1, which may also be a surplus.
		return name[0] == 'e' && (o.plan.Options.Rule != engine.Lexicographic || o.first.Standard().Lookup(name) != engine.None)
	}
	return !b.Tableau || !o.objectives[name] && !o.isGoalName(name)
}
