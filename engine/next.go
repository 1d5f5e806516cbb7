package engine

import (
	"iter"
	"slices"
)

// Next returns the step after s: the next stage of the set-up, the script's
// next pivot, or the rule's. It reports false if the run is over.
func (s Step) Next() (Step, bool) {
	ok := s.advance(new(workspace))
	return s, ok
}

func (s *Step) advance(w *workspace) bool {
	switch scripted := s.isScripted(); {
	case scripted && !s.isByHand() && s.task != Finished && s.script[0] == s.choice():
		s.pivot(s.script[0], ByRule, w)
	case scripted:
		s.pivot(s.script[0], ByScript, w)
	case s.status != Running:
		return false
	case s.task == Proceed:
		*s, *w = s.proceeded(), workspace{}
	default:
		s.pivot(s.choice(), ByRule, w)
	}
	return true
}

// IsLast reports whether the run is over, so that Next would report false.
func (s Step) IsLast() bool { return s.status != Running && !s.isScripted() }

// Upcoming returns the move that Next would make, if it would make one.
func (s Step) Upcoming() Move {
	switch {
	case s.isScripted():
		return s.script[0]
	case s.status != Running:
		return Move{None, None}
	}
	return s.choice()
}

// Steps yields s and every step that Next leads to.
func (s Step) Steps() iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for at, ok := s, true; ok && yield(at); {
			at, ok = at.Next()
		}
	}
}

// Choice returns the move that the rule makes here. Leave is None if no row
// limits Enter, and both are None if there is nothing to choose.
func (s Step) Choice() Move { return s.choice() }

func (s *Step) choice() Move {
	switch s.task {
	case Improve:
		enter := s.entering()
		return Move{enter, s.leaving(enter)}
	case EnterAuxiliary:
		return Move{0, slices.Min(s.dict.mostNegative())}
	case DriveOut:
		return s.driveOut()
	case Repair:
		leave := s.dualLeaving()
		return Move{s.Entering(leave), leave}
	}
	return Move{None, None}
}

// Pivot makes the caller's own move. One whose Leave is None follows a ray, and
// one whose Enter is None shows that a negative row is stuck. A move that Judge
// calls Wrong is made all the same, and may leave the run Broken. Pivot reports
// false only if the move cannot be made at all.
func (s Step) Pivot(m Move) (Step, bool) {
	j, by := s.Judge(m), ByHand
	if j.Verdict == Wrong && !j.CanBeForced() {
		return s, false
	} else if j.Verdict == Wrong {
		by = ByForce
	}
	s.pivot(m, by, new(workspace))
	return s, true
}

// following returns s as the start of a new step of this kind.
func (s Step) following(kind Kind) Step {
	s.begin(kind, Move{None, None}, ByRule)
	return s
}

func (s *Step) begin(kind Kind, m Move, by Chooser) {
	s.kind, s.move, s.chooser, s.repeat = kind, m, by, Repeat{}
	if kind.IsNumbered() {
		s.number++
	}
}

// pivot makes a move that is known to be possible.
func (s *Step) pivot(m Move, by Chooser, w *workspace) {
	s.strayed = s.strayed || s.strays(m, by)
	if len(s.script) > 0 && s.script[0] == m {
		s.script = s.script[1:]
	} else {
		s.script = nil
	}
	if m.Leave == None || m.Enter == None {
		s.begin(map[bool]Kind{true: RayFound, false: RowStuck}[m.Leave == None], m, by)
		s.seeking, s.trail = s.dict.isPenalized(), nil
		s.settle(nil)
		return
	}
	d := &s.dict
	deterministic := by == ByRule && (s.task == Improve && s.rule != Random || s.task == Repair)
	stalls := d.gain(m.Enter) == 0 || d.valueSign(slices.Index(d.basis, m.Leave)) == 0
	s.clearing = s.clearing || s.task == DriveOut || s.isDriveOut(m) && !s.improves(m)
	if d.epsilons > 0 && by != ByRule && s.leaving(m.Enter) != m.Leave {
		*d = d.unperturbed() // the ε terms would turn negative, so they start afresh
	}
	s.begin(Pivoted, m, by)
	s.pivots++
	if d.pivot(m, w); s.options.DropArtificials && s.std.isArtificial(m.Leave) {
		*d = d.without(func(v Var) bool { return v == m.Leave })
	}
	if s.seeking = s.seeking && d.isPenalized(); stalls {
		s.remember(deterministic, &w.seen)
	} else {
		s.trail, s.escaping = nil, false
	}
	s.settle(w.candidates[:0])
	w.candidates = s.candidates
}

// strays reports whether m is not the move that the options had in store.
func (s *Step) strays(m Move, by Chooser) bool {
	switch {
	case s.isScripted():
		return m != s.script[0]
	case s.rule != s.options.Rule:
		return m != s.WithRule(s.options.Rule).Choice()
	}
	return by != ByRule && m != s.choice()
}

// remember notes a pivot that left the objective as it was, and looks for its
// basis among those since the objective last changed.
func (s *Step) remember(deterministic bool, seen *sightings) {
	s.trail = s.trail.extended(s.move, deterministic)
	if s.trail.length == LongestStall && s.rule == Dantzig && !s.stopOnCycle && s.relief == 0 && !s.isDual() {
		s.relief, s.escaping, s.trail = s.pivots, false, nil
		return
	}
	if !seen.mayRepeat(s.trail) {
		return
	}
	length := s.trail.loop()
	if length == 0 {
		return
	}
	s.repeat = Repeat{From: s.number - length, Length: length, Cycle: s.trail.ruled >= length}
	if s.repeat.Cycle && !s.stopsOnCycle() {
		s.escaping, s.trail = true, nil
	}
}

// stopsOnCycle reports whether a cycle is an outcome. A rule that promises never
// to cycle keeps that promise in the dual method too, by escaping.
func (s Step) stopsOnCycle() bool {
	return s.stopOnCycle && (!s.isDual() || s.rule != Lexicographic && s.rule != Random)
}

func (s Step) settled() Step {
	s.settle(nil)
	return s
}

// settle works out what is to be done at s, and how the run stands. The
// candidates go into room.
func (s *Step) settle(room []Var) {
	if s.seeking {
		s.candidates = s.dict.penalty.withSign(room, s.dict.sense.Sign())
	} else {
		s.candidates = s.dict.candidates(room)
	}
	s.task, s.status = s.outlook()
	choosing := s.task != Proceed && s.task != Finished
	switch limit := s.options.MaxPivots; {
	case (s.task == Improve || s.task == Repair) && s.repeat.Cycle && s.stopsOnCycle():
		s.status = Cycling
	case choosing && limit > 0 && s.pivots >= limit && s.Choice().Leave != None:
		s.task, s.status = Finished, Stopped
	}
	if s.task == Improve && (s.rule == Lexicographic || s.relief > 0) && s.dict.epsilons == 0 && !s.isByHand() {
		s.dict = s.dict.perturbed()
	}
}

func (s *Step) outlook() (Task, Status) {
	switch {
	case s.kind.IsSetUp() || s.kind == Restored:
		return Proceed, Running
	case s.kind == RayFound && !s.seeking:
		return Finished, Unbounded
	case s.isDual() && len(s.candidates) == 0 && s.isBroken():
		return s.dualOutlook()
	case s.kind == Started && s.phase == 1 && s.std.hasAuxiliary():
		return EnterAuxiliary, Running
	case s.chooser == ByForce && s.isBroken():
		return Finished, Broken
	case s.isDual() && s.phase == 1:
		return Proceed, Running
	case len(s.candidates) > 0 && !s.clearing:
		return Improve, Running
	case s.dict.isPenalized():
		return Finished, Infeasible
	case s.phase == 2:
		return Finished, Optimal
	case s.dict.objective.Sign(unit) != 0:
		return Finished, Infeasible
	case s.driveOut().Enter != None:
		return DriveOut, Running
	}
	return Proceed, Running
}

func (s Step) isBroken() bool { return len(s.dict.Negative()) > 0 }
