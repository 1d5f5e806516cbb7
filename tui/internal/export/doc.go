// Package export writes a run of the simplex method to a file: as a worked
// solution or a blank worksheet in text, Markdown, LaTeX or HTML, or as JSON.
//
// [Document.Write] decides what to say, using the same boards and sentences as
// the screen. It passes each heading, paragraph and board to a renderer, which
// writes it in one format. JSON is data and not prose, so it has its own writer.
// Steps are written as they arrive, so a run of any length takes constant memory.
// A board in sparse form is written a row at a time.
//
// Read the files in this order:
//
//	document.go, format.go     the entry point
//	renderer.go                the interfaces that a format implements
//	solution.go, worksheet.go  the contents of the two kinds of hand-out
//	text.go                    the simplest renderer
//	markdown*, latex*, html*   the other renderers; markup.go has what they share
//	figures.go                 which pictures are drawn, and the history they need
//	figure_layout.go           the layout of a picture, for both TikZ and SVG
//	json.go, json_writer.go    the JSON format
//	comparison.go              the text report that compares pivot rules
//
// Packages tex and spans convert single texts to markup. The directory assets
// has the LaTeX macros, the style sheets and the web page's script, all of which
// are copied into the output.
//
// Tests with the build tag "handouts" need pdflatex and Chromium.
package export
