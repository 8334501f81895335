//go:build !linux

package cobdd

func allocate[T any](length int) []T { return make([]T, length) }
