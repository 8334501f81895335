import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Resolves a path from the top of the repository. */
export const inRoot = (...parts: string[]) => join(root, ...parts);

/** Runs one of the built commands, and returns what it prints. */
export function command(name: "bool2c" | "bool2c-draw", ...args: string[]): string {
  return execFileSync(inRoot("bin", name), args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}
