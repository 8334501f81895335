import type { App } from "../app.ts";
import { thumbnailAddress } from "../assets.ts";
import { Dialog } from "../dialog.ts";
import { button, byId, fill, h } from "../dom.ts";
import type { Drafts } from "../drafts/drafts.ts";
import type { Draft } from "../drafts/format.ts";
import { newWork } from "../state.ts";
import { fileSize } from "../words.ts";
import { type Example, examples } from "./examples.ts";

const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function excerpt({ work: { input } }: Draft): string {
  if (input.attachment) return fileSize(input.attachment.data.size);
  const lines = input.text.slice(0, 2000).split("\n");
  return lines.filter((line) => /^\s*[^\s#]/.test(line)).join("; ");
}

export function mountGallery(app: App, drafts: Drafts): void {
  const dialog = new Dialog("gallery", "Examples", "Opening one keeps your own input.");
  const draftList = h("ul", { id: "drafts" });
  const draftSection = h("section", {}, h("h3", {}, "Your inputs"), draftList);
  const closing = (act: () => void) => dialog.closing(act);

  function card(example: Example): HTMLElement {
    const open = ({ title, text }: { title: string; text: string }) =>
      closing(() => app.open(newWork(title, { text })));
    const picture = h("img", { src: thumbnailAddress(example.id), alt: "" });
    const about = [picture, h("strong", {}, example.title), h("span", {}, example.teaches)];
    const variants = example.variants.map((other) => button(other.label, open(other), { "aria-label": other.title }));
    return h(
      "li",
      {},
      button(about, open(example), { class: "example" }),
      h("div", { class: "variants" }, ...variants),
    );
  }

  function row(draft: Draft): HTMLElement {
    const { name } = draft.work;
    const about = [h("strong", {}, name), h("code", {}, excerpt(draft)), h("time", {}, when.format(draft.saved))];
    const open = button(
      about,
      closing(() => drafts.reopen(draft)),
      { class: "draft" },
    );
    const remove = async () => {
      if (!confirm(`Delete “${name}” from this browser?`)) return;
      await drafts.remove(draft.id);
      await showDrafts();
    };
    return h("li", {}, open, button("Delete", remove, { class: "quiet", "aria-label": `Delete ${name}` }));
  }

  async function showDrafts(): Promise<void> {
    const others = await drafts.others();
    draftSection.hidden = others.length === 0;
    fill(draftList, ...others.map(row));
  }

  byId("gallery-open").addEventListener("click", async () => {
    await showDrafts();
    // Made only now, so that a first visit fetches no thumbnail.
    dialog.show(draftSection, h("ul", { id: "examples" }, ...examples.map(card)));
  });
}
