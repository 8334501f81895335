// What is stored in the browser. Every version that was ever written must stay readable:
// test/fixtures holds one of each.
import { type Attachment, newWork, type Work } from "../state.ts";

export interface Draft {
  id: string;
  /** Milliseconds since 1970. */
  saved: number;
  work: Work;
}

type Fields = Record<string, unknown>;

export const fieldsOf = (value: unknown): Fields =>
  typeof value === "object" && value !== null ? (value as Fields) : {};
export const textOf = (value: unknown) => (typeof value === "string" ? value : "");
const namesOf = (value: unknown) => (Array.isArray(value) ? value.map(String) : null);

function attachmentOf(value: unknown): Attachment | null {
  const { name, data } = fieldsOf(value);
  return data instanceof Blob ? { name: textOf(name), data } : null;
}

/** Shared work has these fields too. */
export function encodeWork({ name, input, options, codeOptions }: Work): Fields {
  return { name, ...input, ...options, ...codeOptions };
}

export function decodeWork(stored: Fields): Work | null {
  if (typeof stored.text !== "string") return null;
  const input = { text: stored.text, attachment: attachmentOf(stored.attachment), grid: attachmentOf(stored.grid) };
  return {
    ...newWork(textOf(stored.name), input),
    options: {
      method: stored.method === "small" ? "small" : "paper",
      actions: namesOf(stored.actions),
      order: namesOf(stored.order) ?? [],
      declared: stored.declared === true,
      sift: stored.sift === true,
    },
    codeOptions: {
      style: stored.style === "table" ? "table" : "goto",
      prefix: textOf(stored.prefix),
      exists: stored.exists === true,
      testMain: stored.testMain === true,
    },
  };
}

export function encodeDraft({ id, saved, work }: Draft): Fields {
  return { version: 1, id, saved, ...encodeWork(work) };
}

/** Returns null for a damaged record, and for one from a later version. Such records are left as they are. */
export function decodeDraft(record: unknown): Draft | null {
  const stored = fieldsOf(record);
  const work = stored.version === 1 && decodeWork(stored);
  return work && typeof stored.id === "string" ? { id: stored.id, saved: Number(stored.saved) || 0, work } : null;
}
