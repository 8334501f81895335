// Colours only. What the text means is for the engine to say.
import { EditorState } from "@codemirror/state";
import { Decoration, type EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";

const token = /(?:#|\/\/).*|^\s*\.[a-z_]+|\\?[\p{L}\p{N}_]+|\.\.|[-+*/%&|^!~'’<>=?:¬·∧∨⊕→⇒↔⇔]/gu;

const mark = (kind: string) => Decoration.mark({ class: `cm-${kind}` });
const kinds: [RegExp, Decoration | null][] = [
  [/^(#|\/\/)/, mark("comment")],
  [/^(\s*\.[a-z]|(states?|actions?|disturbances?|next|safe|init|goal)$)/, mark("keyword")],
  [/^(\\|(not|and|nand|or|nor|xor|xnor|min|max|abs)$)/i, mark("operator")],
  [/^(true|false|\d+)$/i, mark("number")],
  [/^[\p{L}\p{N}_]/u, null],
  [/./, mark("operator")],
];

// No token spans lines, so only those in view are read, however long the text.
const matcher = new MatchDecorator({
  regexp: token,
  decoration: ([text]) => kinds.find(([pattern]) => pattern.test(text))?.[1] ?? null,
});

export const highlighting = ViewPlugin.define(
  (view: EditorView) => ({
    marks: matcher.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = matcher.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

/** Tells the editor's Ctrl-/ what to put before a line. */
export const comments = EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]);
