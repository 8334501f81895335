// Hosts the Go engine. The build puts Go's own wasm_exec.js in front of this.
import { serve } from "../remote.ts";
import { startBridge } from "./bridge.ts";
import type { Contents, Progress, WireReply, WireRequest } from "./protocol.ts";

async function bytesOf(file: Contents): Promise<Uint8Array> {
  if (typeof file === "string") return new TextEncoder().encode(file);
  return new Uint8Array(file instanceof Blob ? await file.arrayBuffer() : file);
}

serve<WebAssembly.Module, WireRequest, WireReply, Progress>(
  async (module) => {
    const { bridge, memory } = await startBridge(module);
    return async ({ kind, body, files }, report) => {
      const contents = await Promise.all(files.map(bytesOf));
      const reply = bridge(kind, JSON.stringify(body), contents, (json) => report(JSON.parse(json)));
      if (!reply) throw new Error("it ran out of memory");
      return { ...JSON.parse(reply.body), data: reply.data, memory: memory.buffer.byteLength };
    };
  },
  (reply) => [reply.data.buffer],
);
