package practice

import (
	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/circular"
	"pivot/tui/internal/settings"
)

// A Session is a round of exercises, as far as the student has worked it.
type Session struct {
	Layers settings.Layers
	Round  Round
	Look   settings.Look

	Number   int // of the current exercise, from 0
	Exercise *Exercise
	Cursor   engine.Move // the selected column and row; either may be None

	Total    Score // of the exercises that have been recorded
	Progress Progress
	SaveErr  error // why the progress is not being saved, if it is not

	recorded bool // the current exercise is part of Total and Progress
}

// NewSession starts a round at its first exercise.
func NewSession(layers settings.Layers, round Round) (*Session, error) {
	s := &Session{Layers: layers.ForPractice(), Round: round}
	s.Progress, s.SaveErr = Load()
	if err := s.generate(); err != nil {
		return nil, err
	}
	return s, nil
}

// IsLastExercise reports whether the current exercise ends the round.
func (s *Session) IsLastExercise() bool { return s.Number+1 == s.Round.Count }

// NextExercise goes on to the next exercise. It reports false if the round is
// over, or if the next exercise cannot be generated.
func (s *Session) NextExercise() bool {
	if s.IsLastExercise() {
		return false
	}
	s.Number++
	return s.generate() == nil
}

// generate makes the exercise with the current number.
func (s *Session) generate() error {
	request := s.Round.Request(s.Number, s.Progress)
	lesson, err := problems.Generate(request)
	if err != nil && s.Round.Kind == "" { // not every kind exists in every size
		request.Kind = problems.Plain
		lesson, err = problems.Generate(request)
	}
	if err != nil {
		return err
	}
	plan, err := s.Layers.Plan(lesson)
	if err != nil {
		return err
	}
	plan, err = plan.InTwoPhases()
	if err != nil {
		return err
	}
	s.Look = plan.Look
	s.Exercise = New(request.Kind, plan.ScreenStyle(), plan.First)
	s.recorded = false
	s.BeginQuestion()
	return nil
}

// BeginQuestion puts the cursor on the first choice of a new question. If there
// are no more questions, it records the exercise.
func (s *Session) BeginQuestion() {
	e := s.Exercise
	s.Cursor = board.NoFocus
	switch e.Stage {
	case AskEntering:
		if columns := e.Explainer().NonbasicColumns(); len(columns) > 0 {
			s.Cursor.Enter = columns[0]
		}
	case AskLeaving:
		s.Cursor = engine.Move{Enter: e.Enter, Leave: e.Explainer().Rows()[0]}
	case Finished:
		s.Record()
	}
}

// NextView changes to the next view, for this exercise and the later ones.
func (s *Session) NextView() {
	style := &s.Exercise.Style
	style.View = circular.Move(board.Views(), style.View, +1)
	s.Layers.Flags = s.Layers.Flags.With(settings.View, style.View.String())
}

// Record adds the current exercise to the total and to the saved progress. It does
// so only once, and only if the student has answered something.
func (s *Session) Record() {
	score := s.Exercise.Score
	if s.recorded || score.Asked == 0 && len(score.Mistakes) == 0 {
		return
	}
	s.recorded = true
	s.Total.Add(score)
	s.SaveErr = s.Progress.Record(s.Exercise)
}

// RunningScore returns the score of the round, including the current exercise.
func (s *Session) RunningScore() (right, asked int) {
	if s.recorded {
		return s.Total.Right, s.Total.Asked
	}
	return s.Total.Right + s.Exercise.Score.Right, s.Total.Asked + s.Exercise.Score.Asked
}
