// Package practice runs scored exercises on generated problems. The student
// makes every decision of the simplex method, and the program does the arithmetic.
// The package holds the state and the rules; it draws nothing.
//
// Read the files in this order:
//
//	exercise.go  one exercise, as a sequence of questions
//	score.go     the points and mistakes of an exercise or a round
//	progress.go  the record of all exercises, saved between runs
//	round.go     the choice of the next problem, by seed or by past mistakes
//	session.go   a round in progress: its current exercise, cursor and total
package practice
