// Package marking checks a student's written dictionaries or tableaux, and
// reports the mistakes in them.
//
// Any valid sequence of pivots is accepted, and an error that is carried forward
// is reported only once. A number is right if it is the correct one, or if it
// follows from the student's own earlier numbers. A pivot or a conclusion is
// right if it is valid on either set of numbers.
//
// Written work leaves much unsaid: which kind of Phase I it uses, which slack or
// artificial variable each name stands for, and whether an objective is negated.
// So [Mark] works in three stages:
//
//  1. List the possible interpretations of the work.
//  2. Mark the work under each one, a step at a time.
//  3. Report the marking that finds the least wrong.
//
// # Reading order
//
// Start with mark.go, which has those stages, and report.go, which has the result.
// tableau.go has the arithmetic that everything else uses.
//
// Stage 1 builds three types, each of which embeds the one before:
//
//	formulation.go     a formulation: the standard form under one kind of Phase I
//	classify.go        a classifiedWork: which written rows are objectives
//	interpretation.go  an interpretation: which variable each name stands for
//
// The names are matched in names.go and infer_names.go, or rejected in
// misspelling.go. Then step.go turns each block of text into a writtenStep.
//
// Stage 2 starts in marker.go, whose markStep lists the checks on one step:
//
//	basis.go      which pivots were made, and which rows were dropped
//	choice.go     the entering and the leaving variable
//	phase.go      the start of Phase I and of Phase II
//	numbers.go    every number, compared by match.go, convention.go and precision.go
//	objective.go  the further checks on an objective row
//	ending.go     the conclusion, and with answer.go the stated solution
//
// format.go and notices.go hold the text that these share.
//
// The drill and the practice exercises use a few parts on their own: typed.go
// reads a typed number or row, and slip.go and cell.go explain one wrong number.
package marking
