package cobdd

import (
	"syscall"
	"unsafe"
)

// allocate asks for huge pages under large tables. They are read at random, so
// with small pages most reads would also miss the TLB.
func allocate[T any](length int) []T {
	const hugePage = 2 << 20
	table := make([]T, length)
	start := unsafe.Pointer(unsafe.SliceData(table))
	size := uintptr(length) * unsafe.Sizeof(table[0])
	if skip := -uintptr(start) % hugePage; size >= skip+hugePage {
		aligned := unsafe.Slice((*byte)(unsafe.Add(start, skip)), (size-skip)/hugePage*hugePage)
		_ = syscall.Madvise(aligned, syscall.MADV_HUGEPAGE) // only a hint
	}
	return table
}
