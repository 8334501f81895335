// The compact view, for an iframe. It stores nothing, so that a course's pages leave the reader's drafts alone.
import type { App } from "../app.ts";
import { byId, choice, fill, h } from "../dom.ts";
import { encodeShared } from "./format.ts";
import { linkTo } from "./link.ts";

const parts = { input: "Input", diagram: "Diagram", code: "C" };

export function mountEmbed({ store }: App): void {
  const tabs = h("div", { class: "segments", role: "group", "aria-label": "Part shown" });
  const show = (shown: string) => {
    document.body.dataset.part = shown;
    fill(tabs, ...Object.entries(parts).map(([part, name]) => choice(part, name, part === shown, () => show(part))));
  };
  show("diagram");

  const whole = h("a", { class: "button quiet", target: "_blank", rel: "noopener" }, "Open in bool2c");
  store.watch(["input", "options", "codeOptions", "stage", "view", "form", "panel"], async (state) => {
    whole.href = location.hash.startsWith("#exercise=")
      ? location.href.replace("&embed", "")
      : await linkTo({ kind: "work", json: await encodeShared(state) });
  });
  fill(byId("page-actions"), tabs, whole);
  document.body.classList.add("embedded");
}
