package export

// A Format is an output format. Its value is its name on the command line.
type Format string

// The formats.
const (
	Text     Format = "text"
	JSON     Format = "json"
	Markdown Format = "markdown"
	LaTeX    Format = "latex"
	HTML     Format = "html"
)

// Formats returns every format, the default first.
func Formats() []Format { return []Format{Text, JSON, Markdown, LaTeX, HTML} }

// HasPicture reports whether the format draws the path of the run. If so, even a
// summary needs every step.
func (f Format) HasPicture() bool { return f == LaTeX || f == HTML }

// Extension returns the format's file name extension, such as ".txt".
func (f Format) Extension() string {
	switch f {
	case Text:
		return ".txt"
	case Markdown:
		return ".md"
	case LaTeX:
		return ".tex"
	}
	return "." + string(f)
}
