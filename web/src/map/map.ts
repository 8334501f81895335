// The map of the state space, which takes the diagram's place when it is chosen.
import type { App } from "../app.ts";
import { byId, choice, fill, h } from "../dom.ts";
import { type Stage, showsMap } from "../state.ts";
import { Store } from "../store.ts";
import { messageOf } from "../words.ts";
import { pickers, sliders } from "./controls.ts";
import { loop } from "./loop.ts";
import { plane } from "./plane.ts";
import { firstState, type MapState, type MapView } from "./view.ts";

/** What the user last chose, and for which variables. It outlasts edits, and a visit to the diagram. */
let kept: { subject: string; store: Store<MapState> } | null = null;

function follow(app: App, host: HTMLElement, hidden: AbortSignal): void {
  let built: AbortController | null = null;
  const close = () => {
    built?.abort();
    built = null;
  };
  hidden.addEventListener("abort", close);
  app.follow({
    signal: hidden,
    fetch: ({ result }) => app.engine.ask("space", { result: result.id }),
    show(space, { result, opened }) {
      const subject = JSON.stringify([opened, result.kind, space.states, space.actions, space.disturbances]);
      const same = kept?.subject === subject ? kept.store : null;
      if (same && built) return same.update({ result: result.id });
      close();
      built = new AbortController();
      const store = new Store(
        same ? { ...same.state, result: result.id, playing: false } : firstState(space, result.id),
      );
      kept = { subject, store };
      const view: MapView = { space, isPlant: result.kind === "plant", store, closed: built.signal };
      const hint = view.isPlant ? "Click a state to run the closed loop." : "Click a state to see its action.";
      fill(byId("map-hint"), hint);
      fill(host, pickers(view), ...plane(app, view), sliders(view), ...loop(app, view));
    },
    clear(error) {
      close();
      fill(host, error ? h("p", { class: "muted" }, messageOf(error)) : null);
    },
  });
}

export function mountMap(app: App): void {
  const { store } = app;
  let shown: AbortController | null = null;
  store.watch(["result", "stage"], (state) => {
    const mapped = showsMap(state);
    const tab = (stage: Stage, title: string) =>
      choice(stage, title, mapped === (stage === "map"), () => store.update({ stage }));
    fill(byId("stages"), ...(state.result?.hasMap ? [tab("diagram", "Diagram"), tab("map", "Map")] : []));
    byId("diagram").classList.toggle("mapped", mapped);
    if (mapped === (shown !== null)) return;
    shown?.abort();
    shown = mapped ? new AbortController() : null;
    fill(byId("map"));
    if (!shown) return;
    follow(app, byId("map"), shown.signal);
    store.update({ panel: null });
  });
}
