// Package themes says how things look on a terminal: a colour for each [Role],
// and a set of [Glyphs] for terminals with and without Unicode. [For] chooses
// the colours that suit a terminal.
//
// Colour is never the only signal. Whatever a role marks is also marked by a
// glyph or a word, so the monochrome theme loses nothing.
package themes
