package host

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

// UntilHangUp returns a context that is cancelled when the terminal is closed.
func UntilHangUp(parent context.Context) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(parent, syscall.SIGHUP)
}

// UntilInterrupt returns a context that the first Ctrl+C cancels. A second
// Ctrl+C ends the program.
func UntilInterrupt(parent context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(parent, os.Interrupt)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// UntilTerminated returns a context that is cancelled by Ctrl+C, by a closed
// terminal, or by a request to end the program.
func UntilTerminated(parent context.Context) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(parent, os.Interrupt, syscall.SIGHUP, syscall.SIGTERM)
}
