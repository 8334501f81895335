// Hosts the Go engine. The build puts Go's own wasm_exec.js, which defines Go, in front of this.
import { serve } from "../remote.ts";
import type { Progress, WireReply, WireRequest } from "./protocol.ts";

type Bridge = (
  kind: string,
  body: string,
  files: Uint8Array[],
  onProgress: (json: string) => void,
) => { body: string; data: Uint8Array<ArrayBuffer> } | undefined;

declare const Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
/** Set by wasm/main.go. */
declare const bool2c: Bridge;

serve<WebAssembly.Module, WireRequest, WireReply, Progress>(
  async (module) => {
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    const memory = instance.exports.mem as WebAssembly.Memory;
    void go.run(instance);
    return async ({ kind, body, files }, report) => {
      const contents = await Promise.all(files.map(async (file) => new Uint8Array(await file.arrayBuffer())));
      const reply = bool2c(kind, JSON.stringify(body), contents, (json) => report(JSON.parse(json)));
      if (!reply) throw new Error("it ran out of memory");
      return { ...JSON.parse(reply.body), data: reply.data, memory: memory.buffer.byteLength };
    };
  },
  (reply) => [reply.data.buffer],
);
