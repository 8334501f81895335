// Reorders the variables by pointer or keyboard, and shows what each order costs.
import { button, fill, h } from "../dom.ts";
import type { Result } from "../engine/protocol.ts";
import { count, number } from "../words.ts";
import type { Panel } from "./panels.ts";

const moves: Record<string, number> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

function moved(order: string[], name: string, to: number): string[] {
  return order.filter((other) => other !== name).toSpliced(Math.max(0, Math.min(to, order.length)), 0, name);
}

function sizes(now: Result, before: Result | null): string {
  const was = (size: number, old = size) => (size === old ? "" : ` (was ${number(old)})`);
  const blocks = count(now.size.blocks, "block") + was(now.size.blocks, before?.size.blocks);
  if (now.kind === "functions") return blocks;
  return `${blocks} · ${count(now.relationNodes, "node")} in K${was(now.relationNodes, before?.relationNodes)}`;
}

export const orderPanel: Panel = {
  id: "order",
  title: "Order",
  open(app, body, closed) {
    const list = h("ol", { class: "order", "aria-label": "Variables, top first" });
    const size = h("strong", { role: "status" });
    let order: string[] = [];
    let dragged: string | null = null;

    function show(next: string[]): void {
      order = next;
      const actions = new Set(app.store.state.result?.actions);
      const chip = (name: string) => {
        const classes = `chip ${actions.has(name) ? "action" : "state"}${name === dragged ? " dragged" : ""}`;
        const attributes = { type: "button", class: classes, "data-key": name, "aria-describedby": "order-help" };
        return h("li", {}, h("button", attributes, name));
      };
      fill(list, ...order.map(chip));
    }

    function move(name: string, to: number): void {
      const next = moved(order, name, to);
      if (next.every((other, i) => other === order[i])) return;
      show(next);
      app.setOptions({ order: next, sift: false });
    }

    const nameAt = (target: EventTarget | null) =>
      target instanceof HTMLElement && list.contains(target) ? (target.dataset.key ?? null) : null;

    list.addEventListener("keydown", (event) => {
      const [name, by] = [nameAt(event.target), moves[event.key]];
      if (name === null || by === undefined) return;
      event.preventDefault();
      move(name, order.indexOf(name) + by);
    });
    list.addEventListener("pointerdown", (event) => {
      dragged = nameAt(event.target);
      // The chips are made anew at each move, so it is the list that holds the pointer.
      if (dragged !== null) list.setPointerCapture(event.pointerId);
    });
    list.addEventListener("pointermove", ({ clientX, clientY }) => {
      const under = dragged === null ? null : document.elementFromPoint(clientX, clientY);
      const name = nameAt(under);
      if (dragged === null || name === null || !under) return;
      // Waiting for the middle keeps chips of unequal widths from swapping back and forth.
      const { left, width } = under.getBoundingClientRect();
      const [from, to] = [order.indexOf(dragged), order.indexOf(name)];
      const past = clientX > left + width / 2;
      if (from !== to) move(dragged, to > from ? to - Number(!past) : to + Number(past));
    });
    list.addEventListener("lostpointercapture", () => {
      dragged = null;
      show(order);
    });

    let before: Result | null = null;
    app.store.watch(
      ["result"],
      ({ result }) => {
        fill(size, result && sizes(result, before));
        before = result;
        show(result?.order ?? []);
      },
      closed,
    );

    const fixed = h("input", { type: "checkbox" });
    fixed.addEventListener("change", () => app.setOptions({ declared: fixed.checked, order: [], sift: false }));
    app.store.watch(["options"], ({ options }) => Object.assign(fixed, { checked: options.declared }), closed);
    const sift = () => app.setOptions({ sift: true, declared: false, order });
    const reset = () => app.setOptions({ sift: false, order: [] });
    const controls = [button("Sift", sift), button("Reset", reset), h("label", {}, fixed, "Keep the declared order")];
    const help =
      "Top of the diagram first. Drag a variable, or move it with the arrow keys. Sift looks for a better order.";
    fill(body, h("p", { id: "order-help", class: "muted" }, help), list, h("div", { class: "row" }, ...controls, size));
  },
};
