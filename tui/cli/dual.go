package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"pivot/problems"
)

func newDual() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "dual PROBLEM",
		Short: "Print the dual problem",
		Long: `The dual has a variable for each constraint, in their order, and then one for
each bound that is more than a sign and for each second side. At the optimum,
each is its row's shadow price. pivot solve - reads what is printed.`,
		Example: `  pivot dual workshop
  pivot dual homework.txt | pivot solve -`,
		Args:              oneProblemArg,
		ValidArgsFunction: completeProblem,
		RunE: func(cmd *cobra.Command, args []string) error {
			lesson, err := loadLesson(cmd, args[0])
			if err != nil {
				return err
			}
			printNotices(cmd, lesson)
			if _, err := io.WriteString(cmd.OutOrStdout(), problems.Write(lesson.Problem.Dual())); err != nil {
				return fmt.Errorf("cannot write the dual: %w", err)
			}
			return nil
		},
	}
	addInputFormatFlag(cmd)
	return cmd
}
