package board

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// revisedView writes an iteration of the revised simplex method as formulas.
type revisedView struct{}

func (revisedView) String() string { return "revised" }

func (revisedView) Traits() Traits {
	return Traits{ComputesVectors: true, StacksNonbasic: true, StatesSolution: true, Compressible: true}
}

func (revisedView) GridView() View { return Tableau }

func (revisedView) rows(f Formatter) []engine.Var {
	return inSubscriptOrder(f.Step.Dictionary().Basis())
}

func (revisedView) columns(f Formatter) []engine.Var {
	return inSubscriptOrder(f.Step.Dictionary().Nonbasic())
}

func (revisedView) objectiveSigns(CostRow) (costs, value int) { return +1, +1 }

// fit writes the vectors as rows, then prices fewer columns, and last shows
// fewer rows, until the iteration fits.
func (revisedView) fit(s Scene, f Frame) ([]rich.Line, Window) {
	rows, columns := s.Size()
	row, column := s.focusIndex()
	shownRows, shownColumns := min(rows, mostMatrixRows), min(columns, f.Height)
	for {
		s.Window = Window{s.Window.Rows.showing(row, shownRows, rows), s.Window.Columns.showing(column, shownColumns, columns)}
		lines := s.Board().Draw(f.Glyphs).noted(f, s.Window.note(rows, columns))
		excess := len(lines) - f.Height
		switch {
		case excess <= 0 && rich.Width(lines) <= f.Width:
			return lines, s.Window
		case !s.flat:
			s.flat = true
		case excess > 0 && shownColumns > 1:
			shownColumns = max(shownColumns-excess, 1)
		case shownRows > 1:
			shownRows /= 2
		default:
			return lines, s.Window
		}
	}
}

// mostMatrixRows is the size up to which A_B and the columns of A are written out.
const mostMatrixRows = 8

// An iteration is one step of the revised method, as far as it has been chosen.
type iteration struct {
	Scene
	engine.Revised
	basis   []engine.Var // those in the window, in subscript order
	a, c, y rich.Text    // the letters of the matrix, the costs and the multipliers
}

// layOut writes B, x_B and A_B; y; the pricing; and then d, t and the update.
func (revisedView) layOut(s Scene) Board {
	it := iteration{s, s.Step.Revised(), within(s.Rows(), s.Window.Rows), rich.Var("A"), rich.Var("c"), s.unused("y", "π", "λ")}
	if s.Step.Phase() == 1 {
		it.a, it.c = rich.Var("D"), rich.Var("g")
	}
	formulas := []Formula{it.basisLine()}
	if s.Step.Kind() != engine.Restored && s.Step.Task() != engine.Proceed {
		formulas = append(append(formulas, it.multipliers()), it.pricing()...)
	}
	if s.hasDualRatios() {
		formulas = append(formulas, it.dualRatios())
	}
	if s.Ratios != NoRatios && s.Focus.Enter != engine.None && (s.Chosen || !s.hasDualRatios()) {
		formulas = append(formulas, it.direction()...)
	}
	for i := 0; (s.flat || !it.isWrittenOut()) && i < len(formulas); i++ {
		formulas[i] = formulas[i].flattened()
	}
	return Board{Formulas: formulas}
}

func (it iteration) isWrittenOut() bool {
	return len(it.Kept) <= mostMatrixRows && len(it.basis) == len(it.Rows())
}

func ofBasis(letter rich.Text) rich.Text { return rich.Cat(letter, rich.Sub("B")) }

// of writes a letter with a variable's subscript.
func (it iteration) of(letter rich.Text, v engine.Var) rich.Text {
	if it.isNumbered() {
		return rich.Cat(letter, rich.Sub(it.Step.Name(v)[1:]))
	}
	return rich.Cat(letter, rich.Sub(it.Step.Name(v)))
}

// byBasic returns the column vector with an entry for each basic variable.
func (it iteration) byBasic(entry func(engine.Var) rich.Text, labelled bool) Part {
	var p Part
	for _, v := range it.basis {
		target, role := rich.Target{Part: rich.Row, Index: int32(v)}, themes.Plain
		label := rich.Cat(rich.Plain(" "), it.Var(v)).As(themes.Muted)
		if labelled && v == it.Focus.Leave {
			role, label = themes.Leaving, rich.Cat(rich.Plain("◂"), it.Var(v)).As(themes.Leaving)
		}
		p.Matrix = append(p.Matrix, []rich.Text{entry(v).As(role).For(target)})
		if labelled {
			p.Labels = append(p.Labels, label.For(target))
		}
	}
	if len(it.basis) < len(it.Rows()) {
		p.Matrix, p.Labels = append(p.Matrix, []rich.Text{rich.Op("…")}), nil
	}
	if len(p.Matrix) == 0 {
		return text(RowVector(nil))
	}
	return p
}

func (it iteration) written(number func(engine.Var) engine.Rat) Namer {
	return func(v engine.Var) rich.Text { return it.Number(number(v)) }
}

func (it iteration) multiplier(row int) rich.Text {
	if it.YM == nil {
		return it.Number(it.Y[row])
	}
	return it.Amount(Amount{it.Y[row], it.YM[row]})
}

func (it iteration) basisLine() Formula {
	parts := []Part{
		text(rich.Format("{} = {},  {} = ", rich.Var("B"), it.Set(it.Rows()), ofBasis(rich.Cat(rich.Var("x"), rich.Sup("*"))))),
		it.byBasic(it.written(it.Step.Dictionary().Value), true),
	}
	if it.isWrittenOut() && len(it.basis) > 0 {
		var matrix Part
		for _, i := range it.Kept {
			row := make([]rich.Text, len(it.basis))
			for k, v := range it.basis {
				row[k] = it.Number(engine.Coef(it.Equations[i].Terms, v))
			}
			matrix.Matrix = append(matrix.Matrix, row)
		}
		parts = append(parts, text(rich.Format(",  {} = ", ofBasis(it.a))), matrix)
	}
	return Formula{Parts: parts}
}

func (it iteration) multipliers() Formula {
	y := text(RowVector(nil))
	for k, i := range it.Kept {
		if it.Window.Rows.Count > 0 && k == it.Window.Rows.Count {
			y.Matrix = append(y.Matrix, []rich.Text{rich.Op("…")})
			break
		}
		y.Text, y.Matrix = nil, append(y.Matrix, []rich.Text{it.multiplier(i)})
	}
	costs := it.byBasic(it.posedCost, false)
	return Formula{Parts: []Part{
		text(rich.Format("Solve {}{}{} = {} = ", ofBasis(it.a), rich.Sup("T"), it.y, ofBasis(it.c))), costs,
		text(rich.Format(" to get {} = ", it.y)), y,
	}}
}

// pricing works out the reduced costs in turn. Bland's rule can stop at the
// first that improves, so once that has been chosen the rest are left out.
func (it iteration) pricing() (lines []Formula) {
	for _, v := range within(it.Columns(), it.Window.Columns) {
		entering := v == it.Focus.Enter
		line := it.price(v)
		if entering && it.Ratios != NoRatios && (it.Chosen || !it.hasDualRatios()) {
			line = rich.Format("{}.  {} enters.", line, it.Var(v))
		}
		if entering {
			line = line.As(themes.Entering)
		}
		lines = append(lines, Formula{[]Part{text(line.For(rich.Target{Part: rich.Column, Index: int32(v)}))}, entering})
		if entering && it.Ratios != NoRatios && it.Step.RuleInForce() == engine.Bland && it.HasRatioTest() {
			break
		}
	}
	return lines
}

func (it iteration) price(v engine.Var) rich.Text {
	d, y := it.Step.Dictionary(), it.y
	line := rich.Format("{} = {} − {}{}{}", it.of(rich.Var(barred(it.c[0].Text)), v), it.of(it.c, v), it.of(it.a, v), rich.Sup("T"), y)
	if it.isWrittenOut() {
		column := make([]rich.Text, len(it.Kept))
		for k, i := range it.Kept {
			column[k] = it.Number(engine.Coef(it.Equations[i].Terms, v))
		}
		line = rich.Format("{} = {} − {}{}", line, it.posedCost(v), RowVector(column), y)
	}
	if it.Unworked {
		return rich.Format("Compute {} = {}", line, it.Amount(it.FullCost(v)))
	}
	signs := map[engine.Sense][2]string{engine.Max: {" ≤ 0", " > 0"}, engine.Min: {" ≥ 0", " < 0"}}[d.Sense()]
	return rich.Format("Compute {} = {}{}", line, it.Amount(it.FullCost(v)), rich.Op(signs[max(d.Gain(v), 0)]))
}

// direction solves for d, finds the step t, and updates x_B.
func (it iteration) direction() []Formula {
	enter, t := it.Focus.Enter, it.Parameter()
	d := func(v engine.Var) engine.Rat { return it.Entry(engine.Move{Enter: enter, Leave: v}) }
	solve := Formula{Parts: []Part{
		text(rich.Format("Solve {}{}{} = {} to get {} = ", ofBasis(it.a), rich.Op(" "), rich.Var("d"), it.of(it.a, enter), rich.Var("d"))),
		it.byBasic(it.written(d), true),
	}}
	line := func(t rich.Text) Formula { return Formula{Parts: []Part{text(t)}} }
	if it.Focus.Leave == engine.None {
		return []Formula{solve, line(rich.Format("{} ≤ 0, so {} = {} − {}{} stays feasible for every {} ≥ 0.",
			rich.Var("d"), rich.Cat(ofBasis(rich.Var("x")), it.Tuple(t)), ofBasis(rich.Cat(rich.Var("x"), rich.Sup("*"))), t, rich.Var("d"), t))}
	}

	lines := []Formula{solve}
	if it.HasRatioTest() && !it.Unworked {
		lines = append(lines, line(it.stepLength(t, d)))
	}
	if it.Chosen {
		lines = append(lines, line(it.update(t, d)))
	}
	return lines
}

// stepLength writes t = min{…}, with a dash for each row that sets no limit.
func (it iteration) stepLength(t rich.Text, d func(engine.Var) engine.Rat) rich.Text {
	dict := it.Step.Dictionary()
	ratios := make([]rich.Text, len(it.basis))
	for k, v := range it.basis {
		if ratios[k] = rich.Plain("–"); d(v).Sign() > 0 {
			ratios[k] = it.Quotient(dict.Value(v), d(v))
		}
		if v == it.Focus.Leave && !it.Chosen {
			ratios[k] = rich.Cat(rich.Op("["), ratios[k], rich.Op("]")).As(themes.Pivot)
		}
		ratios[k] = ratios[k].For(rich.Target{Part: rich.Row, Index: int32(v)})
	}
	if len(ratios) < len(it.Rows()) {
		ratios = append(ratios, rich.Op("…"))
	}
	line := rich.Cat(t, rich.Op(" = "), rich.Plain("min"), rich.Op("{"), rich.Join(rich.Plain(", "), ratios...), rich.Op("}"))
	if ratio, ok := dict.Ratio(it.Focus); ok && it.Chosen {
		line = rich.Format("{} = {}.  {}", line, it.Number(ratio), rich.Format("{} leaves.", it.Var(it.Focus.Leave)).As(themes.Leaving))
	}
	return line
}

// Update writes the new value of each basic variable after a move: x_B − td.
func (p Formatter) Update(m engine.Move) rich.Text {
	it := iteration{Scene: Scene{Formatter: p, Focus: m}, basis: p.Rows()[:min(len(p.Rows()), mostMatrixRows)]}
	return it.update(p.Parameter(), func(v engine.Var) engine.Rat { return p.Entry(engine.Move{Enter: m.Enter, Leave: v}) })
}

func (it iteration) update(t rich.Text, d func(engine.Var) engine.Rat) rich.Text {
	dict, m := it.Step.Dictionary(), it.Focus
	length := dict.Value(m.Leave).Quo(d(m.Leave))
	star := func(v engine.Var) rich.Text { return rich.Cat(it.Var(v), rich.Sup("*")) }
	values := []rich.Text{rich.Format("{} = {} = {}", star(m.Enter), t, it.Number(length))}
	for _, v := range it.basis {
		if v != m.Leave {
			values = append(values, rich.Format("{} = {} − {}{} = {}", star(v), it.Number(dict.Value(v)),
				it.Tuple(it.Number(d(v))), it.Tuple(it.Number(length)), it.Number(dict.Value(v).Sub(d(v).Mul(length)))))
		}
	}
	if len(it.basis) < len(it.Rows()) {
		values = append(values, rich.Op("…"))
	}
	return rich.Format("Update {}.", rich.Join(rich.Plain(", "), values...))
}
