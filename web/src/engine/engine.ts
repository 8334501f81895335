import { compileEngine, startWorker } from "../assets.ts";
import { rehearse } from "../rehearsal.ts";
import { Abandoned, Remote } from "../remote.ts";
import type { Contents, Problem, Progress, Requests, WireReply, WireRequest } from "./protocol.ts";

/** Refusal is the engine's own account of why it cannot do as asked. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export type Answer<Kind extends keyof Requests> = Requests[Kind]["reply"] & { data: Uint8Array<ArrayBuffer> };

let compiled: Promise<WebAssembly.Module> | null = null;

function compileOnce(): Promise<WebAssembly.Module> {
  compiled ??= compileEngine().catch((error) => {
    compiled = null;
    throw error;
  });
  return compiled;
}

/** Engine gives types to the requests of synth/playground. */
export class Engine {
  readonly remote = new Remote<WireRequest, WireReply, Progress>(() => startWorker("engine"), compileOnce);
  /** The size of the engine's memory at its last reply. A worker never gives any of it back. */
  memory = 0;

  async ask<Kind extends keyof Requests>(
    kind: Kind,
    body: Requests[Kind]["body"],
    files: Contents[] = [],
    onProgress?: (progress: Progress) => void,
  ): Promise<Answer<Kind>> {
    const reply = await this.remote.call({ kind, body, files }, onProgress);
    this.memory = reply.memory;
    if (reply.gone) throw new Abandoned();
    if (reply.problem) throw new Refusal(reply.problem);
    return { ...(reply.value as Requests[Kind]["reply"]), data: reply.data };
  }

  rehearse(): void {
    void rehearse(this.remote, 16, (round) => ({ kind: "rehearse", body: { round }, files: [] }));
  }
}
