package engine

import "slices"

// proceeded takes a step at which there is nothing to choose.
func (s Step) proceeded() Step {
	switch {
	case s.kind.IsSetUp() && s.stage+1 < len(s.std.stages):
		s.stage++
		return s.following(s.std.stages[s.stage].kind)
	case s.kind.IsSetUp():
		return s.begun(s.std.first)
	case s.kind == Restored:
		return s.begun(s.dict)
	}
	if redundant := s.driveOut().Leave; redundant != None {
		return s.dropped(redundant)
	}
	return s.restored()
}

// begun opens a phase: its objective is written in the non-basic variables of d.
func (s Step) begun(d Dictionary) Step {
	s = s.following(Started)
	d.sense, d.objective = s.Form().Sense, d.restated(s.cost())
	d.penalty = d.restated(newForm(Rat{}, s.std.Penalty))
	s.dict = d
	return s.settled()
}

// cost returns the phase's objective as it was posed.
func (s Step) cost() Form {
	o := s.Form().Objective
	return newForm(o.Constant, o.Terms)
}

// BasicArtificials returns the artificial variables in the basis, in subscript order.
func (s Step) BasicArtificials() []Var {
	found := []Var{}
	for _, v := range s.dict.basis {
		if s.std.isArtificial(v) {
			found = append(found, v)
		}
	}
	slices.Sort(found)
	return found
}

// driveOut returns the first artificial variable in the basis and the lowest
// real one that can replace it. Enter is None if its row is redundant, and
// Leave is None if the basis holds no artificial variable.
func (s Step) driveOut() Move {
	basic := s.BasicArtificials()
	if len(basic) == 0 {
		return Move{None, None}
	}
	for v := range s.dict.Row(basic[0]).numerators() {
		if !s.std.isArtificial(v) {
			return Move{v, basic[0]}
		}
	}
	return Move{None, basic[0]}
}

// isDriveOut reports whether m swaps an artificial variable for a real one
// once Phase I has reached zero. The point does not move, so the element may
// have either sign.
func (s *Step) isDriveOut(m Move) bool {
	return s.phase == 1 && s.task != EnterAuxiliary && s.dict.objective.Sign(unit) == 0 &&
		s.std.isArtificial(m.Leave) && !s.std.isArtificial(m.Enter)
}

// dropped removes the row of the artificial variable v. It holds no real
// variable, so it says only 0 = 0.
func (s Step) dropped(v Var) Step {
	s = s.following(RowDropped)
	s.move.Leave, s.clearing, s.trail = v, true, nil
	s.redundant = append(slices.Clip(s.redundant), s.std.Columns[v].Row)
	s.dict = s.dict.withoutRow(v)
	s.dict.objective = s.dict.restated(s.cost().without(s.isGone))
	return s.settled()
}

// isGone reports whether v is an artificial variable that has been dropped.
func (s Step) isGone(v Var) bool {
	return s.std.isArtificial(v) && !s.dict.IsBasic(v) && !s.dict.IsNonbasic(v)
}

// restored ends Phase I: the artificial variables go, and the problem's own
// objective comes back as it was written.
func (s Step) restored() Step {
	s = s.following(Restored)
	s.phase, s.clearing, s.escaping, s.trail = 2, false, false, nil
	s.dict = s.dict.unperturbed().without(s.std.isArtificial)
	s.dict.sense, s.dict.objective = s.std.Problem.Sense, s.cost()
	return s.settled()
}
