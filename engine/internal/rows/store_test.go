package rows_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pivot/engine/internal/exact"
	"pivot/engine/internal/linear"
	"pivot/engine/internal/rows"
	"pivot/engine/internal/sparse"
)

// A dictionary is a store together with what its caller keeps.
type dictionary struct {
	store              rows.Store
	basis, nonbasic    []linear.Var
	objective, penalty linear.Form
}

// randomDictionary returns n rows in n variables, with about one cell in sparsity not 0.
func randomDictionary(n, sparsity int) dictionary {
	random := rand.New(rand.NewPCG(1, 1))
	var d dictionary
	for v := range linear.Var(n) {
		d.nonbasic = append(d.nonbasic, v)
		d.basis = append(d.basis, v+linear.Var(n))
	}
	randomForm := func() linear.Form {
		var vars []linear.Var
		var coefs []exact.Rat
		for _, v := range slices.Concat([]linear.Var{linear.One}, d.nonbasic) {
			if random.IntN(sparsity) == 0 {
				vars = append(vars, v)
				coefs = append(coefs, exact.Frac(2*random.Int64N(100)-99, 1+random.Int64N(3)))
			}
		}
		return linear.New(vars, coefs)
	}
	var explicit rows.Immutable
	for range n {
		explicit = append(explicit, randomForm())
	}
	d.store = explicit
	d.objective = randomForm()
	d.penalty = randomForm()
	return d
}

// with returns a copy of d that has another store, and shares no memory that a pivot overwrites.
func (d dictionary) with(store rows.Store) dictionary {
	return dictionary{
		store: store, basis: slices.Clone(d.basis), nonbasic: slices.Clone(d.nonbasic),
		objective: d.objective.Clone(), penalty: d.penalty.Clone(),
	}
}

func (d *dictionary) pivot(row, column int) {
	enter, leave := d.nonbasic[column], d.basis[row]
	solved := d.store.Solve(row, enter, leave)
	d.store = d.store.Substitute(row, enter, solved, &d.objective, &d.penalty)
	d.basis[row], d.nonbasic[column] = enter, leave
}

func checkSame(t *testing.T, got, want dictionary) {
	t.Helper()
	for _, v := range slices.Concat([]linear.Var{linear.One}, want.nonbasic) {
		if got.objective.Coef(v).Cmp(want.objective.Coef(v)) != 0 || got.penalty.Coef(v).Cmp(want.penalty.Coef(v)) != 0 {
			t.Fatalf("with a %T, the objective differs in variable %d", got.store, v)
		}
		for i := range want.basis {
			num, den := got.store.Entry(i, v)
			if entry, wanted := num.Over(den), want.store.Row(i).Coef(v); entry.Cmp(wanted) != 0 {
				t.Fatalf("in a %T, row %d has %v for variable %d, want %v", got.store, i, entry, v, wanted)
			}
		}
	}
}

// The dense case is large enough for the worker pool, so run this with -race too.
func TestEveryStoreMakesTheSamePivots(t *testing.T) {
	const n = 40
	for _, sparsity := range []int{1, 8} {
		first := randomDictionary(n, sparsity)
		explicit := first.store.(rows.Immutable)
		var inPlace rows.InPlace
		inPlace.Reset(explicit)
		solver := sparse.New(explicit, slices.Clone(first.basis), first.nonbasic, 2*n)

		want := first.with(explicit)
		others := []dictionary{first.with(&inPlace), first.with(solver)}
		for column, enter := range first.nonbasic[:n/2] {
			limits := want.store.Column(enter)
			if len(limits) == 0 {
				continue
			}
			row := limits[column%len(limits)].Index
			want.pivot(row, column)
			for k := range others {
				others[k].pivot(row, column)
			}
		}

		for _, got := range others {
			checkSame(t, got, want)
		}
		checkSame(t, want.with(inPlace.Freeze()), want)
		checkSame(t, want.with(solver.Freeze()), want)
		checkSame(t, first, randomDictionary(n, sparsity)) // no store has changed the rows that it started from
	}
}
