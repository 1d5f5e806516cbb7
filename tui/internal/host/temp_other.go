//go:build !linux

package host

import (
	"errors"
	"os"
)

// Only Linux can create a file with no name.

var createUnnamed = func(string) (*os.File, bool) { return nil, false }

func linkUnnamed(*os.File, string) error { return errors.ErrUnsupported }
