package engine

import (
	"errors"
	"fmt"
	"slices"
)

// Start returns the first step of a run on p. That is the first dictionary if
// p needs only slack variables, and otherwise the problem as stated.
//
// The error is a *BasisError or a *ScriptError if those options do not fit the
// problem.
func Start(p *Problem, o Options) (Step, error) {
	if err := p.validate(); err != nil {
		return Step{}, err
	}
	if len(o.Basis) == 0 {
		o.Basis = nil
	}
	s := Step{
		std: standardize(p, o), options: &o,
		phase: 2, number: -1, move: Move{None, None},
		rule: o.Rule, stopOnCycle: o.StopOnCycle,
	}
	if s.std.Auxiliary != nil {
		s.phase = 1
	}
	var err error
	if s.std.first, err = s.std.firstDictionary(o.Basis); err != nil {
		return Step{}, err
	}
	s.redundant = s.std.redundant
	if s.script, err = s.std.resolve(o.Script); err != nil {
		return Step{}, err
	}
	onlySlacks := !slices.ContainsFunc(s.std.stages[1:], func(st stage) bool { return st.kind != SlacksAdded })
	if onlySlacks && o.Basis == nil {
		s = s.begun(s.std.first)
	}
	return s, s.rehearse()
}

func (p *Problem) validate() error {
	collected := func(terms []Term) bool {
		last := None
		for _, t := range terms {
			if t.Var <= last || int(t.Var) >= len(p.Variables) || t.Coef.IsZero() {
				return false
			}
			last = t.Var
		}
		return true
	}
	if !collected(p.Objective.Terms) {
		return errors.New("engine: the objective's terms are not collected terms of the problem's variables")
	}
	for i, c := range p.Constraints {
		if !collected(c.Terms) {
			return fmt.Errorf("engine: the terms of constraint %d are not collected terms of the problem's variables", i)
		}
	}
	if slices.ContainsFunc(p.Variables, func(v Variable) bool { return v.Name == "" }) {
		return errors.New("engine: a variable has no name")
	}
	return nil
}

// equation returns the row as a form that equals zero.
func equation(c Constraint) Form { return newForm(c.Side().Neg(), c.Terms) }

// firstDictionary solves each row for the last variable added to it, or else
// for the named basis. It has no objective yet.
func (std *Standard) firstDictionary(named []string) (Dictionary, error) {
	if named != nil {
		return std.namedDictionary(named)
	}
	basis, rows := make([]Var, len(std.Rows)), make([]Form, len(std.Rows))
	for i, c := range std.Equations.Constraints {
		basis[i] = c.Terms[len(c.Terms)-1].Var
		rows[i] = equation(c).solvedFor(basis[i])
	}
	return std.dictionary(basis, rows), nil
}

// dictionary gives the other variables their columns: in subscript order, but
// with the auxiliary variable last, as it is written on paper.
func (std *Standard) dictionary(basis []Var, rows []Form) Dictionary {
	d := Dictionary{basis: basis, rows: rows}
	isBasic := std.marks(basis)
	for v := range Var(len(std.Columns)) {
		if !isBasic[v] {
			d.nonbasic = append(d.nonbasic, v)
		}
	}
	if std.hasAuxiliary() {
		d.nonbasic = append(d.nonbasic[1:], 0)
	}
	return d
}

// marks returns, by column, whether it is one of vars.
func (std *Standard) marks(vars []Var) []bool {
	marked := make([]bool, len(std.Columns))
	for _, v := range vars {
		marked[v] = true
	}
	return marked
}

// hasAuxiliary reports whether variable 0 is the single auxiliary variable.
func (std *Standard) hasAuxiliary() bool {
	return len(std.Columns) > 0 && std.Columns[0].Role == Artificial && std.Columns[0].Row < 0
}
