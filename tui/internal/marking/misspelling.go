package marking

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pivot/engine"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// unknown blames the rarest of the names that the settings do not give.
func (o *outline) unknown(names []*mention) error {
	strange := slices.DeleteFunc(slices.Clone(names), func(name *mention) bool { return o.asSet(name) != engine.None })
	if len(strange) == 0 {
		strange = names // two spellings of one variable
	}
	name := slices.MinFunc(strange, func(a, b *mention) int { return cmp.Or(a.count-b.count, a.at-b.at) })
	var known []rich.Text
	for _, c := range o.columns {
		known = append(known, rich.Plain(c.Name))
	}
	advice := "If the added variables go by other names, give them with --slack and --artificial."
	if o.isSplit(name.name) {
		advice = "Write it in its non-negative parts."
	} else if meant, ok := o.meant(name, names); ok && (name.count == 1 || len(strange) == 1) {
		// Several strange names, each used again, are a naming rather than a typo.
		advice = fmt.Sprintf("Did you mean %s?", meant)
	}
	return o.work.Error(name.at, fmt.Sprintf("no variable of the standard form is called %.40s", name.name),
		fmt.Sprintf("The variables are %s. %s", rich.List(known...), advice))
}

// lookalikes turns letters into the digits that they are typed for.
var lookalikes = strings.NewReplacer("l", "1", "I", "1", "O", "0", "o", "0")

// meant returns the name of which typo could be a misspelling.
func (o *outline) meant(typo *mention, names []*mention) (string, bool) {
	var known []string
	for _, name := range names {
		if name != typo && name.count > 1 {
			known = append(known, name.name)
		}
	}
	for _, c := range o.columns {
		known = append(known, c.Name)
	}
	if mended := lookalikes.Replace(typo.name); mended != typo.name && slices.Contains(known, mended) {
		return mended, true
	}
	return settings.Nearest(typo.name, known)
}
