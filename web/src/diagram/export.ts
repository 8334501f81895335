import type { App, Solved } from "../app.ts";
import { byId, download, fill, h } from "../dom.ts";
import { fileStem } from "../words.ts";
import { type Layout, requestFor } from "./layout.ts";

const pngScale = 3;
/** Browsers give up on larger canvases. */
const maxPngSide = 8000;

const svgFile = (svg: string) => new Blob([svg], { type: "image/svg+xml" });

async function toPng(svg: string): Promise<Blob> {
  const image = h("img", { src: URL.createObjectURL(svgFile(svg)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(pngScale, maxPngSide / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.ceil(scale * image.width), Math.ceil(scale * image.height));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function mountExports(app: App, layout: Layout): void {
  const item = (label: string, use: string, extension: string, make: (state: Solved) => Promise<Blob>) =>
    app.whenSolved(h("button", { type: "button" }, label, h("small", {}, use)), async (state) =>
      download(`${fileStem(state.name)}.${extension}`, await make(state)),
    );
  fill(
    byId("exports"),
    item("SVG", "for the web", "svg", async (state) => svgFile((await layout.draw(state)).svg)),
    item("PNG", "for slides", "png", async (state) => toPng((await layout.draw(state)).svg)),
    item(
      "TikZ",
      "for LaTeX",
      "tex",
      async (state) => new Blob([(await app.engine.ask("tikz", requestFor(state))).data]),
    ),
    item("DOT", "for Graphviz", "dot", async (state) => new Blob([(await layout.draw(state)).dot])),
  );
}
