// Two slide shows whose words and pictures come from the engine.
import type { Editor } from "../input/editor.ts";
import { programView } from "../state.ts";
import { messageOf } from "../words.ts";
import type { Panel } from "./panels.ts";
import { showSlides } from "./slides.ts";

function lesson(topic: "synthesis" | "expression", editor: Editor): Panel["open"] {
  return (app, body, closed) => {
    showSlides(app, body, closed, {
      slidesOf: async ({ result }) => (await app.engine.ask("lesson", { result: result.id, topic })).steps,
      onSlide({ place, view }) {
        editor.pointAt(place ?? null);
        app.store.update({ view, selected: null });
      },
      explain: messageOf,
    });
    closed.addEventListener("abort", () => {
      editor.pointAt(null);
      app.store.update({ view: programView, selected: null });
    });
  };
}

export function lessonPanels(editor: Editor): Panel[] {
  return [
    {
      id: "synthesis",
      title: "Synthesis",
      suits: ({ kind }) => kind !== "functions",
      open: lesson("synthesis", editor),
    },
    { id: "expression", title: "Operators", suits: ({ hasSteps }) => hasSteps, open: lesson("expression", editor) },
  ];
}
