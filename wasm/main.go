//go:build js && wasm

// Command wasm is the engine as the page's worker runs it. It defines one JavaScript function,
//
//	bool2c(kind, body, files, onProgress) → {body, data}
//
// which only carries strings and bytes to the playground and back.
package main

import (
	"runtime/debug"
	"syscall/js"

	"bool2c/synth/playground"
)

func main() {
	// Left alone, the collector lets garbage grow as large as the live data, and a tab never gets that memory back.
	debug.SetMemoryLimit(1 << 30)
	serve := playground.New()
	js.Global().Set("bool2c", js.FuncOf(func(_ js.Value, args []js.Value) any {
		kind, body, files, onProgress := args[0], args[1], args[2], args[3]
		request := playground.Request{
			Kind:     kind.String(),
			Body:     []byte(body.String()),
			Progress: func(json []byte) { onProgress.Invoke(string(json)) },
		}
		for i := range files.Length() {
			file := make([]byte, files.Index(i).Length())
			js.CopyBytesToGo(file, files.Index(i))
			request.Files = append(request.Files, file)
		}
		response := serve(request)
		data := js.Global().Get("Uint8Array").New(len(response.Data))
		js.CopyBytesToJS(data, response.Data)
		return map[string]any{"body": string(response.Body), "data": data}
	}))
	select {}
}
