// The site is made to be handed on, so it carries the licences of the libraries in it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import { goRoot } from "./paths.ts";

function licenceIn(folder: string): string | null {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return file ? readFileSync(join(folder, file), "utf8").trim() : null;
}

function ofPackage(folder: string): string {
  const { name, license }: { name: string; license: string } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  return `${name}\n\n${licenceIn(folder) ?? `Under the ${license} licence.`}`;
}

export function licences(bundles: Metafile[]): string {
  const inputs = bundles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [
    `Go\n\n${licenceIn(goRoot()) ?? "Under the BSD-3-Clause licence."}`,
    ...[...folders].sort().map(ofPackage),
    "Graphviz and Expat, within @viz-js/viz\n\nUnder the Eclipse Public License and the MIT licence. Source: graphviz.org and libexpat.github.io\n",
  ].join(`\n\n${"-".repeat(72)}\n`);
}
