//go:build unix

package main

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
)

const variables = 24

// scale runs made-up inputs from file to C, at the size of a large controller and at ten times it.
func scale() {
	header("input", "40,000", "400,000", "time ratio", "memory ratio")
	for _, format := range []struct {
		name  string
		write func(w io.Writer, size int)
	}{
		{"BLIF of a random diagram, by nodes", randomBLIF},
		{"DDDMP of a random diagram, by nodes", randomDDDMP},
		{"truth table, by rows", randomTable},
		{"expressions, by products", randomProducts},
	} {
		var commands [][]string
		for _, size := range []int{40_000, 400_000} {
			file := must(os.Create(inScratch(fmt.Sprint("input", size))))
			buffered := bufio.NewWriter(file)
			format.write(buffered, size)
			if buffered.Flush() != nil || file.Close() != nil {
				panic("cannot write " + file.Name())
			}
			commands = append(commands, ours(file.Name(), "--order=declared"))
		}
		costs := medians(3, commands...)
		row(format.name, costs[0], costs[1], costs[1].timeOver(costs[0]), costs[1].memoryOver(costs[0]))
	}
}

// eachNode makes up a diagram whose levels double from the root down to an even width. Node 1 is the terminal.
func eachNode(nodes int, visit func(node, rank, then, otherwise int)) (root int) {
	random := rand.New(rand.NewPCG(1, 2))
	below, node := []int{1}, 1
	for rank := variables - 1; rank >= 0; rank-- {
		level := make([]int, min(1<<rank, nodes/8))
		for i := range level {
			node++
			level[i] = node
			visit(node, rank, below[2*i%len(below)], below[min(2*i+1+random.IntN(3), len(below)-1)])
		}
		random.Shuffle(len(level), func(i, j int) { level[i], level[j] = level[j], level[i] })
		below = level
	}
	return node
}

func names(format string) (list string) {
	for i := range variables {
		list += fmt.Sprintf(format, i)
	}
	return list
}

func randomBLIF(w io.Writer, nodes int) {
	fmt.Fprintf(w, ".inputs%s\n.outputs n%d\n.names n1\n1\n", names(" x%d"), eachNode(nodes, func(_, _, _, _ int) {}))
	eachNode(nodes, func(node, rank, then, otherwise int) {
		fmt.Fprintf(w, ".names x%d n%d n%d n%d\n11- 1\n0-%d 1\n", rank, then, otherwise, node, node%2)
	})
}

func randomDDDMP(w io.Writer, nodes int) {
	fmt.Fprintf(w, ".mode A\n.nnodes %d\n.nsuppvars %d\n.ids%s\n.permids%[3]s\n.nroots 1\n.rootids %[1]d\n.nodes\n1 1 0 0\n",
		eachNode(nodes, func(_, _, _, _ int) {}), variables, names(" %d"))
	eachNode(nodes, func(node, rank, then, otherwise int) {
		fmt.Fprintln(w, node, rank, then, otherwise*(node%2*2-1))
	})
	fmt.Fprintln(w, ".end")
}

// eachState visits distinct, scattered states, a bit at a time.
func eachState(states int, bit func(variable, value int), end func(state int)) {
	for i := range states {
		state := i * 0x9e3779 % (1 << variables)
		state ^= state >> 11
		for variable := range variables {
			bit(variable, state>>variable&1)
		}
		end(i)
	}
}

func randomTable(w io.Writer, rows int) {
	fmt.Fprintln(w, names("x%d,")+"u0")
	eachState(rows, func(_, value int) { fmt.Fprint(w, value, ",") }, func(row int) { fmt.Fprintln(w, row%2) })
}

func randomProducts(w io.Writer, products int) {
	fmt.Fprint(w, "f =")
	literal := func(variable, value int) { fmt.Fprintf(w, " x%d%s", variable, "'"[value:]) }
	eachState(products, literal, func(int) { fmt.Fprint(w, " +\n") })
	fmt.Fprintln(w, "0")
}
