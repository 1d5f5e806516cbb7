// Package explain holds the words. The engine states facts; a [Explainer] turns them
// into a sentence or two, with the numbers on the screen and in the notation of
// the student's own course.
//
// Nothing here says "positive" or "raise" outright. Which sign improves depends
// on the problem's sense and on the view, so those words come from explainer.go.
package explain
