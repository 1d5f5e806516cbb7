package shell

import (
	"io"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/host"
	"pivot/tui/internal/rich"
)

// A resumedMsg says that the program has the terminal again after Ctrl+Z. It has
// an error if the program was never stopped.
type resumedMsg struct{ err error }

// suspend stops the program until the user's shell resumes it, or says why it cannot.
// It replaces tea.Suspend, which waits for ever if the program is not stopped.
func (s *Shell) suspend() tea.Cmd {
	err := host.CheckSuspend()
	if err != nil {
		s.reportSuspend(err)
		return nil
	}
	return tea.Exec(suspension{}, func(err error) tea.Msg { return resumedMsg{err} })
}

func (s *Shell) reportSuspend(err error) {
	if err != nil {
		s.notice = rich.Format("{} {}.", rich.Plain("Cannot suspend:").As(themes.Bad), rich.Plain(err.Error()))
	}
}

// A suspension is a tea.ExecCommand, so Bubble Tea gives up the terminal while it runs.
type suspension struct{}

func (suspension) Run() error          { return host.Suspend() }
func (suspension) SetStdin(io.Reader)  {}
func (suspension) SetStdout(io.Writer) {}
func (suspension) SetStderr(io.Writer) {}
