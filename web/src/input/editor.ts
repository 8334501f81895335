import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { EditorState, type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { App } from "../app.ts";
import { byId } from "../dom.ts";
import type { Place } from "../engine/protocol.ts";
import { editableBytes, openFiles } from "./files.ts";
import { comments, highlighting } from "./language.ts";
import { theme } from "./theme.ts";

/** Converts the engine's characters to the editor's UTF-16 units. A place at a line's end takes its last character. */
function rangeOf(doc: Text, { line, column, length }: Place): { from: number; to: number } | null {
  if (line < 1) return null;
  const { from, text } = doc.line(Math.min(line, doc.lines));
  const characters = Array.from(text.slice(0, 2 * (column + length + 1)));
  const start = Math.max(0, Math.min(column - 1, characters.length - 1));
  const offset = (count: number) => from + characters.slice(0, count).join("").length;
  return { from: offset(start), to: offset(start + Math.max(1, length)) };
}

/** Makes a mark that an effect moves to a place, and that follows edits meanwhile. */
function marker(className: string) {
  const move = StateEffect.define<Place | null>();
  const field = StateField.define({
    create: () => Decoration.none,
    update(marks, { effects, changes, newDoc }) {
      const effect = effects.find((effect) => effect.is(move));
      if (!effect) return marks.map(changes);
      const range = effect.value && rangeOf(newDoc, effect.value);
      if (!range) return Decoration.none;
      const ranges: Range<Decoration>[] = [
        Decoration.line({ class: `${className}-line` }).range(newDoc.lineAt(range.from).from),
      ];
      if (range.to > range.from) ranges.push(Decoration.mark({ class: className }).range(range.from, range.to));
      return Decoration.set(ranges, true);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
  return { move, field };
}

const problemMark = marker("cm-problem");
const pointerMark = marker("cm-pointed");

/** Left to itself, Chromium carries the selection's colour over in an inline style, which the page's policy forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

export class Editor {
  #app: App;
  #view: EditorView;
  #text = "";

  constructor(app: App) {
    this.#app = app;
    // In a shadow root CodeMirror adopts its styles, which needs no hole in the Content-Security-Policy.
    const host = byId("editor");
    const root = host.attachShadow({ mode: "open" });
    host.replaceChildren();
    this.#view = new EditorView({ root, parent: root });
    let opened = -1;
    app.store.watch(["input", "opened"], (state) => {
      host.hidden = state.input.attachment !== null;
      if (state.opened !== opened) this.#reset(state.input.text);
      else if (state.input.text !== this.#text) this.#replace(0, this.#view.state.doc.length, state.input.text);
      opened = state.opened;
    });
    app.store.watch(["problem"], ({ problem }) => {
      // The store may be changing because of an edit, during which the editor accepts no other.
      queueMicrotask(() => this.#view.dispatch({ effects: problemMark.move.of(problem?.file ? null : problem) }));
    });
  }

  /** Highlights a part of the text, or nothing. */
  pointAt(place: Place | null): void {
    this.#view.dispatch({ effects: pointerMark.move.of(place) });
  }

  goTo(place: Place): void {
    const range = rangeOf(this.#view.state.doc, place);
    if (!range) return;
    const effects = EditorView.scrollIntoView(range.from, { y: "center" });
    this.#view.dispatch({ selection: { anchor: range.from, head: range.to }, effects });
    this.#view.focus();
  }

  focus(): void {
    this.#view.focus();
  }

  /** Puts a line at the top of the text, as an edit that can be undone. */
  prepend(line: string): void {
    this.#replace(0, 0, `${line}\n`);
  }

  #replace(from: number, to: number, insert: string): void {
    this.#view.dispatch({ changes: { from, to, insert } });
  }

  #reset(text: string): void {
    this.#text = text;
    const extensions = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      bracketMatching(),
      highlighting,
      comments,
      theme,
      problemMark.field,
      pointerMark.field,
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder("Type or paste expressions, a truth table or BLIF, or drop a file here."),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Input", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.#edited(state.doc.toString())),
      EditorView.domEventHandlers({
        beforeinput: typeOverSelection,
        paste: (event) => this.#pasted(event),
        // The page as a whole opens dropped files, through the engine's decoder.
        drop: (event) => Boolean(event.dataTransfer?.files.length),
      }),
    ];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
  }

  #edited(text: string): void {
    const { store } = this.#app;
    this.#text = text;
    if (text !== store.state.input.text) store.update({ input: { ...store.state.input, text } });
  }

  #pasted({ clipboardData }: ClipboardEvent): boolean {
    const text = clipboardData?.getData("text/plain") ?? "";
    if (text.length <= editableBytes) return false;
    void openFiles(this.#app, [new File([text], "Pasted text")]);
    return true;
  }
}
