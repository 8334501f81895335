package read_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"bool2c/synth/internal/spec"
	"bool2c/synth/internal/spec/read"
)

const benchVariables = 24

// eachNode makes up a diagram with equally wide levels. Its last node is the root.
func eachNode(nodes int, visit func(node, rank, then, otherwise int)) {
	random, width := rand.New(rand.NewPCG(1, 2)), nodes/benchVariables
	for i := range width * benchVariables {
		level := i / width
		child := func() int { return max(1, 2+(level-1)*width+random.IntN(width)) }
		visit(i+2, benchVariables-1-level, child(), child())
	}
}

func benchBLIF(nodes int) []byte {
	data := []byte(".inputs")
	for i := range benchVariables {
		data = fmt.Appendf(data, " x[%d]", i)
	}
	data = append(data, "\n.names n1\n1\n"...)
	eachNode(nodes, func(node, rank, then, otherwise int) {
		data = fmt.Appendf(data, ".names x[%d] n%d n%d n%d\n11- 1\n0-0 1\n", rank, then, otherwise, node)
		if rank == 0 {
			data = fmt.Appendf(data, ".outputs n%d\n", node)
		}
	})
	return data
}

func benchDDDMP(nodes int) []byte {
	ids, body, last := "", []byte("1 1 0 0\n"), 0
	for i := range benchVariables {
		ids += fmt.Sprint(" ", i)
	}
	eachNode(nodes, func(node, rank, then, otherwise int) {
		body, last = fmt.Appendf(body, "%d %d %d -%d\n", node, rank, then, otherwise), node
	})
	return fmt.Appendf(nil, ".mode A\n.nnodes %d\n.nsuppvars %d\n.ids%s\n.permids%[3]s\n.nroots 1\n.rootids %[1]d\n.nodes\n%[4]s.end\n", last, benchVariables, ids, body)
}

func benchTable(rows int) []byte {
	var data []byte
	for i := range benchVariables {
		data = fmt.Appendf(data, "x%d,", i)
	}
	data = append(data, "u0\n"...)
	for row := range rows {
		for i := range benchVariables {
			data = append(data, '0'+byte(row>>i&1), ',')
		}
		data = append(data, "1\n"...)
	}
	return data
}

// BenchmarkSpec reads each format at the size of a large controller, and at ten times it.
func BenchmarkSpec(b *testing.B) {
	for _, format := range []struct {
		name     string
		generate func(int) []byte
	}{{"BLIF", benchBLIF}, {"DDDMP", benchDDDMP}, {"table", benchTable}} {
		for _, size := range []int{40_000, 400_000} {
			b.Run(fmt.Sprint(format.name, "/", size), func(b *testing.B) {
				data := format.generate(size)
				b.SetBytes(int64(len(data)))
				b.ReportAllocs()
				for b.Loop() {
					if _, err := read.Spec(data, nil, spec.Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
