// Small drafts go to localStorage, whose writes are done before a reload can interrupt them.
// The rest, and whatever localStorage refuses, go to IndexedDB.
import { type Draft, decodeDraft, encodeDraft } from "./format.ts";

const prefix = "bool2c.draft.";
const smallCharacters = 200_000;

/** Runs an action on Web Storage, which throws where it is full or forbidden. */
export function attempt<Value>(action: () => Value): Value | null {
  try {
    return action();
  } catch {
    return null;
  }
}

let database: Promise<IDBDatabase> | undefined;

async function transact<Value>(mode: IDBTransactionMode, act: (drafts: IDBObjectStore) => IDBRequest<Value>) {
  database ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("bool2c", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("drafts", { keyPath: "id" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  const transaction = (await database).transaction("drafts", mode);
  const request = act(transaction.objectStore("drafts"));
  transaction.commit();
  return new Promise<Value>((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Rejects if neither store takes the draft. */
export async function saveDraft(draft: Draft): Promise<void> {
  const record = encodeDraft(draft);
  const { text, attachment, grid } = draft.work.input;
  const saveSmall = () => {
    localStorage.setItem(prefix + draft.id, JSON.stringify(record));
    return true;
  };
  if (text.length <= smallCharacters && !attachment && !grid && attempt(saveSmall)) return;
  await transact("readwrite", (drafts) => drafts.put(record));
}

export async function deleteDraft(id: string): Promise<void> {
  attempt(() => localStorage.removeItem(prefix + id));
  await transact("readwrite", (drafts) => drafts.delete(id)).catch(() => {});
}

/** Returns the stored drafts and the given ones, newest first, each in its latest form. */
export async function listDrafts(unsaved: Iterable<Draft> = []): Promise<Draft[]> {
  const keys = attempt(() => Object.keys(localStorage))?.filter((key) => key.startsWith(prefix)) ?? [];
  const small = keys.map((key): unknown => attempt(() => JSON.parse(localStorage.getItem(key) ?? "")));
  const large = await transact<unknown[]>("readonly", (drafts) => drafts.getAll()).catch(() => []);
  const drafts = [...unsaved, ...[...small, ...large].flatMap((record) => decodeDraft(record) ?? [])];
  const seen = new Set<string>();
  return drafts.sort((a, b) => b.saved - a.saved).filter(({ id }) => !seen.has(id) && seen.add(id));
}
