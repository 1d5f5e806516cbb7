// Bench prints the tables of docs/performance.md: the time of pivot solve, as a
// whole process, beside that of glpsol --exact and esolver.
//
//	go run ./docs/tools/bench [-baseline PROGRAM] NETLIB-FOLDER
//
// With -baseline, another build of pivot takes turns too, and its shares are printed
// after this one's. With -large and no folder, it prints the table for a sparse
// problem of the largest size.
package main
