package cobdd

import "math/bits"

type node struct {
	then, els Edge
	level     uint16
	keeps     uint16 // holds by Keep; sticks at its maximum
}

const (
	terminalLevel = 1<<16 - 1
	freeLevel     = 1<<16 - 2 // a free node, whose then field links to the next one
	minSlots      = 1 << 10
	hastySlots    = 1 << 15 // below this, rehashing costs more than the memory that it would spare
)

// store is the node array and the unique table that finds a node by its content.
//
// The table is open-addressed. A slot holds a node's number in its low bits and
// spare hash bits above them, so a probe rarely has to load a node that does not match.
type store struct {
	nodes     []node
	slots     []uint32
	slotShift uint8 // 64 - log2(len(slots))
	free      uint32
	used      int
}

// capacityFor keeps the table sparse enough for short probes.
func capacityFor(slots int) int { return slots / 4 * 3 }

func (s *store) initStore() {
	s.nodes = allocate[node](capacityFor(minSlots))[:1]
	s.nodes[0].level = terminalLevel
	s.used = 1
	s.rehash(minSlots)
}

func hashNode(level uint16, then, els Edge) uint64 {
	key := (uint64(then)<<32 | uint64(els)) + uint64(level)*0x9e3779b97f4a7c15
	key *= 0xd6e8feb86659fd93
	return (key ^ key>>32) * 0xd6e8feb86659fd93
}

// makeNode returns the function "if the variable at level then then else els".
// Both branches must lie below level.
func (m *Manager) makeNode(level uint16, then, els Edge) Edge {
	if then == els {
		return then
	}
	sign := then.sign()
	then, els = then^sign, els^sign

	hash := hashNode(level, then, els)
	mask := uint32(len(m.slots) - 1)
	tag := uint32(hash) &^ mask
	at := uint32(hash >> (m.slotShift & 63))
	for slot := m.slots[at]; slot != 0; slot = m.slots[at] {
		if index := slot ^ tag; index <= mask {
			if n := &m.nodes[index]; n.then == then && n.els == els && n.level == level {
				return Edge(index<<1) | sign
			}
		}
		at = (at + 1) & mask
	}

	if m.used >= m.nodeLimit {
		m.fail(ErrNodeLimit)
		return False
	}
	if m.used == cap(m.nodes) {
		m.grow()
		return m.makeNode(level, then, els) ^ sign
	}
	index := m.place(node{then: then, els: els, level: level})
	m.slots[at] = tag | index
	return Edge(index<<1) | sign
}

// place stores n without entering it in the table. There must be room.
func (s *store) place(n node) uint32 {
	s.used++
	index := s.free
	if index != 0 {
		s.free = uint32(s.nodes[index].then)
	} else {
		index = uint32(len(s.nodes))
		s.nodes = s.nodes[:index+1]
	}
	s.nodes[index] = n
	return index
}

func (s *store) release(index uint32) {
	s.nodes[index] = node{then: Edge(s.free), level: freeLevel}
	s.free = index
	s.used--
}

func (m *Manager) grow() {
	slots := 2 * len(m.slots)
	if slots <= hastySlots {
		slots *= 2
	}
	m.growNodes(slots)
	m.rehash(slots)
	m.fitCacheToNodes()
}

func (s *store) growNodes(slots int) {
	s.nodes = append(allocate[node](capacityFor(slots))[:0], s.nodes...)
}

// rehash rebuilds the unique table from the node array.
func (s *store) rehash(slots int) {
	if slots == len(s.slots) {
		clear(s.slots)
	} else {
		s.slots = nil // the old table may go before the new one comes
		s.slots = allocate[uint32](slots)
		s.slotShift = uint8(64 - bits.TrailingZeros(uint(slots)))
	}
	table, mask := s.slots, uint32(slots-1)
	for index, n := range s.nodes {
		if n.level >= freeLevel {
			continue
		}
		hash := hashNode(n.level, n.then, n.els)
		at := uint32(hash >> (s.slotShift & 63))
		for table[at] != 0 {
			at = (at + 1) & mask
		}
		table[at] = uint32(hash)&^mask | uint32(index)
	}
}

func (s *store) level(e Edge) uint16 { return s.nodes[e>>1].level }

// branches returns e's cofactors by the variable at level, which must not be below e's top.
func (s *store) branches(e Edge, level uint16) (then, els Edge) {
	if n := &s.nodes[e>>1]; n.level == level {
		return n.then ^ e.sign(), n.els ^ e.sign()
	}
	return e, e
}
