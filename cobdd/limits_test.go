package cobdd

import (
	"context"
	"errors"
	"math/big"
	"testing"
)

// pairs builds a0·b0 + a1·b1 + …, with the a's numbered first. It has 2^(n+1) - 1
// nodes in that order, and 2n + 1 with each a next to its b.
func pairs(m *Manager, n int) Edge {
	sum := False
	for i := range n {
		next := m.Keep(m.Or(sum, m.And(m.Var(i), m.Var(n+i))))
		m.Release(sum)
		sum = next
		m.Tidy()
	}
	return sum
}

func checkPairs(t *testing.T, m *Manager, f Edge, n int64) {
	t.Helper()
	want := new(big.Int).Exp(big.NewInt(4), big.NewInt(n), nil)
	want.Sub(want, new(big.Int).Exp(big.NewInt(3), big.NewInt(n), nil))
	if got := m.Count(f); m.Err() != nil || got.Cmp(want) != 0 {
		t.Fatalf("Count = %v with error %v, want %v", got, m.Err(), want)
	}
	checkStore(t, m)
}

func TestLargeDiagramSurvivesGrowthAndReordering(t *testing.T) {
	const n = 16
	m := New(2 * n)
	declared, f := m.Order(), pairs(m, n)
	checkPairs(t, m, f, n)
	if m.Sift(SiftOptions{}); m.Size(f) != 2*n+1 {
		t.Errorf("sifting left %d nodes", m.Size(f))
	}
	if m.SetOrder(declared); m.Size(f) != 1<<(n+1)-1 || pairs(m, n) != f {
		t.Errorf("back in the first order there are %d nodes", m.Size(f))
	}
}

func TestSetOrderGrowsTheStore(t *testing.T) {
	const n = 12
	m := New(2 * n)
	declared := m.Order()
	var interleaved []int
	for i := range n {
		interleaved = append(interleaved, i, n+i)
	}
	m.SetOrder(interleaved)
	f := pairs(m, n)
	m.SetNodeLimit(1000)
	if m.SetOrder(declared); !errors.Is(m.Err(), ErrNodeLimit) {
		t.Fatalf("Err = %v", m.Err())
	}
	m.Recover()
	checkPairs(t, m, f, n)
	m.SetNodeLimit(MaxNodes)
	m.SetOrder(declared)
	checkPairs(t, m, f, n)
}

func TestAutoSiftKeepsAnExponentialDiagramSmall(t *testing.T) {
	const n = 40
	m := New(2 * n)
	m.SetNodeLimit(50_000)
	m.SetAutoSift(500, 1<<30)
	checkPairs(t, m, pairs(m, n), n)
}

func TestNodeLimitIsAnOrdinaryError(t *testing.T) {
	const n = 12
	m := New(2 * n)
	early := m.Keep(m.Xor(m.Var(0), m.Var(1)))
	m.SetNodeLimit(1000)
	if pairs(m, n); !errors.Is(m.Err(), ErrNodeLimit) || m.Nodes() > 1000 {
		t.Fatalf("Err = %v with %d nodes", m.Err(), m.Nodes())
	}
	m.SetNodeLimit(MaxNodes)
	m.Recover()
	checkPairs(t, m, pairs(m, n), n)
	if early != m.Xor(m.Var(0), m.Var(1)) {
		t.Error("an edge from before the failure changed")
	}
}

func TestInterruptStopsOperationsAndSifting(t *testing.T) {
	const n = 16
	ctx, cancel := context.WithCancel(t.Context())
	m := New(2 * n)
	m.SetInterrupt(ctx.Err)
	f := pairs(m, n)
	cancel()
	for name, work := range map[string]func(){
		"an operation": func() { m.Xor(f, m.Var(2*n-1)) },
		"sifting":      func() { m.Sift(SiftOptions{}) },
	} {
		before := m.Work()
		if work(); !errors.Is(m.Err(), context.Canceled) || m.Work()-before > 2*uint64(m.Nodes()) {
			t.Errorf("%s took %d more steps and left Err = %v", name, m.Work()-before, m.Err())
		}
		m.Recover()
		checkPairs(t, m, f, n)
	}
}

func TestReorderingLeavesTheCacheItsSize(t *testing.T) {
	m := New(20)
	pairs(m, 10)
	declared, size := m.Order(), len(m.entries)
	for range 20 {
		m.Sift(SiftOptions{})
		m.SetOrder(declared)
	}
	if limit := max(size, len(m.slots)/8); len(m.entries) > limit {
		t.Errorf("the cache has %d entries, want at most %d", len(m.entries), limit)
	}
}
