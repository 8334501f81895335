import { Engine } from "../engine/engine.ts";
import type { Place } from "../engine/protocol.ts";

export type ExerciseKind = "formula" | "controller" | "order";

/** The stored form, as docs/exercises.md gives it. Only the engine reads it from a file or a link. */
export interface Exercise {
  version: 1;
  kind: ExerciseKind;
  title: string;
  task?: string;
  hint?: string;
  specification: string;
  hidden?: boolean;
  starter?: string;
  solution?: string;
  operators?: string[];
  maxLiterals?: number;
  maxNodes?: number;
}

export interface Verdict extends Place {
  status: "correct" | "wrong" | "invalid";
  message: string;
}

declare module "../engine/protocol.ts" {
  interface Requests {
    /** Takes an exercise. For an author, it must also be fit to set. A problem's file is the field at fault. */
    exercise: { body: { author: boolean }; reply: { exercise: Exercise; variables: string[] } };
    /** Takes an exercise, then an answer. */
    mark: { body: object; reply: Verdict };
  }
}

export const kindNames: Record<ExerciseKind, string> = {
  formula: "Write an equivalent formula",
  controller: "Write a controller",
  order: "Find an order",
};

export const jsonOf = (exercise: Exercise) =>
  new Blob([`${JSON.stringify(exercise, null, 2)}\n`], { type: "application/json" });

let engine: Engine | undefined;

/** Exercises have an engine of their own, so that marking never waits for the playground's work. */
export function examiner(): Engine {
  engine ??= new Engine();
  return engine;
}
