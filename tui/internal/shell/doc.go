// Package shell is the root Bubble Tea model. It owns the stack of screens, turns
// keys into actions, runs background jobs, saves the user's work, and draws the
// header and the help bar.
//
// For each message from the terminal, [Shell.Update] does this:
//
//  1. It looks the key up in the top screen's key map.
//  2. It calls that screen's Update, which returns a [Reply].
//  3. It carries out the reply: it starts a [Job], or closes or opens a screen.
//  4. It queues any unsaved work for the disk.
//  5. It calls the top screen's Layout and Draw, and renders the frame.
//
// terminal.go finds out what the terminal can show, and suspend.go handles Ctrl+Z.
// screen.go says what a screen must provide, and shell.go has the steps above.
// stack.go opens and closes screens. job.go defines the kinds of job, and runner.go
// runs them. While the user waits for one, progress.go says how far it is, and
// queue.go holds the keys. frame.go and helpbar.go draw, and drawing.go keeps a slow
// screen from holding up the next key. burst.go turns very fast keys into a paste.
package shell
