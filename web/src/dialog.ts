import { button, type Child, fill, h } from "./dom.ts";

/** A modal sheet. It closes on Escape, on its button, and on a click outside it. */
export class Dialog {
  #element: HTMLDialogElement;
  #sheet = h("div", { class: "sheet" });

  constructor(id: string, title: string, subtitle = "") {
    const heading = h("h2", { id: `${id}-title` }, title);
    const close = button("Close", () => this.close(), { class: "quiet" });
    const toolbar = h("div", { class: "toolbar" }, heading, h("span", { class: "grow muted" }, subtitle), close);
    this.#element = h("dialog", { id, "aria-labelledby": heading.id }, toolbar, this.#sheet);
    // Not a click, which also ends a selection that is dragged out of a field.
    this.#element.addEventListener("mousedown", ({ target }) => target === this.#element && this.close());
    document.body.append(this.#element);
  }

  show(...content: Child[]): void {
    fill(this.#sheet, ...content);
    this.#element.showModal();
  }

  close(): void {
    this.#element.close();
  }

  /** Returns an action that closes the dialog first. */
  closing(act: () => void): () => void {
    return () => {
      this.close();
      act();
    };
  }
}
