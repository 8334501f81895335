// Says what the selected node computes.
import type { App } from "../app.ts";
import { button, byId, fill, h } from "../dom.ts";
import { showsBlocks } from "../state.ts";

export function mountSelection(app: App): void {
  const card = byId("selection");
  const close = button("×", () => app.store.update({ selected: null }), { class: "quiet", "aria-label": "Deselect" });
  const equation = (name: string, text: string) => h("code", {}, h("b", {}, name), ` = ${text}`);
  app.follow({
    keys: ["selected"],
    fetch: async ({ result, view, selected }) =>
      selected === null ? null : app.engine.ask("node", { result: result.id, view, node: selected }),
    show(node, state) {
      if (!node) return fill(card);
      // Only the C's own diagram shows the labels that a definition speaks of.
      const label = showsBlocks(state) ? state.selected : null;
      const formulas = node.formulas.filter(({ name, text }) => name || !label || text !== node.definition);
      const lines = [
        label !== null && equation(label, node.definition),
        ...formulas.map(({ name, text }) => equation(name || (label ?? "This node"), text)),
        node.formulas.length === 0 && h("span", { class: "muted" }, "Its formula is too long to be of use."),
      ];
      fill(card, h("div", {}, ...lines), close);
    },
    clear: () => fill(card),
  });
}
