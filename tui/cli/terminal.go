package cli

import (
	"os"
	"slices"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"pivot/themes"
	"pivot/tui/internal/host"
)

// defaultGlyphs returns the glyphs for a command when no setting names them. They
// depend on the environment only if the command writes to a terminal.
func defaultGlyphs(cmd *cobra.Command) themes.Glyphs {
	if !term.IsTerminal(os.Stdout.Fd()) || cmd.Flags().Changed("out") {
		return themes.Unicode
	}
	terminal := host.DescribeTerminal()
	// A screen measures the width of characters. Printed text cannot, so it uses
	// those that line up at either width.
	mayNotLineUp := terminal.IsWide && !opensScreen(cmd)
	if terminal.IsASCII || mayNotLineUp {
		return themes.ASCII
	}
	return themes.Unicode
}

// opensScreen reports whether a command will open the full-screen interface.
func opensScreen(cmd *cobra.Command) bool {
	return onTerminal() && slices.Contains([]string{"pivot", "compare", "practice"}, cmd.Name())
}

// onTerminal reports whether standard output is a terminal that can show the
// full-screen interface.
func onTerminal() bool { return term.IsTerminal(os.Stdout.Fd()) && os.Getenv("TERM") != "dumb" }
