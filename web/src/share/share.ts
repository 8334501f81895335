import type { App } from "../app.ts";
import { Dialog } from "../dialog.ts";
import { byId, h } from "../dom.ts";
import { notify } from "../notices.ts";
import { fileStem, messageOf } from "../words.ts";
import { encodeShared } from "./format.ts";
import { offer } from "./offer.ts";

export function mountShare({ store }: App): void {
  const dialog = new Dialog("share", "Share");
  byId("share-open").addEventListener("click", async () => {
    const about = "A link holds the input, the options and the view, in the part that browsers never send to a server.";
    try {
      const link = { kind: "work", json: await encodeShared(store.state) } as const;
      dialog.show(h("p", {}, about), ...(await offer(link, `${fileStem(store.state.name)}.bool2c.json`)));
    } catch (error) {
      notify(`This could not be shared: ${messageOf(error)}. Save keeps the input as it is.`, { lasting: true });
    }
  });
}
