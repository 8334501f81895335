import type { App } from "../app.ts";
import { button, byId, download, fill, h } from "../dom.ts";
import { notify } from "../notices.ts";
import { type Attachment, type Input, newWork, type Work } from "../state.ts";
import { fileSize, fileStem, messageOf } from "../words.ts";

/** Longer text is kept as an attachment: nobody edits it by hand, and each keystroke would copy it. */
export const editableBytes = 4_000_000;
/** spec.MaxInputBytes. Checking here spares the tab from reading a file that will be refused. */
const readableBytes = 128 << 20;

export function saveInput({ name, input }: Work): void {
  const fileName = /\.\w+$/.test(name) ? name : `${fileStem(name)}.txt`;
  download(input.attachment?.name ?? fileName, input.attachment?.data ?? new Blob([input.text]));
}

/** Has the engine decode a file, and returns the part of an input that it makes. */
async function readFile(app: App, file: File): Promise<Partial<Input>> {
  if (file.size > readableBytes) {
    throw new Error(`it has ${fileSize(file.size)}, and the limit is ${fileSize(readableBytes)}`);
  }
  // A File is only a reference, which breaks when the file changes on disk.
  const bytes = await file.arrayBuffer();
  const attach = () => ({ name: file.name, data: new Blob([bytes]) });
  if (file.size > editableBytes) return { attachment: attach() };
  const { kind, data } = await app.engine.ask("decode", {}, [bytes]);
  if (kind === "text") return { text: new TextDecoder().decode(data) };
  return kind === "grid" ? { grid: attach() } : { attachment: attach() };
}

function refuse(file: File, error: unknown): void {
  notify(`${file.name} was not opened: ${messageOf(error)}`, { lasting: true });
}

/** No input format starts as a JSON object does, in any encoding. */
async function isJson(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 200)
    .text()
    .catch(() => "");
  return /^\s*\{\s*"/.test(start.replace(/[\0\ufffd]/g, ""));
}

/** Opens an input, a SCOTS grid, or one of each. A grid alone joins the present input. */
export async function openFiles(app: App, files: File[]): Promise<void> {
  // A long solve would keep the decoder waiting.
  if (app.store.state.progress) app.solver.cancel();
  let main: { name: string; input: Partial<Input> } | undefined;
  let grid: Attachment | undefined;
  let ignored = 0;
  for (const file of files) {
    try {
      const input = await readFile(app, file);
      if (input.grid ? grid : main) ignored++;
      else if (input.grid) grid = input.grid;
      else main = { name: file.name, input };
    } catch (error) {
      return refuse(file, error);
    }
  }
  const { input } = app.store.state;
  if (main) {
    // The two files of a SCOTS controller share a name, and may come in either order.
    const waiting = input.grid && fileStem(input.grid.name) === fileStem(main.name) ? input.grid : null;
    app.open(newWork(main.name, { ...main.input, grid: grid ?? waiting }));
  } else if (grid) {
    setGrid(app, grid);
  }
  if (ignored > 0) notify(`Only ${main?.name ?? grid?.name} was opened: the page takes one input at a time.`);
}

function setGrid({ store }: App, grid: Attachment | null): void {
  // A grid renames the variables, so choices made by name no longer apply.
  const { input, options } = store.state;
  store.update({ input: { ...input, grid }, options: { ...options, actions: null, order: [] } });
}

function card({ name, data }: Attachment, description: string, action: HTMLElement): HTMLElement {
  const about = h("p", {}, h("strong", {}, name), h("span", {}, `${fileSize(data.size)} · ${description}`));
  return h("div", { class: "attachment" }, about, action);
}

function acceptDrops(open: (files: File[]) => void): void {
  const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const showTarget = (shown: boolean) => document.body.classList.toggle("dropping", shown);
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || showTarget(false));
  addEventListener("drop", (event) => {
    showTarget(false);
    if (!carriesFiles(event)) return;
    event.preventDefault();
    open([...(event.dataTransfer?.files ?? [])]);
  });
}

/** openSaved takes what the page itself saves: shared work and exercises. */
export function mountFiles(app: App, onNew: () => void, openSaved: (json: Blob) => Promise<void>): void {
  async function open(files: File[]): Promise<void> {
    const [file] = files;
    if (!file || !(await isJson(file))) return openFiles(app, files);
    await openSaved(file).catch((error) => refuse(file, error));
    if (files.length > 1) notify(`Only ${file.name} was read: the page takes one input at a time.`);
  }
  const picker = byId("file") as HTMLInputElement;
  const openPicked = () => {
    const files = [...(picker.files ?? [])];
    picker.value = "";
    if (files.length > 0) void open(files);
  };
  picker.addEventListener("change", openPicked);
  // A file may have been picked before this script arrived.
  openPicked();
  acceptDrops(open);

  const startNew = () => {
    app.open(newWork("Untitled", {}));
    onNew();
  };
  byId("new").addEventListener("click", startNew);
  byId("save").addEventListener("click", () => saveInput(app.store.state));
  app.store.watch(["input"], ({ input: { attachment, grid } }) =>
    fill(
      byId("attachments"),
      attachment && card(attachment, "read as it is, not shown in the editor", button("Close", startNew)),
      grid &&
        card(
          grid,
          "SCOTS grid",
          button("Remove", () => setGrid(app, null)),
        ),
    ),
  );
}
