// Writes the site to dist/. The Makefile has built the commands and the wasm by now.
import { copyFileSync, createReadStream, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { type BuildOptions, build, type Metafile, transformSync } from "esbuild";
import lzma from "lzma-native";
import { listed, loadExample, thumbnail } from "./examples.ts";
import { licences } from "./licences.ts";
import { withOpening } from "./opening.ts";
import { goRuntime, inRoot } from "./paths.ts";

const source = (name: string) => inRoot("web/src", name);
const output = (name: string) => inRoot("dist", name);

/** Scripts are classic ones, each in one file, so that they also run inline and from blobs. */
async function bundle(entry: string, name: string, options: BuildOptions = {}): Promise<Metafile> {
  const { metafile } = await build({
    entryPoints: [source(entry)],
    outfile: output(name),
    bundle: true,
    minify: true,
    charset: "utf8",
    logLevel: "warning",
    ...options,
    metafile: true,
  });
  return metafile;
}

function exercisesJson(): string {
  const names = readdirSync(inRoot("web/exercises")).sort();
  return `[${names.map((name) => readFileSync(inRoot("web/exercises", name), "utf8")).join(",")}]`;
}

const packing = { preset: 7 } as const;
const engine = buffer(createReadStream(inRoot(".tools/engine.wasm")).pipe(lzma.createCompressor(packing)));
rmSync(output(""), { recursive: true, force: true });
mkdirSync(output("thumbnails"), { recursive: true });
const bundles = await Promise.all([
  bundle("main.ts", "page.js", {
    define: { EXAMPLES: JSON.stringify(listed.map(loadExample)), EXERCISES: exercisesJson() },
  }),
  bundle("page.css", "page.css"),
  bundle("engine/worker.ts", "engine.js", { banner: { js: transformSync(goRuntime(), { minify: true }).code } }),
  // Viz.js holds its wasm in a string, and mentions import.meta only for when it does not.
  bundle("diagram/worker.ts", "layout.js", { define: { "import.meta.url": "self.location.href" } }),
]);
writeFileSync(output("licences.txt"), licences(bundles));
copyFileSync(source("icon.svg"), output("icon.svg"));
writeFileSync(output("index.html"), withOpening(readFileSync(source("index.html"), "utf8")));
for (const example of listed)
  writeFileSync(output(`thumbnails/${loadExample(example).id}.svg`), await thumbnail(example.file));
writeFileSync(output("engine.wasm.xz"), await engine);
