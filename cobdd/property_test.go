package cobdd

import (
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

type pair struct {
	edge  Edge
	table truth
}

// TestOperationsAgreeWithTruthTables mixes operations with collection and
// reordering, and after each one compares every live function with its model.
func TestOperationsAgreeWithTruthTables(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := New(variables)
		pool := []pair{{True, ^truth(0)}}
		add := func(edge Edge, table truth) { pool = append(pool, pair{m.Keep(edge), table}) }
		for variable := range variables {
			add(m.Var(variable), truthOf(func(row int) bool { return row>>variable&1 == 1 }))
		}
		pick := func(t *rapid.T) pair {
			p := pool[len(pool)-1-rapid.IntRange(0, len(pool)-1).Draw(t, "function")]
			if rapid.Bool().Draw(t, "negate") {
				return pair{p.edge.Not(), ^p.table}
			}
			return p
		}
		variable := rapid.IntRange(0, variables-1)
		t.Repeat(map[string]func(*rapid.T){
			"table": func(t *rapid.T) {
				table := truth(rapid.Uint64().Draw(t, "table") * 0x9e3779b97f4a7c15)
				add(fromTruth(m, table), table)
			},
			"and": func(t *rapid.T) { f, g := pick(t), pick(t); add(m.And(f.edge, g.edge), f.table&g.table) },
			"or":  func(t *rapid.T) { f, g := pick(t), pick(t); add(m.Or(f.edge, g.edge), f.table|g.table) },
			"xor": func(t *rapid.T) { f, g := pick(t), pick(t); add(m.Xor(f.edge, g.edge), f.table^g.table) },
			"ite": func(t *rapid.T) {
				f, g, h := pick(t), pick(t), pick(t)
				add(m.Ite(f.edge, g.edge, h.edge), f.table&g.table|^f.table&h.table)
			},
			"implies": func(t *rapid.T) {
				if f, g := pick(t), pick(t); m.Implies(f.edge, g.edge) != (f.table&^g.table == 0) {
					t.Fatal("Implies is wrong")
				}
			},
			"cofactor": func(t *rapid.T) {
				f, v, value := pick(t), variable.Draw(t, "v"), rapid.Bool().Draw(t, "value")
				add(m.Cofactor(f.edge, v, value), f.table.cofactor(v, value))
			},
			"substitute": func(t *rapid.T) {
				f, v, g := pick(t), variable.Draw(t, "v"), pick(t)
				add(m.Substitute(f.edge, v, g.edge), g.table&f.table.cofactor(v, true)|^g.table&f.table.cofactor(v, false))
			},
			"compose": func(t *rapid.T) {
				f, edges, tables := pick(t), map[int]Edge{}, map[int]truth{}
				for _, v := range rapid.SliceOfN(variable, 0, 4).Draw(t, "set") {
					g := pick(t)
					edges[v], tables[v] = g.edge, g.table
				}
				add(m.Compose(f.edge, edges), truthOf(func(row int) bool {
					image := row
					for v, table := range tables {
						image = withBit(image, v, table.at(row))
					}
					return f.table.at(image)
				}))
			},
			"quantify": func(t *rapid.T) {
				f, g, set := pick(t), pick(t), rapid.SliceOfN(variable, 0, 3).Draw(t, "set")
				add(m.Exists(f.edge, m.Cube(set...)), f.table.exists(set))
				add(m.AndExists(f.edge, g.edge, m.Cube(set...)), (f.table & g.table).exists(set))
			},
			"collect": func(t *rapid.T) {
				if last := len(pool) - 1; last > variables && rapid.Bool().Draw(t, "drop") {
					m.Release(pool[last].edge)
					pool = pool[:last]
				}
				m.Collect()
				var roots []Edge
				for _, p := range pool {
					roots = append(roots, p.edge)
				}
				if m.Nodes() != m.Size(roots...) {
					t.Fatalf("%d nodes are left, of which %d are live", m.Nodes(), m.Size(roots...))
				}
			},
			"order": func(t *rapid.T) {
				order := rapid.Permutation(m.Order()).Draw(t, "order")
				if m.SetOrder(order); !slices.Equal(m.Order(), order) {
					t.Fatalf("the order is %v", m.Order())
				}
			},
			"sift": func(t *rapid.T) {
				m.Collect()
				before, order, pinned := m.Nodes(), m.Order(), rapid.IntRange(0, 3).Draw(t, "pinned")
				m.Sift(SiftOptions{Pinned: pinned})
				if m.Nodes() > before || !slices.Equal(order[variables-pinned:], m.Order()[variables-pinned:]) {
					t.Fatalf("sifting went from %d nodes in %v to %d in %v", before, order, m.Nodes(), m.Order())
				}
			},
			"": func(t *rapid.T) {
				checkStore(t, m)
				edgeOf := map[truth]Edge{}
				for _, p := range pool {
					if got := evaluate(m, p.edge); got != p.table {
						t.Fatalf("got %016x, want %016x", got, p.table)
					}
					if edge, ok := edgeOf[p.table]; ok && edge != p.edge {
						t.Fatalf("%016x has two diagrams", p.table)
					}
					edgeOf[p.table] = p.edge
				}
			},
		})
	})
}

func TestMeasuresAgreeWithTruthTables(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		table := truth(rapid.Uint64().Draw(t, "table"))
		table = table.exists(rapid.SliceOfN(rapid.IntRange(0, variables-1), 0, 2).Draw(t, "dropped"))
		m := New(variables)
		f := m.Keep(fromTruth(m, table))
		m.SetOrder(rapid.Permutation(m.Order()).Draw(t, "order"))

		if nodes, height := modelSize(table, m.Order()); m.Size(f) != nodes || m.Height(f) != height {
			t.Errorf("size %d and height %d, want %d and %d", m.Size(f), m.Height(f), nodes, height)
		}
		for v := range variables {
			if depends := table.cofactor(v, true) != table.cofactor(v, false); slices.Contains(m.Support(f), v) != depends {
				t.Errorf("Support is wrong about variable %d", v)
			}
		}
		if witness := m.Witness(f); (witness == nil) != (table == 0) || witness != nil && !m.Eval(f, witness) {
			t.Errorf("Witness gave %v", witness)
		}
		ones := int64(bits.OnesCount64(uint64(table)))
		if got := m.Count(f); got.Int64() != ones {
			t.Errorf("Count = %v, want %d", got, ones)
		}

		wide := New(variables + 100)
		copied := wide.Import(m.Snapshot(f), nil)[0]
		if got := evaluate(wide, copied); got != table {
			t.Errorf("Import gave %016x", got)
		}
		if got := wide.Count(copied); got.Rsh(got, 100).Int64() != ones {
			t.Errorf("with 100 more variables, Count = %v·2^100, want %d", got, ones)
		}
	})
}
