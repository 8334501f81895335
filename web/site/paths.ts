import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Resolves a path from the top of the repository. */
export const inRoot = (...parts: string[]) => join(root, ...parts);

/** Runs one of the built commands, and returns what it prints. */
export function command(name: "bool2c" | "bool2c-draw", ...args: string[]): string {
  return execFileSync(inRoot("bin", name), args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

export const goRoot = () => execFileSync("go", ["env", "GOROOT"], { encoding: "utf8", cwd: root }).trim();

/** Returns the script that Go's wasm needs around it. */
export function goRuntime(): string {
  return readFileSync(join(goRoot(), "lib/wasm/wasm_exec.js"), "utf8");
}
