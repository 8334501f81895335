package synth_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"strings"

	"bool2c/synth"
)

func Example() {
	input := synth.Input{File: synth.File{Name: "room.txt", Data: []byte(`
		state hot cold
		action fan heater
		hot -> fan
		cold -> heater
		!(fan & heater)`)}}
	controller, err := synth.Synthesize(context.Background(), input, synth.Options{Prefix: "room_"})
	if err != nil {
		log.Fatal(err)
	}
	var c strings.Builder
	if err := controller.WriteC(&c); err != nil {
		log.Fatal(err)
	}
	fmt.Print(c.String()[strings.LastIndex(c.String(), "int room_K_bits"):])
	// Output:
	// int room_K_bits(int *x, int action) {
	//   int ret_b;
	//   switch (action) {
	//     case 0: ret_b = 0; goto L_2; /* fan */
	//     case 1: ret_b = 0; goto L_3; /* heater */
	//     default: return 0;
	//   }
	// L_3: if (x[0]) goto L_1; else { ret_b = !ret_b; goto L_2; }
	// L_2: if (x[1]) goto L_1; else { ret_b = !ret_b; goto L_1; }
	// L_1: return ret_b;
	// }
	//
	// void room_K(int *x, int *u) {
	//   int i;
	//   for (i = 0; i < 2; i++) u[i] = room_K_bits(x, i);
	// }
}

func ExampleError() {
	input := synth.Input{File: synth.File{Name: "room.txt", Data: []byte("state hot\naction fan\nhot -> fna\n")}}
	_, err := synth.Synthesize(context.Background(), input, synth.Options{})
	if e, ok := errors.AsType[*synth.Error](err); ok {
		fmt.Printf("%s, line %d, column %d: %s\n", e.File, e.Line, e.Column, e.Source[e.Column-1:][:e.Length])
	}
	// Output: room.txt, line 3, column 8: fna
}

func ExampleExercise() {
	exercise, err := synth.ReadExercise(synth.File{Data: []byte(
		`{"version": 1, "kind": "formula", "title": "De Morgan", "specification": "f = !(a & b)"}`)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(exercise.Mark([]byte("!a | !b")).Status)
	fmt.Println(exercise.Mark([]byte("!a & !b")).Message)
	// Output:
	// correct
	// the answer gives f=0 when a=0, b=1, but it must be 1
}
