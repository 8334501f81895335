package solve

import (
	"errors"
	"slices"

	"bool2c/cobdd"
	"bool2c/synth/internal/solve/shuffle"
)

// searchOrder leaves m in the best order that it finds within about budget Work.
// It sifts, then repeatedly shakes the best order and sifts again.
func searchOrder(m *cobdd.Manager, budget uint64, nodeLimit int) {
	end := m.Work() + budget
	settle := func() int {
		for before := m.Nodes() + 1; m.Nodes() < before && m.Work() < end && m.Err() == nil; {
			before = m.Nodes()
			m.Sift(cobdd.SiftOptions{Budget: end - m.Work()})
		}
		return m.Nodes()
	}
	m.Collect()
	bestSize := settle()
	best, random, reversed := m.Order(), shuffle.NewRandom(), false
	for stalled := 0; len(best) > 2 && stalled < 8*len(best) && m.Work() < end && m.Err() == nil; stalled++ {
		order := slices.Clone(best)
		if !reversed {
			// Chains such as carries share well in one direction only, and no short move turns them round.
			slices.Reverse(order)
			reversed = true
		} else {
			for range 1 + stalled%4 {
				order = shuffle.Neighbour(order, random)
			}
		}
		m.SetNodeLimit(min(8*bestSize+10_000, nodeLimit))
		m.SetOrder(order)
		if size := settle(); m.Err() == nil && size <= bestSize {
			if size < bestSize {
				stalled = -1
			}
			best, bestSize = m.Order(), size
		}
		m.SetNodeLimit(nodeLimit)
		if errors.Is(m.Err(), cobdd.ErrNodeLimit) {
			m.Recover()
		}
		m.SetOrder(best)
	}
}
