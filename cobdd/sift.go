package cobdd

import (
	"cmp"
	"slices"
)

// SiftOptions bound a pass of sifting. The zero value sifts everything, with no budget.
type SiftOptions struct {
	// Pinned is the number of bottom levels that stay as they are.
	Pinned int
	// Budget ends the pass early, after about this much Work.
	Budget uint64
}

// Sift looks for an order with fewer nodes: it moves each variable through the
// levels in turn, and leaves it where the kept diagrams were smallest (Rudell's
// method). They never end up larger. Only kept edges survive.
func (m *Manager) Sift(options SiftOptions) {
	if m.err != nil {
		return
	}
	r := m.beginReorder()
	defer r.finish()
	movable := max(m.Variables()-options.Pinned, 0)
	widestFirst := slices.Clone(m.variableAt[:movable])
	slices.SortStableFunc(widestFirst, func(a, b int) int {
		return cmp.Compare(r.width(m.Level(b)), r.width(m.Level(a)))
	})
	start := m.Work()
	for _, variable := range widestFirst {
		spent := options.Budget > 0 && m.Work()-start > options.Budget
		if spent || m.err != nil || r.width(m.Level(variable)) == 0 {
			return
		}
		r.siftVariable(m.Level(variable), movable-1)
	}
}

func (r *reorderer) width(level int) int { return len(r.rows[level].members) }

// place is a level for the variable being sifted, and the nodes in all with it there.
type place struct{ level, nodes int }

func (r *reorderer) siftVariable(start, bottom int) {
	best := place{start, r.used}
	nearEnd, farEnd := 0, bottom
	if bottom-start < start {
		nearEnd, farEnd = bottom, 0
	}
	if r.move(r.explore(start, nearEnd, &best), start) {
		r.move(r.explore(start, farEnd, &best), best.level)
	}
}

// explore moves a variable towards end while that could still pay, and returns where it stopped.
func (r *reorderer) explore(at, end int, best *place) int {
	direction := cmp.Compare(end, at)
	moving := r.rows[at]
	// Only this row and those that it has yet to pass and meet can shrink.
	ahead := 0
	for level := at; level != end; level += direction {
		if moving.meets(r.rows[level+direction]) {
			ahead += r.width(level + direction)
		}
	}
	smallest := r.used
	for at != end && r.used-ahead-len(moving.members) < best.nodes && r.used <= smallest+smallest/5 {
		next := at + direction
		// Sifting is optional, so it stops short of the limit and leaves room to come back.
		if r.used+4*(r.width(at)+r.width(next)) > r.nodeLimit {
			break
		}
		if moving.meets(r.rows[next]) {
			ahead -= r.width(next)
		}
		if !r.move(at, next) {
			break
		}
		at, smallest = next, min(smallest, r.used)
		if r.used < best.nodes {
			*best = place{at, r.used}
		}
	}
	return at
}

// autoSift is the state of dynamic reordering.
type autoSift struct {
	threshold int
	budget    uint64
}

// SetAutoSift has Tidy sift once the live nodes pass threshold, and again each
// time that they double, until sifting has taken about budget Work in all.
// A budget of 0 turns it off.
func (m *Manager) SetAutoSift(threshold int, budget uint64) {
	m.autoSift = autoSift{threshold, budget}
}

// worthChecking reports whether enough nodes have come since the last collection
// to justify another, which is the only way to learn how many are live.
func (a autoSift) worthChecking(used, lastLive int) bool {
	return a.budget > 0 && used > a.threshold && used > lastLive+a.threshold/2
}

func (m *Manager) siftIfDue() {
	auto := &m.autoSift
	if auto.budget == 0 || m.used <= auto.threshold {
		return
	}
	start := m.Work()
	m.Sift(SiftOptions{Budget: auto.budget})
	auto.budget -= min(auto.budget, m.Work()-start)
	auto.threshold = max(auto.threshold, 2*m.used)
}
