package history

import (
	"time"

	"pivot/engine"
)

// Batch returns the steps that follow from, as many as can be computed within a
// time. It returns at least one, unless the run is over. A run to the end adds one
// batch at a time to its history, so that it can show progress and be stopped.
func Batch(from engine.Step, within time.Duration) []engine.Step {
	const maxSteps = 1024 // limits the memory that a batch of large dictionaries takes
	deadline := time.Now().Add(within)
	var steps []engine.Step
	for step, ok := from.Next(); ok; step, ok = step.Next() {
		steps = append(steps, step)
		if len(steps) == maxSteps || time.Now().After(deadline) {
			break
		}
	}
	return steps
}
