// Says how the input was read, or why it could not be, and offers the other readings.
import type { App } from "../app.ts";
import { button, byId, fill, h } from "../dom.ts";
import type { Alternative, Note, Problem, Reading, Variable } from "../engine/protocol.ts";
import { number, sentence } from "../words.ts";
import type { Editor } from "./editor.ts";

const roleNames = { state: "States", action: "Actions", disturbance: "Disturbances", output: "Outputs" } as const;
const kindOf = ({ format, kind }: Reading) =>
  kind === "plant" ? "a plant" : `${format}: ${kind === "relation" ? "a relation" : "plain functions"}`;
const hints = { relation: "Click a variable to switch its role.", functions: "Click a state to solve for it." };
const chipsAtFirst = 32;

export function mountReading(app: App, editor: Editor): void {
  let expanded = false;

  function choose({ line, actions }: Alternative): void {
    const { input } = app.store.state;
    if (!line) app.setOptions({ actions });
    else if (!input.attachment) editor.prepend(line);
    else {
      const attachment = { ...input.attachment, data: new Blob([`${line}\n`, input.attachment.data]) };
      app.store.update({ input: { ...input, attachment } });
    }
  }

  function offers({ alternatives = [] }: Note, ...more: (HTMLElement | false)[]): HTMLElement {
    const buttons = alternatives.map((other) => button(other.label, () => choose(other), { title: other.line }));
    return h("div", { class: "offers" }, ...buttons, ...more);
  }

  function chip({ kind, variables }: Reading, { name, role }: Variable): HTMLElement {
    if (kind === "plant" || role === "output") return h("span", { class: `chip ${role}` }, name);
    const isAction = (other: Variable) =>
      (other.role === "action") !== (other.name === name && other.role !== "output");
    const title = `Make ${name} ${role === "state" ? "an action" : "a state"}`;
    const toggle = () => app.setOptions({ actions: variables.filter(isAction).map((other) => other.name) });
    return button(name, toggle, { class: `chip ${role}`, title, "aria-label": title, "data-key": `chip ${name}` });
  }

  function roleRow(reading: Reading, role: Variable["role"]): HTMLElement[] {
    const variables = reading.variables.filter((variable) => variable.role === role);
    if (variables.length === 0) return [];
    const shown = expanded ? variables : variables.slice(0, chipsAtFirst);
    const hidden = variables.length - shown.length;
    const expand = () => {
      expanded = true;
      showReading();
    };
    const more = hidden > 0 && button(`${number(hidden)} more`, expand, { class: "link" });
    return [h("dt", {}, roleNames[role]), h("dd", {}, ...shown.map((variable) => chip(reading, variable)), more)];
  }

  function override(text: string, label: string, undo: () => void): HTMLElement {
    return h("li", {}, `${text} `, button(label, undo, { class: "link" }));
  }

  function showReading(): void {
    const { name, reading, options } = app.store.state;
    const roles = Object.keys(roleNames) as Variable["role"][];
    const notes = [
      ...(reading?.notes ?? []).map((note) => h("li", {}, note.message, offers(note))),
      options.actions !== null &&
        override("You chose the actions.", "Use what the input says", () => app.setOptions({ actions: null })),
      (options.order.length > 0 || options.sift) &&
        override("You changed the order.", "Reset it", () => app.setOptions({ order: [], sift: false })),
    ];
    fill(
      byId("reading"),
      reading && h("p", {}, h("strong", {}, name), `, read as ${kindOf(reading)}.`),
      reading && h("dl", {}, ...roles.flatMap((role) => roleRow(reading, role))),
      reading && reading.kind !== "plant" && h("p", { class: "muted" }, hints[reading.kind]),
      notes.some(Boolean) && h("ul", {}, ...notes),
    );
  }

  function describe(problem: Problem): HTMLElement {
    const { input } = app.store.state;
    const file = problem.file ? `${input.grid?.name ?? problem.file}, line` : "Line";
    const where = `${file} ${number(problem.line)}, column ${number(problem.column)}`;
    const place =
      problem.file || input.attachment
        ? h("strong", {}, where)
        : button(where, () => editor.goTo(problem), { class: "link" });
    const retry = problem.retry === true && button("Try again", () => app.solver.solve());
    return h(
      "div",
      { class: "problem" },
      problem.line > 0 && place,
      h("p", {}, sentence(problem.message)),
      offers(problem, retry),
    );
  }

  app.store.watch(["opened"], () => {
    expanded = false;
  });
  app.store.watch(["reading", "options"], showReading);
  app.store.watch(["problem"], ({ problem, input }) => {
    const blank = !input.attachment && !/\S/.test(input.text);
    fill(byId("problem"), problem && !blank && describe(problem));
  });
}
