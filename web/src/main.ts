// Starts the page. A feature joins it with a line here.
import { App } from "./app.ts";
import { mountMenus, mountTheme } from "./chrome.ts";
import { mountFigures } from "./code/figures.ts";
import { Listing } from "./code/listing.ts";
import { mountCodeToolbar } from "./code/toolbar.ts";
import { mountDiagram } from "./diagram/diagram.ts";
import { Drafts, lastDraft } from "./drafts/drafts.ts";
import { Engine } from "./engine/engine.ts";
import { examples } from "./gallery/examples.ts";
import { mountGallery } from "./gallery/gallery.ts";
import { Editor } from "./input/editor.ts";
import { mountFiles } from "./input/files.ts";
import { mountReading } from "./input/reading.ts";
import { mountSyntax } from "./input/syntax.ts";
import { lessonPanels } from "./panels/lessons.ts";
import { orderPanel } from "./panels/order.ts";
import { mountPanels } from "./panels/panels.ts";
import { runPanel } from "./panels/run.ts";
import { tablePanel } from "./panels/table.ts";
import { newWork } from "./state.ts";
import { mountStatus } from "./status.ts";

/** The HTML holds the opening example's picture and C. While the body has this class, they are left on show. */
function keepOpening({ store }: App, isOpening: boolean): void {
  const { input, options } = store.state;
  store.watch(["input", "options", "phase"], (state) => {
    const waiting = state.input === input && state.options === options && state.phase === "solving";
    if (!isOpening || !waiting) document.body.classList.remove("opening");
  });
}

async function start(): Promise<void> {
  mountTheme();
  const engine = new Engine();
  const restored = await lastDraft();
  const app = new App(restored?.work ?? newWork(examples[0].title, { text: examples[0].text }), engine);
  keepOpening(app, !restored);
  const drafts = new Drafts(app, restored);
  const editor = new Editor(app);
  mountMenus();
  mountStatus(app);
  mountReading(app, editor);
  mountSyntax();
  mountGallery(app, drafts);
  mountDiagram(app);
  mountCodeToolbar(app);
  mountFigures(app);
  new Listing(app);
  mountPanels(app, [runPanel, tablePanel, orderPanel, ...lessonPanels(editor)]);
  mountFiles(app, () => editor.focus());
}

void start();
