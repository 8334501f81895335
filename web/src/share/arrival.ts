// Opens what comes from someone else: a link, or a file saved from the page.
import type { App } from "../app.ts";
import type { ExerciseCard } from "../exercises/card.ts";
import { notify } from "../notices.ts";
import { messageOf } from "../words.ts";
import { decodeShared, isShared, type Shared } from "./format.ts";
import { isEmbedded, pageAddress, readLink, showAddress } from "./link.ts";

export interface Arrival {
  shared?: Shared;
  exercise?: Blob;
}

function refuse(error: unknown): void {
  notify(`The link was not opened: ${messageOf(error)}. Your own input is untouched.`, { lasting: true });
}

/** Reads the address bar, and tells the user if that fails. */
export async function readAddress(): Promise<Arrival> {
  try {
    const link = await readLink(location.hash);
    if (!link) return {};
    return link.kind === "work" ? { shared: await decodeShared(link.json) } : { exercise: link.json };
  } catch (error) {
    refuse(error);
    return {};
  }
}

function open(app: App, { work, showing }: Shared): void {
  app.open(work);
  app.store.update(showing);
}

/** Returns the function that opens a file of JSON. */
export function mountArrivals(app: App, card: ExerciseCard, first: Arrival): (json: Blob) => Promise<void> {
  const embedded = isEmbedded(location.hash);
  if (first.shared) app.store.update(first.shared.showing);
  if (first.exercise) card.open(first.exercise).catch(refuse);

  // Once the work has changed, a reload must bring back the change and not the link.
  let before = app.store.state;
  app.store.watch(["input", "options", "codeOptions"], (state) => {
    if (state !== before && !embedded && location.hash.startsWith("#work=")) showAddress(pageAddress());
    before = state;
  });

  addEventListener("hashchange", async () => {
    if (isEmbedded(location.hash) !== embedded) return location.reload();
    const { shared, exercise } = await readAddress();
    if (exercise) await card.open(exercise).catch(refuse);
    if (shared) open(app, shared);
  });

  return async (json) => {
    if (!isShared(await json.slice(0, 100).text())) return card.open(json);
    open(app, await decodeShared(json));
  };
}
