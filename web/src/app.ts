import { Engine } from "./engine/engine.ts";
import type { Result, SolveOptions } from "./engine/protocol.ts";
import { Solver } from "./engine/solver.ts";
import { notify } from "./notices.ts";
import { Abandoned } from "./remote.ts";
import { type State, startOf, type Work } from "./state.ts";
import { Store } from "./store.ts";
import { messageOf } from "./words.ts";

export type Solved = State & { result: Result };

export interface Follower<Value> {
  /** Besides the result, the parts of the state that the value depends on. */
  keys?: (keyof State)[];
  fetch(state: Solved): Promise<Value>;
  show(value: Value, state: Solved): void;
  /** Called when there is no result, or with the error that fetch threw. */
  clear(error?: unknown): void;
  signal?: AbortSignal;
  /** Shows an answer even if a newer one is wanted by then, so that a dragged slider has something to show. */
  keepUp?: boolean;
}

/** App is what every feature is given. Features meet only in its store. */
export class App {
  readonly store: Store<State>;
  readonly engine: Engine;
  readonly solver: Solver;

  constructor(work: Work, engine = new Engine()) {
    this.store = new Store<State>({ ...startOf(work), opened: 0, panel: null });
    this.engine = engine;
    this.solver = new Solver(this.store, engine);
  }

  /** Replaces the work. What was there stays among the drafts. */
  open(work: Work): void {
    this.store.update({ ...startOf(work), opened: this.store.state.opened + 1 });
  }

  setOptions(patch: Partial<SolveOptions>): void {
    this.store.update({ options: { ...this.store.state.options, ...patch } });
  }

  /**
   * Keeps something that the engine derives from the result up to date. One request is under way at a time, and
   * only the latest answer is shown. The function returned fetches again, for changes that are not in the store.
   */
  follow<Value>({ keys = [], fetch, show, clear, signal, keepUp }: Follower<Value>): () => void {
    let version = 0;
    let fetching = false;
    const run = async () => {
      const [started, { result, ...rest }] = [version, this.store.state];
      if (!result) return clear();
      const current = () => (keepUp || started === version) && !signal?.aborted;
      const state = { ...rest, result };
      fetching = true;
      try {
        const value = await fetch(state);
        if (current()) show(value, state);
      } catch (error) {
        if (current() && !(error instanceof Abandoned)) clear(error);
      }
      fetching = false;
      if (started !== version && !signal?.aborted) void run();
    };
    const refresh = () => {
      version++;
      if (!fetching) void run();
    };
    this.store.watch(["result", ...keys], refresh, signal);
    return refresh;
  }

  /** Makes a control act on the result, and disables it while the result is not the present input's. */
  whenSolved(control: HTMLButtonElement, act: (state: Solved) => Promise<void>): HTMLButtonElement {
    this.store.watch(["phase"], ({ phase }) => {
      control.disabled = phase !== "solved";
    });
    control.addEventListener("click", async () => {
      const { result, ...rest } = this.store.state;
      if (!result) return;
      control.setAttribute("aria-busy", "true");
      await act({ ...rest, result }).catch((error) =>
        notify(error instanceof Abandoned ? "The input changed before that was ready." : messageOf(error)),
      );
      control.removeAttribute("aria-busy");
    });
    return control;
  }
}
