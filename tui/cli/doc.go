// Package cli is the command line: commands, flags and exit statuses.
//
// Results go to standard output. Errors, notices and progress go to standard
// error. The exit status is 0 when a command did its job, whatever the verdict
// on the problem, 1 when check found a mistake, and 2 for bad usage or bad input.
//
// Start with root.go, which builds the tree of cobra commands. Each subcommand
// has a file of its own name, such as solve.go. The commands share flags.go,
// which turns flags into settings, and load.go, which reads the PROBLEM argument.
// runner.go runs the method for solve, with a progress line and Ctrl+C.
// submission.go and check_output.go hold the input and the output of check.
package cli
