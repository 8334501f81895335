import { button, byId, h } from "./dom.ts";

interface NoticeOptions {
  action?: { label: string; run(): void };
  /** A lasting notice stays until it is dismissed. */
  lasting?: boolean;
}

let passing: HTMLElement | undefined;

/** Shows a message over the page, and returns a function that removes it. */
export function notify(message: string, { action, lasting }: NoticeOptions = {}): () => void {
  const dismiss = () => notice.remove();
  const act = () => {
    dismiss();
    action?.run();
  };
  const notice = h(
    "div",
    { class: "notice" },
    h("span", {}, message),
    action ? button(action.label, act) : null,
    button("×", dismiss, { class: "quiet", "aria-label": "Dismiss" }),
  );
  if (!lasting) {
    passing?.remove();
    passing = notice;
    setTimeout(dismiss, action ? 12_000 : 6000);
  }
  byId("notices").append(notice);
  return dismiss;
}
