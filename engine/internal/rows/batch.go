package rows

import "pivot/engine/internal/linear"

// A rowOperation substitutes the pivot row into one form.
type rowOperation struct {
	form      *linear.Form
	at        int  // the position of the entering variable in form
	overwrite bool // whether the form's memory may be reused
}

func (op rowOperation) apply(s *linear.Substituter, pivotRow *linear.Form) {
	if op.overwrite {
		s.Substitute(op.form, op.form, op.at, pivotRow)
	} else {
		*op.form = s.Substituted(op.form, op.at, pivotRow)
	}
}

// A batch collects the row operations of one pivot, and then applies them: in
// parallel, if there is enough work to pay for that.
type batch struct {
	enter      linear.Var
	pivotRow   *linear.Form // what enter equals
	operations []rowOperation
	cost       int // of all the operations

	substituter linear.Substituter
	pool        *workerPool // made when it is first needed
}

// The cost of a row operation is counted in terms whose numbers are words.
const (
	wideTermCost    = 6     // the cost of a term whose numbers are wide
	minParallelCost = 3_000 // a cheaper pivot is left to one goroutine
)

// Cost estimates the work of a row operation on f.
func Cost(f *linear.Form) int { return cost(len(f.Vars), f.Ints.IsWide()) }

func cost(terms int, wide bool) int {
	if wide {
		return terms * wideTermCost
	}
	return terms
}

// begin empties the batch for a new pivot.
func (b *batch) begin(enter linear.Var, pivotRow *linear.Form) {
	b.enter = enter
	b.pivotRow = pivotRow
	b.operations = b.operations[:0]
	b.cost = 0
}

// addRows adds an operation for each row that has a term in the entering
// variable. It overwrites the rows that are owned, and marks as owned those
// that it will give new memory.
func (b *batch) addRows(rows []linear.Form, owned []bool) {
	for i := range rows {
		if at := rows[i].Index(b.enter); at >= 0 {
			b.push(rowOperation{form: &rows[i], at: at, overwrite: owned[i]})
			owned[i] = true
		}
	}
}

// add adds an operation on f, if it has a term in the entering variable.
func (b *batch) add(f *linear.Form, overwrite bool) {
	if at := f.Index(b.enter); at >= 0 {
		b.push(rowOperation{form: f, at: at, overwrite: overwrite})
	}
}

func (b *batch) push(op rowOperation) {
	f, g := op.form, b.pivotRow
	b.operations = append(b.operations, op)
	b.cost += cost(max(len(f.Vars), len(g.Vars)), f.Ints.IsWide() || g.Ints.IsWide())
}

// run applies the operations.
func (b *batch) run() {
	if b.cost < minParallelCost {
		for _, op := range b.operations {
			op.apply(&b.substituter, b.pivotRow)
		}
		return
	}
	if b.pool == nil {
		b.pool = new(workerPool)
	}
	b.pool.run(&job{operations: b.operations, pivotRow: b.pivotRow}, b.cost, &b.substituter)
}
