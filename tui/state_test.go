package tui

import (
	"fmt"
	"hash/maphash"
	"reflect"
	"strings"

	"pivot/tui/internal/shell"
)

var stateSeed = maphash.MakeSeed()

// stateOf returns a hash of a screen and of everything that it points to, including
// unexported fields. It does not look inside the engine's steps, which never change,
// or behind the pointers of other modules, where Bubbles caches what it has drawn.
func stateOf(screen shell.Screen) uint64 {
	h := stateHasher{visited: map[uintptr]bool{}}
	h.SetSeed(stateSeed)
	h.add(reflect.ValueOf(screen))
	return h.Sum64()
}

type stateHasher struct {
	maphash.Hash
	visited map[uintptr]bool
}

func (h *stateHasher) add(v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		if v.Type().PkgPath() == "pivot/engine" && v.Type().Name() == "Step" {
			return
		}
		for _, field := range v.Fields() {
			h.add(field)
		}
	case reflect.Slice, reflect.Array:
		maphash.WriteComparable(&h.Hash, v.Len())
		for i := range v.Len() {
			h.add(v.Index(i))
		}
	case reflect.Pointer:
		maphash.WriteComparable(&h.Hash, v.Pointer())
		isOurs := strings.HasPrefix(v.Type().Elem().PkgPath(), "pivot/tui") || v.Type().Elem().PkgPath() == ""
		if isOurs && !v.IsNil() && !h.visited[v.Pointer()] {
			h.visited[v.Pointer()] = true
			h.add(v.Elem())
		}
	case reflect.Interface:
		if !v.IsNil() {
			h.add(v.Elem())
		}
	case reflect.Map:
		maphash.WriteComparable(&h.Hash, v.Len())
	case reflect.String:
		maphash.WriteComparable(&h.Hash, v.String())
	case reflect.Int, reflect.Int32, reflect.Int64:
		maphash.WriteComparable(&h.Hash, v.Int())
	case reflect.Uint8:
		maphash.WriteComparable(&h.Hash, v.Uint())
	default:
		maphash.WriteComparable(&h.Hash, fmt.Sprint(v))
	}
}
