// Chooses which diagram is shown, and in which form.
import type { App } from "../app.ts";
import { byId, choice, fill, h } from "../dom.ts";
import type { Diagram, Form, Result, View } from "../engine/protocol.ts";
import { programView } from "../state.ts";
import { number } from "../words.ts";

/** With more actions than this, they go in a list instead of each having a button. */
const maxActionButtons = 3;

interface NamedView extends View {
  title: string;
}

function viewsOf({ kind, oneWalk, actions }: Result): NamedView[] {
  const views: NamedView[] = [];
  if (kind !== "functions") views.push({ kind: "relation", index: 0, title: "Relation K" });
  views.push({ ...programView, title: oneWalk ? "One walk" : "Controller" });
  if (oneWalk) views.push({ kind: "functions", index: 0, title: "Bit by bit" });
  if (actions.length === 1) return views;
  return [...views, ...actions.map((title, index): NamedView => ({ kind: "function", index, title }))];
}

const same = (a: View, b: View) => a.kind === b.kind && a.index === b.index;

export function mountViews({ store }: App): void {
  const pick = ({ kind, index }: View) => store.update({ view: { kind, index }, selected: null, detail: 0 });

  function list(views: NamedView[], current: View): HTMLElement {
    const chosen = views.some((view) => same(view, current));
    const options = views.map((view) => h("option", { selected: same(view, current) }, view.title));
    const prompt = h("option", { selected: !chosen, disabled: true }, "One action");
    const attributes = { "aria-label": "One action", "data-key": "action", class: chosen ? "chosen" : undefined };
    const select = h("select", attributes, prompt, ...options);
    select.addEventListener("change", () => pick(views[select.selectedIndex - 1] ?? programView));
    return select;
  }

  store.watch(["result", "view"], ({ result, view: current, panel }) => {
    const views = result ? viewsOf(result) : [];
    const listed = result && result.actions.length > maxActionButtons ? views.splice(-result.actions.length) : [];
    const tab = (view: NamedView) => choice(view.kind + view.index, view.title, same(view, current), () => pick(view));
    fill(byId("views"), ...views.map(tab), listed.length > 0 && list(listed, current));

    // An edit can take away the view on show. A lesson's views are its panel's to keep right.
    const inLesson = panel !== null && !["program", "functions", "function", "relation"].includes(current.kind);
    if (result && !inLesson && !viewsOf(result).some((view) => same(view, current))) pick(programView);
  });
}

export function showForms({ store }: App, diagram: Diagram | null): void {
  if (!diagram) {
    fill(byId("forms"));
    return;
  }
  const { counts, oneWalk } = diagram;
  const option = (form: Form, name: string, title: string, enabled = true) => {
    const label = [name, h("small", {}, number(counts[form]))];
    const element = choice(form, label, form === diagram.form, () => store.update({ form, selected: null }));
    return Object.assign(element, { title, disabled: !enabled });
  };
  fill(
    byId("forms"),
    oneWalk
      ? option("cobdd", "Shared", "Nodes when equal parts are stored once")
      : option("cobdd", "COBDD", "Nodes with complemented edges and one terminal"),
    !oneWalk && option("obdd", "OBDD", "Nodes with plain edges and two terminals"),
    option("tree", "Tree", `Nodes with nothing shared${counts.treeFits ? "" : ": too many to draw"}`, counts.treeFits),
  );
}
