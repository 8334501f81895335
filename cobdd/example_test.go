package cobdd_test

import (
	"fmt"

	"bool2c/cobdd"
)

func Example() {
	m := cobdd.New(3)
	a, b, c := m.Var(0), m.Var(1), m.Var(2)

	majority := m.Or(m.And(a, b), m.And(c, m.Or(a, b)))
	carry := m.Ite(m.Xor(a, b), c, a)
	if err := m.Err(); err != nil {
		panic(err)
	}
	fmt.Println("equal:", majority == carry)
	fmt.Println("nodes:", m.Size(majority), "and with its negation:", m.Size(majority, majority.Not()))
	fmt.Println("true in", m.Count(majority), "rows, such as", m.Witness(majority))
	// Output:
	// equal: true
	// nodes: 5 and with its negation: 5
	// true in 4 rows, such as [false true true]
}

func ExampleManager_Exists() {
	const hot, cold, fan = 0, 1, 2
	m := cobdd.New(3)
	rules := m.And(m.Or(m.Var(hot).Not(), m.Var(fan)), m.And(m.Var(cold), m.Var(fan)).Not())

	solvable := m.Exists(rules, m.Cube(fan))
	fmt.Println(solvable == m.And(m.Var(hot), m.Var(cold)).Not())
	// Output: true
}

func ExampleManager_Sift() {
	m := cobdd.New(8)
	f := cobdd.False
	for i := range 4 {
		f = m.Or(f, m.And(m.Var(i), m.Var(i+4)))
	}
	m.Keep(f) // reordering frees what is not kept

	fmt.Println(m.Size(f), "nodes")
	m.Sift(cobdd.SiftOptions{})
	fmt.Println(m.Size(f), "nodes")
	// Output:
	// 31 nodes
	// 9 nodes
}

func ExampleManager_SetNodeLimit() {
	m := cobdd.New(40)
	m.SetNodeLimit(1000)
	f := cobdd.False
	for i := range 20 {
		f = m.Or(f, m.And(m.Var(i), m.Var(i+20)))
	}
	fmt.Println(m.Err())
	// Output: cobdd: node limit reached
}
