package plant

import (
	"slices"

	"bool2c/cobdd"
	"bool2c/synth/internal/build"
	"bool2c/synth/internal/spec"
)

// clusterNodes bounds the parts of the transition relation that are joined. One
// diagram is fastest while it is small, but it can be as large as the product of its parts.
const clusterNodes = 1 << 18

// cluster is one conjunct of the transition relation.
type cluster struct {
	relation cobdd.Edge
	// finished is the cube of the next values and disturbances that no later cluster mentions.
	finished cobdd.Edge
}

// relations returns, for each state variable, the kept relation "its next value is this".
func (g *game) relations(next []cobdd.Edge) []cobdd.Edge {
	m, s := g.m, g.spec
	var widths []int
	for _, field := range s.Fields {
		if field.Role == spec.State {
			widths = append(widths, len(field.Bits))
		}
	}
	if len(s.Fields) == 0 {
		widths = slices.Repeat([]int{1}, len(s.States))
	}
	parts := make([]cobdd.Edge, len(widths))
	first := 0
	for i, width := range widths {
		parts[i] = cobdd.True
		for bit := first; bit < first+width; bit++ {
			g.update(&parts[i], func() cobdd.Edge { return m.And(parts[i], m.Xor(m.Var(g.primed[s.States[bit]]), next[bit]).Not()) })
		}
		first += width
	}
	g.confineDisturbances(parts)
	return parts
}

// confineDisturbances adds each disturbance's range to the first part that depends on it.
func (g *game) confineDisturbances(parts []cobdd.Edge) {
	m := g.m
	for _, field := range g.spec.Fields {
		if field.Role != spec.Disturbance {
			continue
		}
		i := slices.IndexFunc(parts, func(part cobdd.Edge) bool {
			return slices.ContainsFunc(m.Support(part), func(v int) bool { return slices.Contains(field.Bits, v) })
		})
		if alone := (&spec.Spec{Fields: []spec.Field{field}}); i >= 0 {
			g.update(&parts[i], func() cobdd.Edge { return m.And(parts[i], build.InRange(m, alone, spec.Disturbance)) })
		}
	}
}

// cluster joins neighbouring parts while they stay small.
func (g *game) cluster(parts []cobdd.Edge, limit int) []cobdd.Edge {
	m := g.m
	g.hideDisturbances(parts)
	clusters := parts[:1]
	for _, part := range parts[1:] {
		last := &clusters[len(clusters)-1]
		joined, small := cobdd.False, false
		// The product of the sizes bounds what a failed attempt costs.
		if int64(m.Size(*last))*int64(m.Size(part)) <= 64*int64(limit) {
			joined = build.Step(m, func() cobdd.Edge { return m.And(*last, part) })
			small = m.Size(joined) <= limit
		}
		if small {
			m.Release(part)
			m.Release(*last)
			*last = joined
		} else {
			m.Release(joined)
			clusters = append(clusters, part)
		}
	}
	g.hideDisturbances(clusters)
	return clusters
}

// hideDisturbances quantifies, once and for all, the disturbances that only one part mentions.
func (g *game) hideDisturbances(parts []cobdd.Edge) {
	m := g.m
	users := make([][]int, m.Variables())
	for i, part := range parts {
		for _, v := range m.Support(part) {
			users[v] = append(users[v], i)
		}
	}
	private := make([][]int, len(parts))
	for _, v := range g.spec.Plant.Disturbances {
		if len(users[v]) == 1 {
			private[users[v][0]] = append(private[users[v][0]], v)
		}
	}
	for i := range parts {
		g.update(&parts[i], func() cobdd.Edge { return m.Exists(parts[i], m.Cube(private[i]...)) })
	}
}

// schedule has each next value and disturbance quantified as early as it can be.
func (g *game) schedule(parts []cobdd.Edge) []cluster {
	m, s := g.m, g.spec
	last := make([]int, m.Variables())
	for i, part := range parts {
		for _, v := range m.Support(part) {
			last[v] = i
		}
	}
	finished := make([][]int, len(parts))
	for _, v := range s.Plant.Disturbances {
		finished[last[v]] = append(finished[last[v]], v)
	}
	for v := len(s.Bits); v < m.Variables(); v++ {
		finished[last[v]] = append(finished[last[v]], v)
	}
	clusters := make([]cluster, len(parts))
	for i, part := range parts {
		clusters[i] = cluster{part, m.Keep(m.Cube(finished[i]...))}
	}
	return clusters
}
