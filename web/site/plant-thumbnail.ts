// A plant's diagram is a blur at this size, so its thumbnail is its map, which the built engine draws.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { type Bridge, startBridge } from "../src/engine/bridge.ts";
import type { Answer } from "../src/engine/engine.ts";
import type { Requests } from "../src/engine/protocol.ts";
import { css, distinct, unsafe } from "../src/map/palette.ts";
import { Slice } from "../src/map/slice.ts";
import { goRuntime, inRoot } from "./paths.ts";

let engine: Promise<{ bridge: Bridge }> | undefined;

async function ask<Kind extends keyof Requests>(kind: Kind, body: Partial<Requests[Kind]["body"]>, ...files: Buffer[]) {
  if (!engine) {
    runInThisContext(goRuntime());
    engine = WebAssembly.compile(readFileSync(inRoot(".tools/engine.wasm"))).then(startBridge);
  }
  const reply = (await engine).bridge(kind, JSON.stringify(body), files, () => {});
  const { value, problem } = JSON.parse(reply?.body ?? "");
  if (problem ?? value?.problem) throw new Error((problem ?? value.problem).message);
  return { ...value, data: reply?.data } as Answer<Kind>;
}

export async function plantThumbnail(path: string): Promise<string> {
  const result = 1;
  await ask("solve", { id: result }, readFileSync(path));
  const { start } = await ask("space", { result });
  const slice = new Slice(await ask("slice", { result, across: 0, up: 1, through: start }));
  const [width, height] = [slice.columns.length, slice.rows.length];
  const cells = new Map<string, string>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const cell = slice.cell(x, height - 1 - y);
      const colour = cell.unsafe ? unsafe : distinct[cell.action];
      if (colour) cells.set(css(colour), `${cells.get(css(colour)) ?? ""}M${x} ${y}h1v1h-1z`);
    }
  }
  const areas = [...cells].map(([fill, d]) => `<path fill="${fill}" d="${d}"/>`).join("");
  const goal = `<path stroke="#c2185b" stroke-width="${width / 64}" stroke-linecap="square" d="${slice.goalOutline()}"/>`;
  const ground = `<path fill="#8884" d="M0 0h${width}v${height}H0z"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" shape-rendering="crispEdges">${ground}${areas}${goal}</svg>`;
}
