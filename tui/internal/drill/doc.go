// Package drill has a student do the arithmetic of one step: the ratio test, and
// then the next dictionary or tableau row by row, or the revised method's
// vectors. Any equal form of a number is accepted.
//
// A [Drill] (drill.go) is a list of questions and a score. Which questions there
// are, and the boards shown with them, depend on the view: view.go has the
// interface, and each view_NAME.go one view. The questions themselves are in
// ratios.go and rows.go, and numbers.go reads what is typed.
package drill
