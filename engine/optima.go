package engine

import "slices"

// OtherOptimum returns pivots that lead from an optimal step to another optimal
// solution, in the problem's own variables. It returns none if the optimum is
// unique. Only the last pivot changes the solution; if its Leave is None, every
// point of that unbounded edge is optimal.
//
// The optimal solutions are the feasible ones at which every variable with a
// non-zero reduced cost is 0. A zero reduced cost alone proves nothing: at a
// degenerate vertex, its pivot may change only the basis.
func (s Step) OtherOptimum() []Move {
	if s.state.status != Optimal {
		return nil
	}
	// Fixing those variables at 0 leaves a dictionary of the optimal face.
	face := s.dict.unperturbed().withoutColumns(func(v Var) bool { return isOrdinary(v) && s.dict.gain(v) != 0 })

	// Usually one pivot is enough.
	for _, v := range slices.Sorted(slices.Values(face.nonbasic)) {
		leave := s.Leaving(v)
		isDegenerate := leave != None && face.ValueSign(leave) == 0
		if !isDegenerate && slices.ContainsFunc(s.Edge(v), func(x Rat) bool { return !x.IsZero() }) {
			return []Move{{Enter: v, Leave: leave}}
		}
	}

	// Otherwise maximise, over the face, a measure of the distance from here.
	face.sense = Max
	face.penalty = Form{}
	for _, distance := range s.std.distanceObjectives(face) {
		face.objective = newForm(Rat{}, distance)
		moves := movesToFirstImprovement(s.std, face)
		if moves != nil {
			return moves
		}
	}
	return nil
}

// distanceObjectives returns sums of non-basic variables, of which at least one
// is positive at every other point of the face.
//
// The sum of them all would do, but for a free variable x = x_p − x_n: both its
// halves can rise while x stays the same. So the halves are left out of that sum,
// and x and −x are objectives of their own.
func (std *Standard) distanceObjectives(face Dictionary) [][]Term {
	var objectives [][]Term
	for _, part := range std.Parts {
		if part.isFree() && face.IsNonbasic(part.Terms[0].Var) && face.IsNonbasic(part.Terms[1].Var) {
			objectives = append(objectives, part.Terms, scaled(part.Terms, Int(-1)))
		}
	}
	var sum []Term
	isHalf := std.halvesOfFreeVariables()
	for _, v := range face.nonbasic {
		if !isHalf[v] {
			sum = append(sum, Term{Var: v, Coef: Int(1)})
		}
	}
	return append(objectives, Collect(sum))
}

// movesToFirstImprovement runs the simplex method from d, and returns its moves
// up to the first that improves the objective. It returns none if d's basic
// solution is optimal.
func movesToFirstImprovement(std *Standard, d Dictionary) []Move {
	step := stepAt(std, d)
	step.testOptimality()
	var moves []Move
	for !step.IsLast() {
		step, _ = step.Next()
		moves = append(moves, step.Move())
		if !step.IsDegenerate() {
			return moves
		}
	}
	return nil
}
