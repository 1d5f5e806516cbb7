package explain

import (
	"testing"

	"pivot/tui/internal/board"
)

func TestEveryViewHasAWording(t *testing.T) {
	for _, view := range board.Views() {
		if wordings[view] == nil {
			t.Errorf("the %s view has no entry in wordings", view)
		}
	}
}
