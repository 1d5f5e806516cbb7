package tui

import (
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A player keeps time for a run that plays by itself.
type player struct {
	playing bool
	speed   int // a place in speeds
	take    int // counts the plays, so that a tick from an earlier one is ignored
}

var speeds = []struct {
	name string
	beat time.Duration
}{
	{"1/4", 3200 * time.Millisecond}, {"1/2", 1600 * time.Millisecond}, {"1", 800 * time.Millisecond},
	{"2", 400 * time.Millisecond}, {"4", 200 * time.Millisecond}, {"16", 50 * time.Millisecond}, {"64", 12 * time.Millisecond},
}

// A tickMsg is one beat of a play.
type tickMsg struct{ take int }

func newPlayer() player { return player{speed: 2} }

// start begins a play, and returns its first beat.
func (p *player) start() tickMsg {
	p.playing = true
	p.take++
	return tickMsg{p.take}
}

func (p player) hears(msg tickMsg) bool { return p.playing && msg.take == p.take }

// wait returns the command that sends a screen its next beat.
func (p player) wait(s screen) reply {
	return reply{cmd: tea.Tick(speeds[p.speed].beat, func(time.Time) tea.Msg { return addressedMsg{s, tickMsg{p.take}} })}
}

// shift changes the speed, and says so if the play is not there to show it.
func (p *player) shift(by int) rich.Text {
	p.speed = max(min(p.speed+by, len(speeds)-1), 0)
	if p.playing {
		return nil
	}
	return rich.Format("The speed is ×{}. {} plays the run.", rich.Plain(speeds[p.speed].name), rich.Key("p"))
}

func (p player) label() rich.Text {
	if !p.playing {
		return nil
	}
	return rich.Plain("playing ×" + speeds[p.speed].name).As(themes.Good)
}
