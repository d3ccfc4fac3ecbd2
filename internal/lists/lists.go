// Package lists holds what package slices lacks.
package lists

import "slices"

// AppendNew appends an item unless the list already holds it.
func AppendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
