// Starts the system's browsers, for the tests and the benchmark.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import type { Browser as BidiBrowser } from "puppeteer-core";

/** The address bar's popups take a second of CPU for each window. This list replaces Playwright's, so it repeats that. */
const idleFeatures = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
];

/** These keep Chromium from making connections of its own. */
const flags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  `--disable-features=${idleFeatures}`,
];

function find(setting: string, ...names: string[]): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[setting] ?? candidates.find((path) => existsSync(path));
  if (!path) throw new Error(`${names[0]} is not on the PATH. Install it, or set ${setting} to its path.`);
  return path;
}

export function launchChromium(...moreFlags: string[]): Promise<Browser> {
  return chromium.launch({
    executablePath: find("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
    args: [...flags, ...moreFlags],
  });
}

/** Playwright drives only its own build of Firefox. Puppeteer speaks WebDriver BiDi to any. */
export async function launchFirefox(downloads: string): Promise<BidiBrowser> {
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath: find("FIREFOX", "firefox-esr", "firefox"),
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: {
      // Firefox would optimize all of the wasm at each visit, which a test is over too soon to gain from.
      "javascript.options.wasm_optimizingjit": false,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
}
