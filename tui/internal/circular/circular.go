// Package circular moves through a list whose last item is followed by its first.
package circular

import "slices"

// Move returns the item that is by places after current, where by is +1 or −1.
// If current is not in the list, it returns the first item.
func Move[T comparable](items []T, current T, by int) T {
	i := slices.Index(items, current)
	if i < 0 {
		return items[0]
	}
	return items[(i+by+len(items))%len(items)]
}
