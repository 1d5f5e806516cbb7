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

// A classifiedWork is the work with its steps told apart from side calculations,
// and its objective rows from its constraint rows. The names of added variables
// are not resolved yet.
type classifiedWork struct {
	*formulation
	*input
	blocks          []problems.WorkBlock // those that are dictionaries or tableaux
	objectiveLabels map[string]bool      // the row labels that name an objective
	sideWork        []int                // the positions of the rows of all other blocks
	wrongLabels     map[int]string       // by a row's position, the label that fixLabels replaced
}

// classify classifies the blocks and rows of the work. The formulation says how
// many constraint rows a step should have.
func (in *input) classify(f *formulation) *classifiedWork {
	w := &classifiedWork{formulation: f, input: in, objectiveLabels: map[string]bool{}, wrongLabels: map[int]string{}}
	for _, b := range in.work.Blocks {
		if w.isSideWork(b) {
			for _, r := range b.Rows {
				w.sideWork = append(w.sideWork, r.At)
			}
			continue
		}
		b.Rows = slices.Clone(b.Rows) // the other formulations need them unchanged
		if b.Tableau {
			w.fixLabels(b.Rows)
		}
		w.blocks = append(w.blocks, b)
	}
	inTerms := w.namesInTerms()
	for _, b := range w.blocks {
		w.findObjectiveLabels(b, inTerms)
	}
	return w
}

// isSideWork reports whether a block is a lone equation or a list of values,
// and not a step.
func (w *classifiedWork) isSideWork(b problems.WorkBlock) bool {
	if b.Tableau {
		return false
	}
	if len(b.Rows) == 1 && w.numConstraints() > 0 {
		return true
	}
	if slices.ContainsFunc(b.Rows, func(r problems.WorkRow) bool { return len(r.Terms) > 0 }) {
		return false
	}
	// Every row is "name = number". That can be a dictionary only if the
	// constraints have no more variables than there are rows.
	inConstraints := w.vars(func(v engine.Var) bool {
		holdsV := func(basic engine.Var) bool { return !w.initial.rows[basic].at(v).IsZero() }
		return w.isNonArtificial(v) && slices.ContainsFunc(w.initial.basis, holdsV)
	})
	return len(inConstraints) > w.numConstraints()
}

// fixLabels labels a row of a tableau with the variable of its unit column, if
// the row has no label or still has that of the variable that left.
func (w *classifiedWork) fixLabels(rows []problems.WorkRow) {
	isLabel := func(name string) bool {
		return slices.ContainsFunc(rows, func(r problems.WorkRow) bool { return r.Label == name })
	}
	for i, r := range rows {
		// One wrong entry in the label's column is a slip in that entry, so the label stands.
		labelColumn := slices.IndexFunc(r.Terms, func(term problems.WorkTerm) bool { return term.Name == r.Label })
		if r.Label != "" && (labelColumn < 0 || unitColumnErrors(rows, i, labelColumn) < 2) {
			continue
		}
		// Search from the right, where the slack and artificial columns usually are.
		for column, term := range slices.Backward(r.Terms) {
			if unitColumnErrors(rows, i, column) == 0 && !isLabel(term.Name) {
				rows[i].Label = term.Name
				if r.Label != "" {
					w.wrongLabels[r.At] = r.Label
				}
				break
			}
		}
	}
}

// unitColumnErrors counts the entries in which a column differs from the unit
// column that has its 1 in row i. A row zj need not have a 0.
func unitColumnErrors(rows []problems.WorkRow, i, column int) int {
	n := 0
	for k, r := range rows {
		x := r.Terms[column].Value
		if k == i && !x.Equal(one) || k != i && !x.IsZero() && !isZjLabel(r.Label) {
			n++
		}
	}
	return n
}

// namesInTerms returns the names that have a non-zero coefficient in some row
// other than their own. Such a name is a variable, and not an objective.
func (w *classifiedWork) namesInTerms() map[string]bool {
	names := map[string]bool{}
	for _, b := range w.blocks {
		for _, r := range b.Rows {
			if r.Label == "" || b.Tableau && w.isObjectiveName(r.Label) {
				continue // an objective row has a 1 in the objective's own column
			}
			for _, term := range r.Terms {
				if term.Name != r.Label && !term.Value.IsZero() {
					names[term.Name] = true
				}
			}
		}
	}
	return names
}

func isZjLabel(label string) bool { return normalizeName(label) == "zj" }

// isDifferenceLabel reports whether a label is cj − zj or zj − cj.
func isDifferenceLabel(label string) bool { return label == problems.CjZj || label == problems.ZjCj }

var commonObjectiveNames = strings.Fields("w ζ ξ zeta xi r f p c obj objective cost profit max min zj zmax zmin")

// isOriginalObjectiveName reports whether a name is z, or what the notation or
// the problem calls the objective.
func (in *input) isOriginalObjectiveName(name string) bool {
	known := []string{"z", in.plan.Notation.Objective, in.plan.Lesson.Problem.Objective.Name}
	return slices.ContainsFunc(known, func(k string) bool { return k != "" && strings.EqualFold(k, name) })
}

// isObjectiveName reports whether a name, with or without primes, is a usual one
// for the objective of either phase.
func (in *input) isObjectiveName(name string) bool {
	bare := strings.TrimRight(normalizeName(name), "'")
	return in.isOriginalObjectiveName(name) || in.isOriginalObjectiveName(bare) || slices.Contains(commonObjectiveNames, bare)
}

// A labelRank orders row labels from the most to the least likely to name an objective.
type labelRank int

const (
	originalObjectiveName labelRank = iota // such as z
	commonObjectiveName                    // such as w or profit
	unnumberedName                         // any other name without a digit
	numberedName                           // any other name with a digit
	variableName                           // known to be a variable
)

func (w *classifiedWork) rankLabel(label string, inTerms map[string]bool) labelRank {
	switch {
	case inTerms[label] || slices.ContainsFunc(w.columns, func(c engine.Column) bool { return c.Name == label }):
		return variableName
	case w.isOriginalObjectiveName(label):
		return originalObjectiveName
	case w.isObjectiveName(label):
		return commonObjectiveName
	case !strings.ContainsFunc(label, unicode.IsDigit):
		return unnumberedName
	}
	return numberedName
}

// findObjectiveLabels adds the objectives of a block to w.objectiveLabels.
func (w *classifiedWork) findObjectiveLabels(b problems.WorkBlock, inTerms map[string]bool) {
	// Some rows can only be objectives.
	var others []string
	for _, r := range b.Rows {
		if r.Label == "" || r.Verb != "" || isDifferenceLabel(r.Label) || isZjLabel(r.Label) {
			w.objectiveLabels[r.Label] = true
		}
		if !w.objectiveLabels[r.Label] {
			others = append(others, r.Label)
		}
	}

	// Take the likeliest of the others too, until the block has an objective and
	// no more constraint rows than the problem has.
	slices.SortStableFunc(others, func(a, b string) int {
		return cmp.Compare(w.rankLabel(a, inTerms), w.rankLabel(b, inTerms))
	})
	for ; len(others) > 0; others = others[1:] {
		tooManyRows := len(others) > w.numConstraints()
		noObjective := len(others) == len(b.Rows)
		worstAllowed := unnumberedName
		if tooManyRows && noObjective {
			worstAllowed = numberedName
		}
		if !tooManyRows && !noObjective || w.rankLabel(others[0], inTerms) > worstAllowed {
			break
		}
		w.objectiveLabels[others[0]] = true
	}
}

// epsilonName matches the perturbations ε₁, ε₂, … of the lexicographic rule.
var epsilonName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^([εϵe]|eps)\d+$`) })

// isVariable reports whether the name of a term is a variable. It may instead be
// a perturbation, or head the objective's own column in a tableau.
func (w *classifiedWork) isVariable(b problems.WorkBlock, name string) bool {
	if w.originalVar(name) != engine.None && !w.objectiveLabels[name] {
		return true
	}
	if epsilonName().MatchString(name) {
		// In plain ASCII, ε1 is written eps1 or e1. The second may also be a surplus variable.
		return strings.TrimRight(name, "0123456789") == "e" && (w.plan.Options.Rule != engine.Lexicographic || w.first.Standard().Lookup(name) != engine.None)
	}
	return !b.Tableau || !w.objectiveLabels[name] && !w.isOriginalObjectiveName(name)
}
