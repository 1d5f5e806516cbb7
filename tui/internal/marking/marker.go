package marking

import (
	"maps"
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
)

// versions holds three versions of the tableau at one step. Work that agrees
// with any of them is accepted, so a slip is not reported again in later steps.
type versions struct {
	student tableau // the student's numbers, with each rounded one made exact again
	correct tableau // what the student's pivots give with no slip in the arithmetic
	literal tableau // the student's numbers exactly as they are written
}

// sameVersions returns versions that are all t, and that share its map of rows.
func sameVersions(t tableau) versions { return versions{student: t, correct: t, literal: t} }

// all returns the three versions, the student's first.
func (v versions) all() []tableau { return []tableau{v.student, v.correct, v.literal} }

// any reports whether a test holds for at least one version.
func (v versions) any(test func(tableau) bool) bool { return slices.ContainsFunc(v.all(), test) }

// A marker marks the work under one interpretation and one choice of signs.
type marker struct {
	*interpretation
	board.Formatter // writes numbers in the notation; it has no Step
	signs           objectiveSigns

	// The step that is being marked.
	index int
	step  writtenStep
	moves []engine.Move // the pivots that lead from previous to current

	// previous is the tableau of the step before. current is previous after the
	// moves; markRow then copies each written row into its student and literal versions.
	previous, current versions

	// What the steps so far have established.
	phase          engine.Phase
	pivots         int                   // how many have been made in this phase
	stated         map[engine.Var]row    // a copy of formulation.stated, which a dropped row can change
	objectiveNames map[engine.Var]string // the latest label of each objective
	dropped        map[engine.Var]bool   // the basic variables whose rows the student leaves out; the tableaux keep them

	// The result.
	mistakes    []Mistake
	assumptions []string // for the report's notices
	penalty     int      // 1 for each mistake, plus more for any sign of a wrong interpretation
	err         error    // why the work cannot be marked, should this marker be the best
}

func newMarker(interp *interpretation, signs objectiveSigns) *marker {
	m := &marker{
		interpretation: interp,
		Formatter:      board.Formatter{Style: interp.plan.Style()},
		signs:          signs,
		current:        sameVersions(interp.initial),
		phase:          2,
		stated:         maps.Clone(interp.stated),
		objectiveNames: map[engine.Var]string{},
		dropped:        map[engine.Var]bool{},
	}
	if interp.namesInferred {
		m.penalty++ // guessed names must fit better than those of the settings
	}
	if interp.hasPhaseOne() {
		m.phase = 1
	}
	return m
}

// markAll marks every step and then the conclusion. It stops early if the
// penalty reaches a limit, because another marker has then done as well.
func (m *marker) markAll(limit int) {
	for i, step := range m.steps {
		m.index = i
		m.step = step
		m.markStep()
		if m.penalty >= limit {
			return
		}
	}
	m.markEnding()
}

// markStep marks the current step: its basis, its pivot, its phase and its numbers.
func (m *marker) markStep() {
	m.previous = m.current
	m.markLabels()
	reachable := m.pivotToWrittenBasis()
	if !reachable {
		m.reportUnreachableBasis()
		m.restartFromWrittenStep()
		return
	}
	m.markDroppedRows()
	m.step.objectives = m.identifyObjectives()
	if m.isSetUpStep() {
		m.moves = nil
	} else {
		m.markChoice()
	}
	startsPhase := m.markPhase()
	m.markNumbers(startsPhase)
}

// report records a mistake of the current step, at a position in the file.
func (m *marker) report(at int, mistake Mistake) {
	mistake.Step = m.index
	mistake.Line = m.work.Line(at)
	m.mistakes = append(m.mistakes, mistake)
	m.penalty++
}

// hasReported reports whether a mistake of any of these kinds has been recorded.
func (m *marker) hasReported(kinds ...Kind) bool {
	return slices.ContainsFunc(m.mistakes, func(x Mistake) bool { return slices.Contains(kinds, x.Kind) })
}
