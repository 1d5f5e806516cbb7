package export

import (
	"bytes"
	"testing"

	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/settings"
)

// markupSample has syntax of TeX, HTML and Markdown, all of which must be escaped.
const markupSample = `\input{x}$$a_b^c$$%#&~ </title><script>alert("1")</script> **b** [l](u) ` + "```" + ` | --`

// unicodeSample has accents, symbols, and scripts that TeX has no font for.
const unicodeSample = "Żółć café Straße ąő Ελληνικά Ω €5 £3 ½ x₂ ≠ 日本語 Привет 😀"

func preset(t *testing.T, name string) *problems.Lesson {
	t.Helper()
	lesson, ok := problems.Preset(name)
	if !ok {
		t.Fatalf("no preset is called %s", name)
	}
	return lesson
}

func readLesson(t *testing.T, text string) *problems.Lesson {
	t.Helper()
	lesson, err := problems.Read("test.pivot", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

// lessonWithText returns a lesson that has the text in every field that a user can write.
func lessonWithText(t *testing.T, text string) *problems.Lesson {
	t.Helper()
	lesson := readLesson(t, "max 3x + 2y\nx + y <= 4\nx - y >= 1\nx, y >= 0")
	lesson.Title = text
	lesson.About = "1. " + text
	lesson.Notes = map[int]string{1: "- " + text + "\n\n===\n" + text}
	p := lesson.Problem
	p.Objective.Name = text + "z"
	p.Variables[0].Name = text + "1"
	p.Variables[1].Name = "y'2"
	p.Constraints[0].Name = text
	return lesson
}

func inView(v board.View) settings.Layer { return settings.Layer{}.With(settings.View, v.String()) }

// newDocument returns the document for a lesson's whole run, under the given flags.
func newDocument(t *testing.T, lesson *problems.Lesson, flags settings.Layer) Document {
	t.Helper()
	plan, err := settings.Layers{Flags: flags}.Plan(lesson)
	if err != nil {
		t.Fatal(err)
	}
	return Document{Plan: plan, Steps: plan.First.Steps()}
}

// render returns what d writes in a format.
func render(t *testing.T, d Document, f Format) string {
	t.Helper()
	var out bytes.Buffer
	if err := d.Write(&out, f); err != nil {
		t.Fatal(err)
	}
	return out.String()
}
