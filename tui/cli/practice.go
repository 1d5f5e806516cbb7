package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"pivot/problems"
	"pivot/tui"
	"pivot/tui/internal/practice"
	"pivot/tui/internal/settings"
)

// mixed is the value of --kind that asks for problems of every kind.
const mixed problems.Kind = "mixed"

func newPractice() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "practice",
		Aliases: []string{"practise"},
		Short:   "Do scored exercises on new problems",
		Long: `You decide whether Phase I is needed, choose every pivot, give the verdict and
read off the solution. The program does the arithmetic, and explains each mistake.

Your progress is kept, and steers the next exercise. With --seed it does not,
so that a whole class gets the same set.`,
		Example: `  pivot practice
  pivot practice --kind two-phase --view tableau
  pivot practice --seed 2026 --count 6`,
		Args:              maxArgs(0),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	round := practice.DefaultRound()
	flags := cmd.Flags()
	flags.SortFlags = false // the command's own flags come before the settings
	kind := addChoiceFlag(cmd, "kind", "how the problems turn out", append([]problems.Kind{mixed}, problems.Kinds()...))
	flags.Var(newNumberFlag(&round.Count, round.Count), "count", "how many exercises make a round")
	flags.Var(newNumberFlag(&round.Vars, round.Vars), "vars", "how many variables, from 1 to 10")
	flags.Var(newNumberFlag(&round.Rows, round.Rows), "rows", "how many constraints, from 1 to 10")
	addGeneratorSettingFlags(cmd, "set the same exercises for everyone who gives this number")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		layers, err := readLayers(cmd)
		if err != nil {
			return err
		}
		if round.Count < 1 {
			return fmt.Errorf("--count: a round cannot have %d exercises\nAsk for 1 or more", round.Count)
		}
		if *kind != mixed {
			round.Kind = *kind
		}
		// Only a flag gives the seed: one in the config would make every round the same.
		if resolved, err := layers.Resolve(nil); err == nil && flags.Changed(string(settings.Seed)) {
			round.Seed = resolved.Options.Seed
			round.Shared = true
		}
		if !onTerminal() {
			return errors.New("practice needs a terminal\nFor problems to do on paper, use pivot generate")
		}
		return tui.Practice(layers, round)
	}
	return cmd
}
