// The only module that knows where the page's other files are.
import { XzReadableStream } from "xz-decompress";
import { fromBase64 } from "./share/base64.ts";

const inlined = new Map<string, string>();

/** The one-file page holds them in data blocks, which site/single.ts writes. */
function locate(name: string): string {
  const block = document.querySelector<HTMLElement>(`script[data-file="${name}"]`);
  if (block && !inlined.has(name)) {
    inlined.set(name, URL.createObjectURL(fromBase64(block.textContent ?? "", block.dataset.type)));
  }
  return inlined.get(name) ?? new URL(name, document.baseURI).href;
}

export function startWorker(name: "engine" | "layout"): Worker {
  return new Worker(locate(`${name}.js`));
}

export function thumbnailAddress(example: string): string {
  return locate(`thumbnails/${example}.svg`);
}

/** The engine is shipped in xz, which is a third smaller than gzip and needs nothing of the host. */
export async function compileEngine(): Promise<WebAssembly.Module> {
  const { ok, body, status } = await fetch(locate("engine.wasm.xz"));
  if (!ok || !body) throw new Error(`the server answered ${status} for engine.wasm.xz`);
  const headers = { "content-type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(new XzReadableStream(body), { headers }));
}
