package main

import (
	"encoding/json"
	"fmt"
	"math/bits"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// circuit is flat BLIF whose gates are on-set covers, each after its inputs. It
// shares no code with the product, so that it can judge it.
type circuit struct {
	signals map[string]int
	gates   []gate
	output  string
}

type gate struct {
	output int
	inputs []int
	cubes  []string
}

func readCircuit(t *testing.T, text string) *circuit {
	c := &circuit{signals: map[string]int{}}
	for line := range strings.Lines(text) {
		switch words := strings.Fields(line); {
		case len(words) == 0 || words[0][0] == '#' || words[0] == ".model" || words[0] == ".end":
		case words[0] == ".inputs":
			for _, name := range words[1:] {
				c.signals[name] = len(c.signals)
			}
		case words[0] == ".outputs":
			c.output = words[1]
		case words[0] == ".names":
			g := gate{output: len(c.signals)}
			for _, name := range words[1 : len(words)-1] {
				g.inputs = append(g.inputs, c.signal(t, name))
			}
			c.signals[words[len(words)-1]], c.gates = g.output, append(c.gates, g)
		case words[len(words)-1] == "1":
			g := &c.gates[len(c.gates)-1]
			g.cubes = append(g.cubes, words[0][:len(g.inputs)])
		default:
			t.Fatalf("the test cannot read %q", line)
		}
	}
	return c
}

func (c *circuit) signal(t *testing.T, name string) int {
	signal, ok := c.signals[name]
	if !ok {
		t.Fatalf("%s is used before it is defined", name)
	}
	return signal
}

// lanes holds a signal's value in 2,048 cases.
type lanes [32]uint64

const laneCount = 64 * len(lanes{})

func (c *circuit) evaluate(values []lanes) lanes {
	for _, g := range c.gates {
		var sum lanes
		// Nearly every gate in a dumped diagram is a multiplexer, which is worth a loop of its own.
		if len(g.cubes) == 2 && g.cubes[0] == "11-" && (g.cubes[1] == "0-1" || g.cubes[1] == "0-0") {
			flip := -uint64('1' - g.cubes[1][2])
			test, high, low, out := &values[g.inputs[0]], &values[g.inputs[1]], &values[g.inputs[2]], &values[g.output]
			for w := range out {
				out[w] = test[w]&high[w] | ^test[w]&(low[w]^flip)
			}
			continue
		}
		for _, cube := range g.cubes {
			var violated lanes
			for i, input := range g.inputs {
				if cube[i] == '-' {
					continue
				}
				wanted, in := -uint64(cube[i]-'0'), &values[input]
				for w := range violated {
					violated[w] |= in[w] ^ wanted
				}
			}
			for w := range sum {
				sum[w] |= ^violated[w]
			}
		}
		values[g.output] = sum
	}
	return values[c.signals[c.output]]
}

// It writes the actions of each state, as one byte.
const writeAllActions = `
#include <stdio.h>
int main(void) {
  int x[%[1]d], u[%[2]d], i, action;
  long state;
  for (state = 0; state < 1L << %[1]d; state++) {
    for (i = 0; i < %[1]d; i++) x[i] = state >> i & 1;
    K(x, u);
    for (action = i = 0; i < %[2]d; i++) action |= u[i] << i;
    putchar(action);
  }
  return 0;
}
`

type figures struct {
	States, Actions []string
	Blocks          int
}

// actionsOf synthesizes a file, compiles the C, and runs it in every state.
func actionsOf(t *testing.T, path string, flags []string) (report figures, actions []byte) {
	got := bool2c("", append([]string{"synth", path, "--report", "/dev/stderr"}, flags...)...)
	_, reported, _ := strings.Cut(got.errors, "\n{")
	if err := json.NewDecoder(strings.NewReader("{" + reported)).Decode(&report); err != nil || got.status != 0 {
		t.Fatalf("%v: %s", err, got.errors)
	}
	program := filepath.Join(t.TempDir(), "controller")
	// gcc needs ten times as long for this many gotos.
	compiler := exec.Command("clang", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-xc", "-", "-o", program)
	compiler.Stdin = strings.NewReader(got.out + fmt.Sprintf(writeAllActions, len(report.States), len(report.Actions)))
	if said, err := compiler.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%.2000s", err, said)
	}
	actions, err := exec.Command(program).Output()
	if err != nil || len(actions) != 1<<len(report.States) {
		t.Fatalf("%v, after %d states", err, len(actions))
	}
	return report, actions
}

// obeyed counts the states in which the relation allows the action taken.
func (c *circuit) obeyed(t *testing.T, report figures, actions []byte) (count int) {
	values := make([]lanes, len(c.signals))
	for first := 0; first < len(actions); first += laneCount {
		for i, name := range slices.Concat(report.States, report.Actions) {
			var bit lanes
			for lane := range laneCount {
				assignment := first + lane | int(actions[first+lane])<<len(report.States)
				bit[lane/64] |= uint64(assignment>>i&1) << (lane % 64)
			}
			values[c.signal(t, name)] = bit
		}
		for _, word := range c.evaluate(values) {
			count += bits.OnesCount64(word)
		}
	}
	return count
}

// No action is allowed outside the domain. So a controller that is allowed in as many states
// as the domain has, by the corpus's reference figure, obeys the relation in all of them.
func TestCorpusControllersObeyTheirRelations(t *testing.T) {
	if _, err := exec.LookPath("clang"); err != nil {
		t.Skip("clang is not installed")
	}
	for _, c := range []struct {
		file, flags          string
		blocks, domainStates int
	}{
		{"scots/vehicle.blif", "", 9_583, 48_158},
		{"buck/buck4.blif", "", 6_439, 993_359},
		{"scots/vehicle.blif", "--method small --style table", 0, 48_158},
		{"scots/dcdc.blif", "--method small", 0, 37_816},
	} {
		t.Run(c.file+c.flags, func(t *testing.T) {
			t.Parallel()
			path := filepath.Join("..", "..", "..", "shared", "corpus", c.file)
			text, err := os.ReadFile(path)
			if err != nil {
				t.Skipf("../shared/corpus/%s is absent", c.file)
			}
			report, actions := actionsOf(t, path, strings.Fields(c.flags))
			if c.blocks != 0 && report.Blocks != c.blocks {
				t.Errorf("%d blocks, and not %d", report.Blocks, c.blocks)
			}
			if obeyed := readCircuit(t, string(text)).obeyed(t, report, actions); obeyed != c.domainStates {
				t.Errorf("the C obeys the relation in %d of the domain's %d states", obeyed, c.domainStates)
			}
		})
	}
}
