// Package tui starts the Bubble Tea program. It has an entry point for each
// command that opens a screen, and routes.go builds the screens.
//
// The program itself is in the internal packages: shell runs the screens, which
// are under screens. docs/code.md is a guide to them. The tests here drive the
// whole program by its keys.
//
// The commands in tui/cli are this package's only caller.
package tui
