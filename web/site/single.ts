// Folds the built site into one HTML file, which works from disk. Usage: single.ts OUT.html
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { inRoot } from "./paths.ts";
import { typeOf } from "./serve.ts";

const read = (name: string, encoding: "utf8" | "base64" = "utf8") => readFileSync(inRoot("dist", name), encoding);
const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** Replaces something that the page is known to have, so that a change to the page cannot go unnoticed here. */
function swap(html: string, pattern: string | RegExp, replacement: string): string {
  const swapped = html.replaceAll(pattern, () => replacement);
  if (swapped === html) throw new Error(`index.html has no ${pattern}`);
  return swapped;
}

const [script, style] = [read("page.js"), read("page.css")];
if (/<\/script|<script/i.test(script) || /<\/style/i.test(style)) throw new Error("a bundle cannot stand inside HTML");

const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
  "worker-src blob:",
  "connect-src blob:",
  `style-src ${hashOf(style)}`,
  "img-src data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
];
const blocks = readdirSync(inRoot("dist"), { recursive: true, encoding: "utf8" })
  .filter((name) => extname(name) !== "" && !["index.html", "page.js", "page.css", "icon.svg"].includes(name))
  .sort()
  .map(
    (name) =>
      `<script type="text/plain" data-file="${name}" data-type="${typeOf(name)}">${read(name, "base64")}</script>`,
  );

let html = swap(read("index.html"), /default-src [^"]*/g, policy.join("; "));
html = swap(html, '"icon.svg"', `"data:image/svg+xml;base64,${read("icon.svg", "base64")}"`);
html = swap(html, '<script defer src="page.js"></script>', "");
html = swap(html, '<link rel="stylesheet" href="page.css">', `<style>${style}</style>`);
html = swap(html, "</body>", `${blocks.join("\n")}\n<script>${script}</script>\n</body>`);
writeFileSync(process.argv[2] ?? inRoot("bool2c.html"), html);
