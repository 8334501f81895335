package cobdd

import (
	"math/big"
	"slices"
)

// Top returns the variable that f tests first, or -1 if f is constant.
func (m *Manager) Top(f Edge) int {
	if f.IsConstant() {
		return -1
	}
	return m.variableAt[m.level(f)]
}

// Then returns f where its top variable is true. A constant is returned as it is.
func (m *Manager) Then(f Edge) Edge { return m.nodes[f>>1].then ^ f.sign() }

// Else returns f where its top variable is false. A constant is returned as it is.
func (m *Manager) Else(f Edge) Edge { return m.nodes[f>>1].els ^ f.sign() }

// Eval returns f's value, given one for each variable that it tests.
func (m *Manager) Eval(f Edge, values []bool) bool {
	for !f.IsConstant() {
		if values[m.Top(f)] {
			f = m.Then(f)
		} else {
			f = m.Else(f)
		}
	}
	return f == True
}

// Witness returns a value for each variable that makes f true, preferring false
// from the top down. It returns nil if f is False.
func (m *Manager) Witness(f Edge) []bool {
	if f == False {
		return nil
	}
	values := make([]bool, m.Variables())
	for f != True {
		if els := m.Else(f); els != False {
			f = els
		} else {
			values[m.Top(f)] = true
			f = m.Then(f)
		}
	}
	return values
}

// Size returns the number of nodes under the roots, the terminal included.
// A shared node counts once.
func (m *Manager) Size(roots ...Edge) int {
	indexes := m.number(roots)
	m.unnumber(indexes)
	return len(indexes) + 1
}

// Support returns the variables that the roots depend on, in increasing number.
func (m *Manager) Support(roots ...Edge) []int {
	indexes := m.number(roots)
	m.unnumber(indexes)
	seen := make([]bool, m.Variables())
	var support []int
	for _, index := range indexes {
		if level := m.nodes[index].level; !seen[level] {
			seen[level] = true
			support = append(support, m.variableAt[level])
		}
	}
	slices.Sort(support)
	return support
}

// Height returns the number of tests on f's longest path.
func (m *Manager) Height(f Edge) int {
	s := m.Snapshot(f)
	heights := make([]int32, len(s.Nodes))
	for i, n := range s.Nodes[1:] {
		heights[i+1] = 1 + max(heights[n.Then>>1], heights[n.Else>>1])
	}
	return int(heights[s.Roots[0]>>1])
}

// Count returns how many assignments to all the variables make f true.
func (m *Manager) Count(f Edge) *big.Int {
	s := m.Snapshot(f)
	if m.Variables() < 63 {
		return new(big.Int).SetUint64(countInWord(s, m.Variables()))
	}
	all := new(big.Int).Lsh(big.NewInt(1), uint(m.Variables()))
	counts := make([]big.Int, len(s.Nodes))
	counts[0].Set(all)
	var complement big.Int
	count := func(e Edge) *big.Int {
		if e.Complemented() {
			return complement.Sub(all, &counts[e>>1])
		}
		return &counts[e>>1]
	}
	for i, n := range s.Nodes[1:] {
		sum := &counts[i+1]
		sum.Rsh(sum.Add(count(n.Then), count(n.Else)), 1)
	}
	return new(big.Int).Set(count(s.Roots[0]))
}

// countInWord is Count without an allocation for each node.
func countInWord(s Snapshot, variables int) uint64 {
	counts := make([]uint64, len(s.Nodes))
	counts[0] = 1 << variables
	count := func(e Edge) uint64 {
		if e.Complemented() {
			return counts[0] - counts[e>>1]
		}
		return counts[e>>1]
	}
	for i, n := range s.Nodes[1:] {
		counts[i+1] = (count(n.Then) + count(n.Else)) / 2
	}
	return count(s.Roots[0])
}
