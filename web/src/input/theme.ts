import { EditorView } from "@codemirror/view";

/** The editor lives in a shadow root, which the page's style sheets do not reach, though their variables do. */
export const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--code-size)", color: "var(--text)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65", fontVariantLigatures: "none" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 0.75rem 0 0.5rem" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--faint)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 0.375rem 0 0.625rem", minWidth: "2rem" },
  ".cm-comment": { color: "var(--comment)" },
  ".cm-keyword": { color: "var(--keyword)", fontWeight: "600" },
  ".cm-operator": { color: "var(--operator)" },
  ".cm-number": { color: "var(--number)" },
  ".cm-placeholder": { color: "var(--faint)" },
  ".cm-specialChar": { color: "var(--danger)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--accent-soft)" },
  ".cm-problem": {
    textDecoration: "underline wavy var(--danger)",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "0.25em",
    background: "var(--danger-soft)",
  },
  ".cm-problem-line": { boxShadow: "inset 2px 0 var(--danger)" },
  ".cm-pointed": { background: "var(--path-soft)", borderBottom: "2px solid var(--path)" },
});
