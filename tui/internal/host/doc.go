// Package host is the only package under tui that calls the operating system
// for files, the external editor, signals and the user's environment. A version
// of the program for another host, such as a browser, replaces this package and
// changes nothing else. A test in tui/cli enforces this.
//
// The functions here know nothing about lessons or settings. Package store
// decides what each file holds, and words the errors.
package host
