// Package keys is the one table of keys. The shell uses it to turn a key into an
// [Action]. The help bar, the help screen and docs/keys.md are written from it.
//
// action.go lists the actions, map.go has the types, and table.go has the keys of
// each screen. layout.go makes them work in a Cyrillic or Greek keyboard layout, and
// text.go says what a key types.
package keys
