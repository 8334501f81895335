// Starts the page. A feature joins it with a line here.
import { App } from "./app.ts";
import { mountMenus, mountTheme } from "./chrome.ts";
import { mountFigures } from "./code/figures.ts";
import { Listing } from "./code/listing.ts";
import { mountCodeToolbar } from "./code/toolbar.ts";
import { mountDiagram } from "./diagram/diagram.ts";
import { Drafts, lastDraft } from "./drafts/drafts.ts";
import { Engine } from "./engine/engine.ts";
import { ExerciseCard } from "./exercises/card.ts";
import { mountExercises } from "./exercises/exercises.ts";
import { examples } from "./gallery/examples.ts";
import { mountGallery } from "./gallery/gallery.ts";
import { Editor } from "./input/editor.ts";
import { mountFiles } from "./input/files.ts";
import { mountReading } from "./input/reading.ts";
import { mountSyntax } from "./input/syntax.ts";
import { mountMap } from "./map/map.ts";
import { basicsPanel } from "./panels/basics.ts";
import { lessonPanels } from "./panels/lessons.ts";
import { orderPanel } from "./panels/order.ts";
import { mountPanels } from "./panels/panels.ts";
import { runPanel } from "./panels/run.ts";
import { tablePanel } from "./panels/table.ts";
import { watchPresses } from "./presses.ts";
import { mountArrivals, readAddress } from "./share/arrival.ts";
import { mountEmbed } from "./share/embed.ts";
import { isEmbedded } from "./share/link.ts";
import { mountShare } from "./share/share.ts";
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
  watchPresses();
  const engine = new Engine();
  const embedded = isEmbedded(location.hash);
  const arrival = await readAddress();
  const restored = embedded || arrival.shared ? undefined : await lastDraft();
  const work = (arrival.shared ?? restored)?.work;
  const app = new App(work ?? newWork(examples[0].title, { text: examples[0].text }), engine);
  keepOpening(app, !work);
  const editor = new Editor(app);
  const exercise = new ExerciseCard(app);
  if (embedded) {
    mountEmbed(app);
  } else {
    mountGallery(app, new Drafts(app, restored));
    mountExercises(app, exercise);
    mountShare(app);
    engine.rehearse();
  }
  mountMenus();
  mountStatus(app);
  mountReading(app, editor);
  mountSyntax();
  // The engine answers in this order, so the C is ready to download before a large diagram is drawn.
  mountFigures(app);
  mountDiagram(app, !embedded);
  mountMap(app);
  mountCodeToolbar(app);
  new Listing(app);
  mountPanels(app, [basicsPanel, runPanel, tablePanel, orderPanel, ...lessonPanels(editor)]);
  mountFiles(app, () => editor.focus(), mountArrivals(app, exercise, arrival));
}

void start();
