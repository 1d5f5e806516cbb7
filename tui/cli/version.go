package cli

import "runtime/debug"

// release is the version number printed by --version and in the manual pages.
const release = "1.0.0"

// version returns the release, followed by the commit if the build recorded one.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, s := range info.Settings {
			if s.Key == "vcs.revision" && len(s.Value) >= 7 {
				return release + " (" + s.Value[:7] + ")"
			}
		}
	}
	return release
}
