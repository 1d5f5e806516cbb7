package rich

import (
	"slices"
	"strings"
)

// placeholder marks the place of an argument in a template.
const placeholder = "{}"

// Format replaces each {} in the template with the next argument. The literal
// text around the placeholders becomes prose, unless it consists of operators
// and digits, like the " = " of "so {} = {}". Arguments are not scanned for
// placeholders, so they may contain a user's words.
func Format(template string, args ...Text) Text {
	// Count the spans first, to allocate once.
	size := countSpans(args)
	for literal := range strings.SplitSeq(template, placeholder) {
		if literal != "" {
			size++
		}
	}
	result := slices.Grow(Text(nil), size)

	i := 0 // literal i follows argument i−1
	for literal := range strings.SplitSeq(template, placeholder) {
		if i > 0 {
			result = append(result, args[i-1]...)
		}
		if isMath(literal) {
			result = append(result, Op(literal)...)
		} else {
			result = append(result, Plain(literal)...)
		}
		i++
	}
	return result
}

// isMath reports whether the literal text of a template is part of a formula.
// Spaces and parentheses alone are not, since they also punctuate prose.
func isMath(literal string) bool {
	return strings.Trim(literal, " =≤≥<>+−×÷·/()"+digits) == "" && strings.Trim(literal, " ()") != ""
}

func countSpans(texts []Text) int {
	n := 0
	for _, t := range texts {
		n += len(t)
	}
	return n
}

// Concat concatenates the texts.
func Concat(texts ...Text) Text { return slices.Concat(texts...) }

// Join concatenates the texts with a separator between them. It skips empty texts.
func Join(separator Text, texts ...Text) Text {
	size := countSpans(texts)
	if size == 0 {
		return nil
	}
	joined := make(Text, 0, size+len(separator)*(len(texts)-1))
	for _, t := range texts {
		if len(joined) > 0 && len(t) > 0 {
			joined = append(joined, separator...)
		}
		joined = append(joined, t...)
	}
	return joined
}

// Sentences joins sentences into a paragraph. It skips empty texts.
func Sentences(texts ...Text) Text { return Join(Plain(" "), texts...) }

// MaxListed is the largest number of items that a sentence lists in full.
const MaxListed = 8

// List returns "a", "a and b" or "a, b and c". A list of more than MaxListed
// items is cut short, and ends like "g and 7 more".
func List(items ...Text) Text {
	if len(items) > MaxListed {
		const shown = MaxListed - 1
		rest := Format("{} more", Int(len(items)-shown))
		items = append(slices.Clone(items[:shown]), rest)
	}
	if len(items) < 2 {
		return Concat(items...)
	}
	last := len(items) - 1
	return Format("{} and {}", Join(Plain(", "), items[:last]...), items[last])
}
