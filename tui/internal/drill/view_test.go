package drill

import (
	"testing"

	"pivot/tui/internal/board"
)

func TestEveryViewHasADrill(t *testing.T) {
	for _, view := range board.Views() {
		if viewDrills[view] == nil {
			t.Errorf("the %s view has no entry in viewDrills", view)
		}
	}
}
