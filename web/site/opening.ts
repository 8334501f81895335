// Fills the HTML with the first example, solved by the commands, so that it shows before any script has arrived.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tilesOf } from "../src/code/tiles.ts";
import { labelOf, tokensOf } from "../src/code/tokens.ts";
import { largestFit } from "../src/diagram/canvas.ts";
import { drawExample, examplePath, listed, loadExample } from "./examples.ts";
import { command } from "./paths.ts";

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function diagramHtml(file: string): string {
  return drawExample(file).replace(
    /<svg\s+width="([\d.]+)pt"\s+height="([\d.]+)pt"/,
    (_, width, height) =>
      `<svg role="img" aria-label="The example's diagram" width="${width * largestFit}" height="${height * largestFit}"`,
  );
}

function lineHtml(line: string): string {
  const parts = tokensOf(line).map(([kind, text]) =>
    kind ? `<span class="${kind}">${escaped(text)}</span>` : escaped(text),
  );
  const label = labelOf(line);
  return `<div${label ? ` data-label="${label}"` : ""}>${parts.join("")}</div>`;
}

function synthesize(file: string): { code: string; tiles: string } {
  const folder = mkdtempSync(join(tmpdir(), "bool2c-"));
  try {
    const code = command("bool2c", "synth", examplePath(file), "--report", join(folder, "report.json"));
    const report = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
    const tiles = tilesOf({
      size: { blocks: report.blocks, tests: report.wcet_tests },
      oneWalk: report.one_walk,
      relationNodes: report.relation_nodes,
      unsharedNodes: report.unshared_nodes,
    });
    return {
      code: code.trimEnd().split("\n").map(lineHtml).join(""),
      tiles: tiles.map(({ label, value }) => `<div><dt>${label}</dt><dd>${value}</dd></div>`).join(""),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function withOpening(template: string): string {
  const [example] = listed;
  const parts = {
    input: escaped(loadExample(example).text),
    diagram: diagramHtml(example.file),
    ...synthesize(example.file),
  };
  return template.replace(/<!--opening:(\w+)-->/g, (_, name: keyof typeof parts) => parts[name]);
}
