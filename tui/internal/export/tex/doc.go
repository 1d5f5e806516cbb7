// Package tex converts rich text to TeX source. It escapes a user's words, so
// that they are never interpreted as commands.
//
// There are two dialects: [LaTeX] for pdflatex, and [Web] for MathJax and KaTeX
// inside Markdown. The LaTeX is plain ASCII, and needs only the Computer Modern
// fonts. Commands named \pivot… are defined in ../assets/macros.tex.
//
// Read the files in this order:
//
//	tex.go      the entry points, Text and Dialect.Math
//	formula.go  names, numbers and operators in math mode
//	escape.go   arbitrary Unicode in text mode
//	tables.go   the commands for single characters and accents
package tex
