/** Store holds one immutable value, and tells watchers when the fields that they name change. */
export class Store<State extends object> {
  #state: State;
  #watchers = new Set<() => void>();

  constructor(state: State) {
    this.#state = state;
  }

  get state(): Readonly<State> {
    return this.#state;
  }

  update(patch: Partial<State>): void {
    this.#state = { ...this.#state, ...patch };
    for (const watcher of this.#watchers) watcher();
  }

  /** Calls listener now, and after each change to one of the keys, until the signal aborts. */
  watch(keys: (keyof State)[], listener: (state: State) => void, signal?: AbortSignal): void {
    let seen = this.#state;
    const watcher = () => {
      if (keys.every((key) => seen[key] === this.#state[key])) return;
      seen = this.#state;
      listener(seen);
    };
    this.#watchers.add(watcher);
    signal?.addEventListener("abort", () => this.#watchers.delete(watcher));
    listener(seen);
  }
}
