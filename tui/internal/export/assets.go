package export

import (
	"embed"

	"pivot/themes"
)

//go:embed assets
var assets embed.FS

// asset returns the contents of a file in the directory assets.
func asset(name string) string {
	data, err := assets.ReadFile("assets/" + name)
	if err != nil {
		panic(err) // every caller passes a constant name
	}
	return string(data)
}

// colourNames gives the colour of each role that has one in a hand-out. Each name
// is a class in page.css and, after the prefix "pivot", a colour in macros.tex.
var colourNames = map[themes.Role]string{
	themes.Muted:      "muted",
	themes.Border:     "border",
	themes.Objective:  "objective",
	themes.Entering:   "entering",
	themes.Leaving:    "leaving",
	themes.Pivot:      "leaving",
	themes.Path:       "leaving",
	themes.Degenerate: "degenerate",
	themes.Good:       "good",
	themes.Bad:        "bad",
	themes.Note:       "note",
	themes.Region:     "region",
}
