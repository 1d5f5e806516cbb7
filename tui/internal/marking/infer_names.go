package marking

import (
	"maps"
	"slices"

	"pivot/engine"
	"pivot/problems"
)

// maxStems limits roleAssignments, which has 3ⁿ results for n stems.
const maxStems = 4

// inferNames guesses what the added names stand for. It returns each distinct
// guess that differs from the settings.
func (w *classifiedWork) inferNames(names []*addedName) []nameMap {
	if len(names) > len(w.columns) || slices.ContainsFunc(names, w.isLikelyError) {
		return nil
	}
	fromSettings := mapNames(names, w.varInSettings)
	var guesses []nameMap
	add := func(guess nameMap) {
		isSame := func(other nameMap) bool { return maps.Equal(other, guess) }
		if guess != nil && !isSame(fromSettings) && !slices.ContainsFunc(guesses, isSame) {
			guesses = append(guesses, guess)
		}
	}

	// Each stem may stand for one role, as in u1, u2 for slack variables.
	var stems []string
	for _, name := range names {
		if !slices.Contains(stems, name.stem) {
			stems = append(stems, name.stem)
		}
	}
	for _, roles := range roleAssignments(stems) {
		add(w.mapByRoleAndRow(names, roles))
		add(w.mapByRoleInOrder(names, roles))
	}
	// The names may run through all the added variables, as in x3, x4, x5.
	remaining := w.vars(w.isAdded)
	add(mapNames(names, func(*addedName) engine.Var {
		v := firstOrNone(remaining)
		remaining = withoutVar(remaining, v)
		return v
	}))
	// The names may follow no pattern.
	add(w.mapByCoefficients(names))
	return guesses
}

// isLikelyError reports whether a name is better reported than guessed at: one
// that occurs in a single term, or a variable that should be written in parts.
func (w *classifiedWork) isLikelyError(name *addedName) bool {
	if w.varInSettings(name) != engine.None {
		return false
	}
	return name.uses == 1 && !name.isLabel || w.isProblemVariable(name.spelling)
}

// A roleMap gives the role of the variables that each stem names.
type roleMap map[string]engine.Role

// roleAssignments returns every way to give each stem a role.
func roleAssignments(stems []string) []roleMap {
	if len(stems) > maxStems {
		return nil
	}
	all := []roleMap{{}}
	for _, stem := range stems {
		var extended []roleMap
		for _, partial := range all {
			for _, role := range []engine.Role{engine.Slack, engine.Artificial, engine.Surplus} {
				roles := maps.Clone(partial)
				roles[stem] = role
				extended = append(extended, roles)
			}
		}
		all = extended
	}
	return all
}

// addedVarsByRole groups the added variables. Surplus variables count as slack
// variables, unless they have a stem of their own.
func (f *formulation) addedVarsByRole(roles roleMap) map[engine.Role][]engine.Var {
	surplusHasStem := slices.Contains(slices.Collect(maps.Values(roles)), engine.Surplus)
	groups := map[engine.Role][]engine.Var{}
	for _, v := range f.vars(f.isAdded) {
		role := f.columns[v].Role
		if role == engine.Surplus && !surplusHasStem {
			role = engine.Slack
		}
		groups[role] = append(groups[role], v)
	}
	return groups
}

// mapByRoleAndRow takes a subscript as the number of a constraint: a3 is the
// artificial variable of the third constraint.
func (f *formulation) mapByRoleAndRow(names []*addedName, roles roleMap) nameMap {
	groups := f.addedVarsByRole(roles)
	return mapNames(names, func(name *addedName) engine.Var {
		for _, v := range groups[roles[name.stem]] {
			// The single auxiliary variable belongs to no row, and fits any subscript.
			if i := f.columns[v].Row; i < 0 || i == name.subscript-1 {
				return v
			}
		}
		return engine.None
	})
}

// mapByRoleInOrder hands out the variables of each role in turn: a1 is the first
// artificial variable, whichever constraint it is in.
func (f *formulation) mapByRoleInOrder(names []*addedName, roles roleMap) nameMap {
	remaining := f.addedVarsByRole(roles)
	return mapNames(names, func(name *addedName) engine.Var {
		role := roles[name.stem]
		v := firstOrNone(remaining[role])
		remaining[role] = withoutVar(remaining[role], v)
		return v
	})
}

// mapByCoefficients pairs each row of the first step with the most similar row of
// the initial tableau, and identifies the names by where they stand in it.
func (w *classifiedWork) mapByCoefficients(names []*addedName) nameMap {
	found := nameMap{}
	unpaired := w.initial.basis
	unnamed := w.vars(func(v engine.Var) bool { return w.isAdded(v) && !w.initial.isBasic(v) })
	for _, r := range w.blocks[0].Rows {
		if w.objectiveLabels[r.Label] || len(unpaired) == 0 {
			continue
		}
		// The label names the basic variable of the paired row.
		basic := slices.MinFunc(unpaired, func(a, b engine.Var) int { return w.countDifferences(r, a) - w.countDifferences(r, b) })
		unpaired = withoutVar(unpaired, basic)
		if w.isAdded(basic) {
			found[normalizeName(r.Label)] = basic
		}
		// Any other new name in the row is a non-basic added variable of that row.
		for _, term := range r.Terms {
			key := normalizeName(term.Name)
			_, known := found[key]
			i := slices.IndexFunc(unnamed, func(v engine.Var) bool { return !w.initial.rows[basic].at(v).IsZero() })
			if !known && i >= 0 && !term.Value.IsZero() && w.originalVar(term.Name) == engine.None {
				found[key] = unnamed[i]
				unnamed = slices.Delete(unnamed, i, i+1)
			}
		}
	}
	return mapNames(names, func(name *addedName) engine.Var { return found.lookup(name.key) })
}

// countDifferences compares r with the initial row of a basic variable, in the
// constant and the problem's own variables. It ignores signs, which depend on
// the notation.
func (f *formulation) countDifferences(r problems.WorkRow, basic engine.Var) int {
	n := 0
	constant := problems.WorkTerm{Number: r.Constant} // has no name, and so gets the column None
	for _, term := range append(slices.Clip(r.Terms), constant) {
		v := f.originalVar(term.Name)
		if (v != engine.None || term.Name == "") && !term.Value.Abs().Equal(f.initial.rows[basic].at(v).Abs()) {
			n++
		}
	}
	return n
}

func firstOrNone(vars []engine.Var) engine.Var {
	if len(vars) == 0 {
		return engine.None
	}
	return vars[0]
}

// withoutVar returns a copy of vars that leaves v out.
func withoutVar(vars []engine.Var, v engine.Var) []engine.Var {
	return slices.DeleteFunc(slices.Clone(vars), func(u engine.Var) bool { return u == v })
}
