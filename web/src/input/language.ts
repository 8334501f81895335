// Colours only. What the text means is for the engine to say.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const tokens: [RegExp, string | null][] = [
  [/^(#|\/\/).*/, "comment"],
  [/^\.[a-z_]+/, "keyword"],
  [/^(states?|actions?|disturbances?|next|safe|init|goal)(?![\p{L}\p{N}_])/u, "keyword"],
  [/^(not|and|nand|or|nor|xor|xnor|min|max|abs)(?![\p{L}\p{N}_])/iu, "operator"],
  [/^\\[a-z]+/i, "operator"],
  [/^(true|false|\d+)(?![\p{L}_])/iu, "number"],
  [/^[\p{L}\p{N}_]+/u, null],
  [/^(\.\.|[-+*/%&|^!~'’<>=?:¬·∧∨⊕→⇒↔⇔])/, "operator"],
];

const language = StreamLanguage.define({
  token(stream) {
    for (const [pattern, style] of tokens) if (stream.match(pattern)) return style;
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "#" } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--comment)" },
  { tag: tags.keyword, color: "var(--keyword)", fontWeight: "600" },
  { tag: tags.operator, color: "var(--operator)" },
  { tag: tags.number, color: "var(--number)" },
]);

export const highlighting = [language, syntaxHighlighting(colours)];
