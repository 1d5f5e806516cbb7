package tui

import (
	"io"
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/export"
	"pivot/tui/internal/rich"
)

// A handOut is one thing that a run can be exported as.
type handOut struct {
	format    export.Format
	worksheet bool
	name      string
	about     string
}

func handOuts() (all []handOut) {
	solutions := []handOut{
		{format: export.HTML, name: "web page", about: "One file that steps with the arrow keys, and prints whole. It can be posted for students who have installed nothing."},
		{format: export.LaTeX, name: "LaTeX", about: "A whole document for pdflatex, with the picture in TikZ."},
		{format: export.Markdown, name: "Markdown", about: "For GitHub or a Jupyter notebook."},
		{format: export.Text, name: "text", about: "As on the screen, without colour."},
	}
	all = append(slices.Clone(solutions), handOut{format: export.JSON, name: "JSON", about: "Every number, exactly, for a program to read."})
	for _, h := range solutions {
		h.worksheet, h.about = true, "The problem, with each step left blank to be filled in. "+h.about
		all = append(all, h)
	}
	return all
}

// An exportScreen asks what kind of file the run should become.
type exportScreen struct {
	document export.Document
	stem     string
	choices  []handOut
	menu     menu
}

func (t *tutorScreen) export() reply {
	return reply{open: &exportScreen{document: export.Document{Plan: t.plan, Steps: t.history.Steps()}, stem: t.stem(), choices: handOuts()}}
}

func (e *exportScreen) update(msg tea.Msg) reply {
	a := exportKeys.action(msg)
	if c, ok := msg.(clickMsg); ok && e.menu.click(c) {
		a = actChoose
	}
	switch e.menu.move(a, len(e.choices)); a {
	case actBack:
		return reply{close: true}
	case actQuit:
		return quit
	case actChoose:
		h, doc, name := e.choices[e.menu.cursor], e.document, e.stem+"-solution"
		if doc.Worksheet = h.worksheet; h.worksheet {
			name = e.stem + "-worksheet"
		}
		return reply{close: true, open: &saveScreen{
			title: "Export this run", about: rich.Plain(h.about), path: newField(name + h.format.Extension()),
			contents: func(w io.Writer) error { return doc.Write(w, h.format) },
		}}
	}
	return reply{}
}

func (e *exportScreen) draw(w window) page {
	items := make([]item, len(e.choices))
	for i, h := range e.choices {
		items[i] = item{map[bool]string{false: "The worked solution", true: "A worksheet"}[h.worksheet], rich.Plain(h.name)}
	}
	return page{
		title: "Export this run", keys: exportKeys.pick(actUp, actChoose, actBack),
		body: w.split(&e.menu, items, w.height, func(width int) []rich.Line {
			return stack(w.wrap(width, rich.Plain(e.choices[e.menu.cursor].about)),
				w.wrap(width, rich.Plain("It holds the run as you have made it, up to the present step.").As(themes.Muted)))
		}),
	}
}
