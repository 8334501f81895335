package cobdd

import (
	"fmt"
	"math/bits"
	"slices"
)

// Order returns the variables from the top level down.
func (m *Manager) Order() []int { return slices.Clone(m.variableAt) }

// SetOrder moves the variables into the given order, top first. Only kept edges
// survive. It panics unless order lists each variable once.
func (m *Manager) SetOrder(order []int) {
	seen := make([]bool, m.Variables())
	for _, variable := range order {
		seen[variable] = true
	}
	if len(order) != len(seen) || slices.Contains(seen, false) {
		panic(fmt.Sprintf("cobdd: the order does not list each of the %d variables once", len(seen)))
	}
	if m.err != nil || slices.Equal(order, m.variableAt) {
		return
	}
	r := m.beginReorder()
	defer r.finish()
	for target, variable := range order {
		r.move(m.Level(variable), target)
	}
}

// reorderer swaps adjacent levels in place, so that kept edges keep their meaning.
//
// While it works the unique table is stale, and a node's level field names its
// row: the level that its variable had at the start.
type reorderer struct {
	*Manager
	rows    []*row   // by current level
	parents []uint32 // by node: edges to it, plus one if it is kept
	lookup  []uint32 // the unique table of one row, during one swap
	shift   uint8
	movers  []uint32
}

type row struct {
	id      uint16
	members []uint32
	// roots has a bit for each class of roots that depend on this variable. Two
	// variables with no class in common never meet on a path, and swap for free.
	roots [4]uint64
}

func (a *row) meets(b *row) bool {
	return a.roots[0]&b.roots[0]|a.roots[1]&b.roots[1]|a.roots[2]&b.roots[2]|a.roots[3]&b.roots[3] != 0
}

func (m *Manager) beginReorder() *reorderer {
	m.sweep()
	r := &reorderer{Manager: m, rows: make([]*row, m.Variables()), parents: make([]uint32, cap(m.nodes))}
	for level := range r.rows {
		r.rows[level] = &row{id: uint16(level)}
	}
	for index, n := range m.nodes {
		if n.level < freeLevel {
			r.rows[n.level].members = append(r.rows[n.level].members, uint32(index))
			r.parents[n.then>>1]++
			r.parents[n.els>>1]++
		}
	}
	var roots []uint32
	for index, n := range m.nodes {
		if n.level < freeLevel && n.keeps > 0 {
			if r.parents[index] == 0 {
				roots = append(roots, uint32(index))
			}
			r.parents[index]++
		}
	}
	r.classifyRoots(roots)
	return r
}

func (r *reorderer) classifyRoots(roots []uint32) {
	const words = len(row{}.roots)
	reachedBy := make([]uint64, len(r.nodes))
	for word := 0; word < words && 64*word < len(roots); word++ {
		clear(reachedBy)
		for i, root := range roots {
			if i/64%words == word {
				reachedBy[root] |= 1 << (i % 64)
			}
		}
		for _, row := range r.rows {
			for _, index := range row.members {
				n, classes := r.nodes[index], reachedBy[index]
				row.roots[word] |= classes
				reachedBy[n.then>>1] |= classes
				reachedBy[n.els>>1] |= classes
			}
		}
	}
}

func (r *reorderer) finish() {
	for level, row := range r.rows {
		for _, index := range row.members {
			r.nodes[index].level = uint16(level)
		}
	}
	r.liveAfterCollect = r.used
	r.fuel -= len(r.nodes) + len(r.slots)/16 // the passes before and after the swaps
	r.rehash(cap(r.nodes) / 3 * 4)
	clear(r.entries)
	r.fitCacheToNodes()
}

// move takes the variable at one level to another, and reports whether it got there.
func (r *reorderer) move(from, to int) bool {
	for from < to && r.swap(from) {
		from++
	}
	for from > to && r.swap(from-1) {
		from--
	}
	return from == to
}

// swap exchanges a level with the one below it. If that fails, nothing has changed.
func (r *reorderer) swap(level int) bool {
	upper, lower := r.rows[level], r.rows[level+1]
	r.begin() // swaps use no cache, so a long run of them must not make it grow
	if !r.step() {
		return false
	}
	if upper.meets(lower) {
		if !r.makeRoom(2 * len(upper.members)) {
			return false
		}
		r.fuel -= len(upper.members) + len(lower.members)
		r.rewire(upper, lower)
	}
	r.rows[level], r.rows[level+1] = lower, upper
	x, y := r.variableAt[level], r.variableAt[level+1]
	r.variableAt[level], r.variableAt[level+1] = y, x
	r.levelOf[y], r.levelOf[x] = uint16(level), uint16(level+1)
	return true
}

func (r *reorderer) makeRoom(extra int) bool {
	if r.used+extra > r.nodeLimit {
		r.fail(ErrNodeLimit)
		return false
	}
	for r.used+extra > cap(r.nodes) {
		r.growNodes(cap(r.nodes) / 3 * 8)
		r.parents = append(r.parents, make([]uint32, cap(r.nodes)-len(r.parents))...)
	}
	return true
}

// rewire turns each upper node that depends on the lower variable into a test of
// that variable, with new upper nodes as its children.
func (r *reorderer) rewire(upper, lower *row) {
	movers, stayers := r.movers[:0], upper.members[:0]
	for _, index := range upper.members {
		if n := &r.nodes[index]; r.level(n.then) == lower.id || r.level(n.els) == lower.id {
			movers = append(movers, index)
		} else {
			stayers = append(stayers, index)
		}
	}
	r.movers, upper.members = movers, stayers
	if len(movers) == 0 {
		return
	}

	r.resetLookup(len(stayers) + 2*len(movers))
	for _, index := range stayers {
		*r.slotFor(r.nodes[index].then, r.nodes[index].els) = index
	}
	for _, index := range movers {
		old := r.nodes[index]
		f11, f10 := r.branches(old.then, lower.id)
		f01, f00 := r.branches(old.els, lower.id)
		r.nodes[index] = node{r.child(upper, f11, f01), r.child(upper, f10, f00), lower.id, old.keeps}
		r.parents[old.then>>1]--
		r.parents[old.els>>1]--
	}

	// Only lower nodes can have died: the new nodes took over their children.
	survivors := lower.members[:0]
	for _, index := range lower.members {
		if r.parents[index] > 0 {
			survivors = append(survivors, index)
			continue
		}
		r.parents[r.nodes[index].then>>1]--
		r.parents[r.nodes[index].els>>1]--
		r.release(index)
	}
	survivors = append(survivors, movers...)
	lower.members = survivors
}

func (r *reorderer) resetLookup(nodes int) {
	width := bits.Len(uint(nodes + nodes/2))
	r.lookup = slices.Grow(r.lookup[:0], 1<<width)[:1<<width]
	r.shift = uint8(64 - width)
	clear(r.lookup)
}

// slotFor returns the slot that holds the node with these children, or the empty one where it belongs.
func (r *reorderer) slotFor(then, els Edge) *uint32 {
	at := (uint64(then)<<32 | uint64(els)) * 0xd6e8feb86659fd93 >> (r.shift & 63)
	for {
		slot := &r.lookup[at]
		if n := &r.nodes[*slot]; *slot == 0 || n.then == then && n.els == els {
			return slot
		}
		at = (at + 1) & uint64(len(r.lookup)-1)
	}
}

// child is makeNode for a swap. It counts the edge that it returns.
func (r *reorderer) child(in *row, then, els Edge) Edge {
	if then == els {
		r.parents[then>>1]++
		return then
	}
	sign := then.sign()
	then, els = then^sign, els^sign
	slot := r.slotFor(then, els)
	if *slot == 0 {
		*slot = r.place(node{then: then, els: els, level: in.id})
		in.members = append(in.members, *slot)
		r.parents[then>>1]++
		r.parents[els>>1]++
	}
	r.parents[*slot]++
	return Edge(*slot<<1) | sign
}
