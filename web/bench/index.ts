// Measures the built site in Chromium, and prints JSON. From web/, after `make build`:
//
//   node --import tsx bench [--method paper|small] [--order auto|declared] [--action a,b]
//                           [--grid FILE.scs] [--runs N] [--pause MS] [--no-page] [FILE...]
//
// Each run of a file has a fresh page, which solves the opening example and is then left to rehearse for the pause.
// Times are medians, and memory_bytes is the engine's wasm memory, which only grows.
// --no-page skips the keystroke and the first visit.
import { parseArgs } from "node:util";
import type { Page } from "playwright-core";
import { launchChromium } from "../site/browsers.ts";
import { inRoot } from "../site/paths.ts";
import { serve } from "../site/serve.ts";
import type { SolveOptions } from "../src/engine/protocol.ts";
import { prepareFileRun, timeFile } from "./file.ts";
import { keystrokeTimes } from "./keystroke.ts";
import { drawn, firstVisitBytes } from "./visit.ts";

const { values: flags, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    method: { type: "string", default: "paper" },
    order: { type: "string", default: "auto" },
    action: { type: "string" },
    grid: { type: "string" },
    runs: { type: "string", default: "3" },
    pause: { type: "string", default: "3000" },
    "no-page": { type: "boolean", default: false },
  },
});
const { method, order } = flags;
if ((method !== "paper" && method !== "small") || (order !== "auto" && order !== "declared")) {
  throw new Error("--method is paper or small, and --order is auto or declared");
}
const options: Partial<SolveOptions> = {
  method,
  declared: order === "declared",
  actions: flags.action?.split(",") ?? null,
};

const median = (times: number[]) => Math.round(times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN);

const site = await serve(inRoot("dist"));
const browser = await launchChromium();

async function inFreshPage<Value>(measure: (page: Page) => Promise<Value>): Promise<Value> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  return measure(page).finally(() => page.close());
}

async function measureFile(path: string) {
  const runs = [];
  for (let i = 0; i < Number(flags.runs); i++) {
    runs.push(
      await inFreshPage(async (page) => {
        await prepareFileRun(page, options);
        await page.goto(site.url);
        await drawn(page);
        await page.waitForTimeout(Number(flags.pause));
        return timeFile(page, flags.grid ? [path, flags.grid] : [path]);
      }),
    );
  }
  return { ...runs[0], ms: median(runs.map(({ ms }) => ms)) };
}

async function measurePage(page: Page) {
  const visit = await firstVisitBytes(page, site.url);
  await page.waitForTimeout(Number(flags.pause));
  const { nodes, times } = await keystrokeTimes(page);
  return {
    first_visit: { gzipped_bytes: visit.total, files: visit.files },
    keystroke: { nodes, ms: median(times), worst_ms: Math.round(Math.max(...times)) },
  };
}

try {
  const files = [];
  for (const path of paths) files.push(await measureFile(path));
  const page = flags["no-page"] ? {} : await inFreshPage(measurePage);
  console.log(JSON.stringify({ chromium: browser.version(), files, ...page }, null, 2));
} finally {
  await browser.close();
  site.close();
}
