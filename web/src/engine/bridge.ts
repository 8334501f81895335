export type Bridge = (
  kind: string,
  body: string,
  files: Uint8Array[],
  onProgress: (json: string) => void,
) => { body: string; data: Uint8Array<ArrayBuffer> } | undefined;

/** Defined by Go's own wasm_exec.js, which must have run. */
declare const Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
/** Set by wasm/main.go. */
declare const bool2c: Bridge;

export async function startBridge(module: WebAssembly.Module): Promise<{ bridge: Bridge; memory: WebAssembly.Memory }> {
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  void go.run(instance);
  return { bridge: bool2c, memory: instance.exports.mem as WebAssembly.Memory };
}
