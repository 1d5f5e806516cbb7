package explain

import (
	"testing"

	"pivot/engine"
)

func TestEveryRuleHasAWording(t *testing.T) {
	for _, rule := range engine.Rules() {
		if w := ruleWordings[rule]; w.name == "" || w.description == nil || w.whyEnters == nil {
			t.Errorf("the %s rule has no complete entry in ruleWordings", rule)
		}
	}
}
