package marking

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/rich"
)

// normalizeName removes case and underscores, so that S_1 and s1 are one name.
func normalizeName(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

// findColumn returns the first variable whose column passes a test, or None.
func findColumn(columns []engine.Column, test func(engine.Column) bool) engine.Var {
	return engine.Var(slices.IndexFunc(columns, test)) // None is −1
}

// originalVar returns the variable of the problem, or the non-negative part of
// one, that has a name. It returns None for any other name.
func (f *formulation) originalVar(name string) engine.Var {
	std := f.first.Standard()
	if v := std.Lookup(name); v != engine.None && !f.isAdded(v) {
		return v
	}
	if stem := strings.TrimRight(name, "'"); stem != name {
		// x' and x'' are the first and the second part of x.
		j := slices.IndexFunc(std.Problem.Variables, func(v engine.Variable) bool { return v.Name == stem && !v.IsNonNegative() })
		part := len(name) - len(stem) - 1
		if j >= 0 && part < len(std.Parts[j].Terms) {
			return std.Parts[j].Terms[part].Var
		}
	}
	// Accept x_1 for x1. A name that differs only in case may be another variable.
	return findColumn(f.columns, func(c engine.Column) bool {
		return c.Role == engine.Original && len(c.Name) != len(name) && normalizeName(c.Name) == normalizeName(name)
	})
}

// isProblemVariable reports whether the problem, as it was stated, has a variable
// of this name. If originalVar does not know the name, the standard form has
// replaced that variable by its non-negative parts.
func (f *formulation) isProblemVariable(name string) bool {
	return slices.ContainsFunc(f.problem().Variables, func(v engine.Variable) bool { return v.Name == name })
}

// An addedName is a name in the work that is not one of the problem's own, and so
// should stand for a slack, surplus or artificial variable.
type addedName struct {
	spelling  string // as it is first written
	key       string // normalized
	stem      string // the key without its subscript
	subscript int    // −1 if there is none
	at        int    // the position of its first use
	uses      int
	isLabel   bool // it is the label of some row
}

func newAddedName(spelling string, at int) *addedName {
	key := normalizeName(spelling)
	stem, digits := rich.SplitName(key)
	subscript, err := strconv.Atoi(digits)
	if err != nil {
		subscript = -1
	}
	return &addedName{spelling: spelling, key: key, stem: stem, subscript: subscript, at: at}
}

// addedNames returns the names of added variables in the work, sorted by subscript.
func (w *classifiedWork) addedNames() []*addedName {
	bySpelling := map[string]*addedName{} // nil for a spelling that is not an added name
	byKey := map[string]*addedName{}
	countUse := func(b problems.WorkBlock, spelling string, at int, isLabel bool) {
		name, seen := bySpelling[spelling]
		if !seen && w.originalVar(spelling) == engine.None && w.isVariable(b, spelling) {
			key := normalizeName(spelling)
			if byKey[key] == nil {
				byKey[key] = newAddedName(spelling, at)
			}
			name = byKey[key]
		}
		bySpelling[spelling] = name
		if name != nil {
			name.uses++
			name.isLabel = name.isLabel || isLabel
		}
	}
	for _, b := range w.blocks {
		for _, r := range b.Rows {
			if !w.objectiveLabels[r.Label] {
				countUse(b, r.Label, r.At, true)
			}
			for _, term := range r.Terms {
				countUse(b, term.Name, term.At, false)
			}
		}
	}
	return slices.SortedFunc(maps.Values(byKey), func(a, b *addedName) int {
		return cmp.Or(cmp.Compare(a.subscript, b.subscript), cmp.Compare(a.key, b.key))
	})
}

// varInSettings returns the added variable that has a name under the settings, or None.
func (f *formulation) varInSettings(name *addedName) engine.Var {
	// In plain ASCII, the bar over an artificial variable is written as a prime.
	unprimed := strings.ReplaceAll(name.key, "'", "")
	return findColumn(f.columns, func(c engine.Column) bool {
		known := normalizeName(c.Name)
		return c.Role != engine.Original && (known == name.key || c.Role == engine.Artificial && known == unprimed)
	})
}

// A nameMap says which added variable each normalized name stands for.
type nameMap map[string]engine.Var

// lookup returns the variable for a normalized name, or None.
func (names nameMap) lookup(key string) engine.Var {
	if v, ok := names[key]; ok {
		return v
	}
	return engine.None
}

// mapNames calls choose on each name in turn. It returns nil if a name gets no
// variable, or if two get the same one.
func mapNames(names []*addedName, choose func(*addedName) engine.Var) nameMap {
	result := nameMap{}
	taken := map[engine.Var]bool{}
	for _, name := range names {
		v := choose(name)
		if v == engine.None || taken[v] {
			return nil
		}
		result[name.key] = v
		taken[v] = true
	}
	return result
}
