// Package rich holds text whose pieces are tagged as prose, variable names,
// numbers or operators. The tags let one sentence be rendered on a terminal, in
// LaTeX or in HTML, and keep a user's words from being interpreted as markup.
//
// There are two representations, both slices of [Span]:
//
//   - A [Text] is independent of the output: a variable is stored as "x12".
//   - A [Line] is a Text converted for a terminal: the variable has become
//     "x₁₂". It has a width in cells, and can be padded, clipped and coloured.
//
// Read the files in this order:
//
//	text.go     Span and Text, and their constructors
//	compose.go  building sentences from texts: Format, Join, List
//	line.go     converting a Text to a Line, and operations on one line
//	wrap.go     word wrapping
//	block.go    operations on several lines: tables, indentation, side by side
//	target.go   what a mouse click on a span selects
//	wide.go     characters that some terminals draw in two cells
package rich
