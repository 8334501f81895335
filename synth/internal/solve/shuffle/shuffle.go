// Package shuffle proposes variable orders for a local search.
package shuffle

import (
	"math/rand/v2"
	"slices"
)

// NewRandom returns a source with a fixed seed, so that a search always gives the same result.
func NewRandom() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// Neighbour returns the order with a short run of variables moved elsewhere,
// usually nearby. Sifting moves one at a time, so it cannot find these steps.
// The order must have at least two.
func Neighbour(order []int, random *rand.Rand) []int {
	length := min(1+random.IntN(1+random.IntN(4)), len(order)-1)
	from := random.IntN(len(order) - length + 1)
	run := order[from : from+length]
	rest := slices.Delete(slices.Clone(order), from, from+length)
	for {
		distance := 1 + random.IntN(1+random.IntN(len(rest)))
		if to := from + distance*(2*random.IntN(2)-1); to >= 0 && to <= len(rest) {
			return slices.Insert(rest, to, run...)
		}
	}
}
