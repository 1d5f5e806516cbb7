package export

import (
	"slices"

	"pivot/engine"
	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/plot"
	"pivot/tui/internal/rich"
)

// Blank steps come in batches, so that their number does not tell the run's length.
const (
	batch      = 4
	mostBlanks = 10 * batch
)

// A form is room to write in: an empty table, and then ruled lines.
type form struct {
	heading []rich.Text // of the table, if there is one
	rows    int
	lines   [][]field
}

// A field is a label, and a blank after it. The long blanks of a line share
// what room is left.
type field struct {
	label rich.Text
	short bool
}

func asking(labels ...string) []field {
	fields := make([]field, len(labels))
	for i, label := range labels {
		fields[i].label = rich.Plain(label)
	}
	return fields
}

// writeWorksheet writes the run as far as its first dictionary, with no word of
// explanation, and then room for the rest.
func (d Document) writeWorksheet(s sheet) {
	style := d.Plan.Style()
	s.begin(d.worksheetTitle())
	s.form(form{lines: [][]field{asking("Name", "Date")}})
	s.paragraph(d.instruction())
	s.board(style.At(d.Plan.First).Statement(board.Window{}))
	if !d.Summary {
		d.writeBlankSteps(s)
	}
	s.section(rich.Plain("Result"))
	s.form(form{lines: [][]field{asking("Conclusion"), asking("Point and value, if any"), asking("How you know"), asking("")}})
	if drawing, ok := s.(illustrator); ok && !d.Summary && len(d.Plan.Lesson.Problem.Variables) == 2 {
		drawing.picture(graphPaper(d.Plan.Lesson.Problem))
	}
	s.end()
}

func (d Document) instruction() rich.Text {
	if d.Plan.First.Standard().Method == engine.Dual {
		return rich.Plain("Solve this problem by the dual simplex method.")
	}
	return rich.Format("Solve this problem by the simplex method, with {}.", rich.Plain(explain.RuleName(d.Plan.First.Rule())))
}

// worksheetTitle avoids a preset's title and a file's name, which tend to tell the ending.
func (d Document) worksheetTitle() string {
	title := d.Plan.Lesson.Title
	if title == "" || slices.ContainsFunc(problems.Presets(), func(l *problems.Lesson) bool { return l.Title == title }) {
		return "Simplex worksheet"
	}
	return title
}

func (d Document) writeBlankSteps(s sheet) {
	start := d.Plan.First
	for step := range d.Plan.First.Steps() {
		if start = step; !step.Kind().IsSetUp() {
			break
		}
		if formatter := d.Plan.Style().At(step); step.Kind() != engine.Stated {
			s.section(explain.For(formatter).Heading())
			s.board(formatter.Scene().Board())
		}
	}
	formatter := d.Plan.Style().At(start)
	explainer, first := explain.For(formatter), formatter.Scene().Board()
	first.Formulas = first.Formulas[:min(len(first.Formulas), 1)] // the rest of an iteration is the student's work
	blank, choice := blankLike(first), asking("Enters", "Leaves", "Why")
	if start.Standard().Method == engine.Dual {
		choice[0], choice[1] = choice[1], choice[0]
	}
	choice[0].short, choice[1].short = true, true
	blank.lines = append(blank.lines, choice)

	s.section(explainer.Heading())
	s.board(first)
	if len(first.Formulas) > 0 {
		s.form(form{lines: blank.lines[1:]})
	} else {
		s.form(form{lines: [][]field{choice}})
	}
	s.paragraph(rich.Plain("Go on below. You may not need every step.").As(themes.Muted))
	for n := range d.blanks() {
		s.section(rich.Plain(explain.Capitalize(explainer.StepName(n + 1))))
		s.form(blank)
	}
}

// blanks returns how many steps to leave room for.
func (d Document) blanks() int {
	last := 0
	for step := range d.Steps {
		if last = step.Number(); last >= mostBlanks {
			return mostBlanks
		}
	}
	return (last/batch + 1) * batch
}

// blankLike returns room for a board of the same shape as b.
func blankLike(b board.Board) (f form) {
	for _, row := range b.Grid.Rows {
		switch {
		case row.Heading:
			f.heading = nil
			for _, c := range row.Cells {
				f.heading = append(f.heading, c.Text)
			}
		case b.Grid.Table:
			f.rows++
		default:
			f.lines = append(f.lines, []field{{short: true}, {label: rich.Op("=")}})
		}
	}
	if f.heading != nil {
		f.heading = append(f.heading, rich.Plain("ratio"))
	}
	if len(b.Formulas) > 0 {
		equals := func(name ...rich.Text) field { return field{label: rich.Cat(rich.Cat(name...), rich.Op(" ="))} }
		f.lines = [][]field{
			{equals(rich.Var("B")), equals(rich.Var("x"), rich.Sup("*"), rich.Sub("B"))},
			{equals(rich.Var("y"))}, asking("Reduced costs"), asking(""),
			{equals(rich.Var("d")), {label: rich.Plain("Step length")}},
		}
	}
	return f
}

// graphPaper has no scale and no region, since either could tell the verdict.
func graphPaper(p *engine.Problem) plot.Figure {
	const across, down = 15, 12
	x, y := rich.Var(p.Variables[0].Name), rich.Var(p.Variables[1].Name)
	f := plot.Figure{
		Axes:        &plot.Axes{X: plot.Axis{Name: x}, Y: plot.Axis{Name: y}},
		Caption:     rich.Plain("Sketch the constraints, and each point that you visit."),
		Description: rich.Format("Blank graph paper for {} and {}.", x, y),
	}
	for i := 1.0; i <= across; i++ {
		f.Segments = append(f.Segments, plot.Segment{From: plot.Point{X: i / across}, To: plot.Point{X: i / across, Y: 1}, Stroke: plot.Dotted, Role: themes.Border})
	}
	for i := 1.0; i <= down; i++ {
		f.Segments = append(f.Segments, plot.Segment{From: plot.Point{Y: i / down}, To: plot.Point{X: 1, Y: i / down}, Stroke: plot.Dotted, Role: themes.Border})
	}
	return f
}
