package program

import (
	"math/bits"
	"slices"
)

// WorstCaseTests returns the sum of the entries' heights, which bounds the
// tests that one run can make.
func (p *Program) WorstCaseTests() int {
	heights := make([]int32, len(p.Blocks))
	for i := len(p.Blocks) - 1; i >= 0; i-- {
		if block := p.Blocks[i]; !block.IsTerminal() {
			heights[i] = 1 + max(heights[block.Then], heights[block.Else])
		}
	}
	sum := 0
	for _, entry := range p.Entries {
		sum += int(heights[entry.Block])
	}
	return sum
}

// UnsharedBlocks returns how many blocks there would be if each entry had its own.
func (p *Program) UnsharedBlocks() int {
	// One sweep serves 64 entries: each block learns which of them reach it.
	reachedBy := make([]uint64, len(p.Blocks))
	total := 0
	for batch := range slices.Chunk(p.Entries, 64) {
		clear(reachedBy)
		for i, entry := range batch {
			reachedBy[entry.Block] |= 1 << i
		}
		for i, block := range p.Blocks {
			total += bits.OnesCount64(reachedBy[i])
			if !block.IsTerminal() {
				reachedBy[block.Then] |= reachedBy[i]
				reachedBy[block.Else] |= reachedBy[i]
			}
		}
	}
	return total
}
