// Package board lays a step out as cells with roles, in a notation.
//
// A [Scene] is a step with what is in focus; [Scene.Board] lays it out once,
// and the screen and every export draw that same [Board]. A [Notation] is data
// that the layouts read, and a [Formatter] writes numbers, names and sums in it.
package board
