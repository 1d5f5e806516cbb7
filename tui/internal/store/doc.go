// Package store reads and writes the user's files: lessons, the config file, and
// the state files that the program saves by itself (runs, drafts and
// practice progress). It reaches the disk through package host.
//
// A write either succeeds completely or leaves the old file unchanged. Every
// error names the file and the cause, and is safe to print.
package store
