package cli

import (
	"testing"

	"github.com/spf13/cobra"
)

// On Windows, cobra refuses to run after a double click unless this text is empty.
func TestADoubleClickIsNotRefused(t *testing.T) {
	if cobra.MousetrapHelpText != "" {
		t.Errorf("a double click prints %q and exits", cobra.MousetrapHelpText)
	}
}
