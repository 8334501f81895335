package cobdd

import (
	"flag"
	"os"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil { // -rapid.seed still overrides it
		panic(err)
	}
	os.Exit(m.Run())
}

const variables = 6

// truth is the independent model: bit r is the value in row r, whose bit v is variable v.
type truth uint64

func truthOf(holds func(row int) bool) truth {
	var table truth
	for row := range 1 << variables {
		if holds(row) {
			table |= 1 << row
		}
	}
	return table
}

func (t truth) at(row int) bool { return t>>row&1 == 1 }

func withBit(row, variable int, value bool) int {
	if value {
		return row | 1<<variable
	}
	return row &^ (1 << variable)
}

func (t truth) cofactor(variable int, value bool) truth {
	return truthOf(func(row int) bool { return t.at(withBit(row, variable, value)) })
}

func (t truth) exists(set []int) truth {
	for _, variable := range set {
		t = t.cofactor(variable, true) | t.cofactor(variable, false)
	}
	return t
}

func rowValues(row int) []bool {
	values := make([]bool, variables)
	for variable := range values {
		values[variable] = row>>variable&1 == 1
	}
	return values
}

func evaluate(m *Manager, f Edge) truth {
	return truthOf(func(row int) bool { return m.Eval(f, rowValues(row)) })
}

func fromTruth(m *Manager, table truth) Edge {
	sum := False
	for row := range 1 << variables {
		if table.at(row) {
			product := True
			for variable, value := range rowValues(row) {
				product = m.And(product, m.Var(variable).NotIf(!value))
			}
			sum = m.Or(sum, product)
		}
	}
	return sum
}

// modelSize counts distinct cofactors up to negation, which is what a canonical diagram has as nodes.
func modelSize(table truth, order []int) (nodes, height int) {
	heights := map[truth]int{0: 0}
	var visit func(t truth, order []int) int
	visit = func(t truth, order []int) int {
		t = min(t, ^t)
		if height, ok := heights[t]; ok {
			return height
		}
		then, els := t.cofactor(order[0], true), t.cofactor(order[0], false)
		if then == els {
			return visit(t, order[1:])
		}
		height := 1 + max(visit(then, order[1:]), visit(els, order[1:]))
		heights[t] = height
		return height
	}
	height = visit(table, order)
	return len(heights), height
}

// checkStore verifies that every stored node is reduced, ordered, unique and findable.
func checkStore(t rapid.TB, m *Manager) {
	stored := 1
	for index, n := range m.nodes {
		if n.level >= freeLevel {
			continue
		}
		stored++
		for _, child := range []Edge{n.then, n.els} {
			if m.level(child) <= n.level || m.level(child) == freeLevel {
				t.Fatalf("node %d has a child that is above it or free", index)
			}
		}
		if n.then == n.els || n.then.Complemented() || m.makeNode(n.level, n.then, n.els).Node() != index {
			t.Fatalf("node %d is not canonical", index)
		}
	}
	if stored != m.Nodes() {
		t.Fatalf("Nodes() = %d, but %d are stored", m.Nodes(), stored)
	}
}
