import type { App, Solved } from "../app.ts";
import { startWorker } from "../assets.ts";
import type { Diagram, DiagramRequest } from "../engine/protocol.ts";
import { Remote } from "../remote.ts";

export interface Drawing extends Diagram {
  svg: string;
}

/** A layout that has run this long is dropped when it is no longer wanted. */
const patienceMs = 300;

/** Layout turns the view that the state asks for into SVG. */
export class Layout {
  #app: App;
  #remote = new Remote<string, string>(() => startWorker("layout"));
  #last = { dot: "", svg: "" };

  constructor(app: App) {
    this.#app = app;
    app.store.watch(["result", "view", "form", "detail"], () => {
      if (this.#remote.busyMs > patienceMs) this.#remote.restart();
    });
  }

  async draw(state: Solved): Promise<Drawing> {
    const diagram = await this.#app.engine.ask("diagram", requestFor(state));
    const { dot } = diagram;
    if (dot !== this.#last.dot) this.#last = { dot, svg: await this.#remote.call(dot) };
    return { ...diagram, svg: this.#last.svg };
  }
}

export function requestFor({ result, view, form, detail }: Solved): DiagramRequest {
  return { result: result.id, view, form, detail };
}
