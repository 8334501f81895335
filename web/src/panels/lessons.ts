// Two slide shows whose words and pictures come from the engine.
import { fill, h } from "../dom.ts";
import type { Lesson } from "../engine/protocol.ts";
import type { Editor } from "../input/editor.ts";
import { programView } from "../state.ts";
import { messageOf } from "../words.ts";
import type { Panel } from "./panels.ts";
import { Stepper } from "./stepper.ts";

function lesson(topic: "synthesis" | "expression", editor: Editor): Panel["open"] {
  return (app, body, closed) => {
    const [title, text] = [h("h3"), h("p", { class: "sentence" })];
    let steps: Lesson["steps"] = [];
    const stepper = new Stepper((at) => {
      const step = steps[at];
      if (!step) return;
      fill(title, step.title);
      fill(text, step.text);
      editor.pointAt(step.place ?? null);
      app.store.update({ view: step.view, selected: null });
    }, closed);

    app.follow({
      signal: closed,
      fetch: ({ result }) => app.engine.ask("lesson", { result: result.id, topic }),
      show(lesson) {
        steps = lesson.steps;
        stepper.reset(steps.length, stepper.at);
      },
      clear(error) {
        steps = [];
        fill(title);
        fill(text, error ? messageOf(error) : null);
      },
    });
    closed.addEventListener("abort", () => {
      editor.pointAt(null);
      app.store.update({ view: programView, selected: null });
    });
    fill(body, stepper.element, h("div", { role: "status" }, title, text));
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
