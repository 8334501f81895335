import type { CodeOptions, Form, Problem, Progress, Reading, Result, SolveOptions, View } from "./engine/protocol.ts";

/** A file that the editor cannot hold: binary, very large, or a SCOTS grid. */
export interface Attachment {
  name: string;
  data: Blob;
}

export interface Input {
  text: string;
  /** If set, it is read instead of the text. */
  attachment: Attachment | null;
  grid: Attachment | null;
}

/** Work is all that the user has typed or chosen, and so all that is worth keeping. */
export interface Work {
  name: string;
  input: Input;
  options: SolveOptions;
  codeOptions: CodeOptions;
}

/** One block on a walk through the program, and the edge by which the walk leaves it. */
export interface PathStep {
  label: string;
  /** The index of the walk's entry, on its first step. */
  entry: number | null;
  branch: "then" | "else" | null;
}

export type Stage = "diagram" | "map";

export interface State extends Work {
  /** Counts the times that the work was replaced, as opposed to edited. */
  opened: number;
  /** The result answers the current input only while the phase is "solved". */
  phase: "solving" | "solved" | "failed" | "cancelled";
  progress: Progress | null;
  problem: Problem | null;
  reading: Reading | null;
  /** The last good result. */
  result: Result | null;
  /** Null until the user chooses. */
  stage: Stage | null;
  view: View;
  form: Form;
  /** How many times the user has asked for more of a large diagram. */
  detail: number;
  /** The id of the selected node in the view: for a block of the C, its label. */
  selected: string | null;
  /** The steps to light up, the current one last. */
  path: PathStep[];
  /** The id of the open panel. */
  panel: string | null;
}

export const defaultOptions: SolveOptions = { method: "paper", actions: null, order: [], declared: false, sift: false };
export const defaultCodeOptions: CodeOptions = { style: "goto", prefix: "", exists: false, testMain: false };
export const programView: View = { kind: "program", index: 0 };

export function newWork(name: string, input: Partial<Input>): Work {
  return {
    name,
    input: { text: "", attachment: null, grid: null, ...input },
    options: defaultOptions,
    codeOptions: defaultCodeOptions,
  };
}

/** Returns the state in which some work starts, with nothing left of the work before. */
export function startOf(work: Work): Omit<State, "opened" | "panel"> {
  return {
    ...work,
    phase: "solving",
    progress: null,
    problem: null,
    reading: null,
    result: null,
    stage: null,
    view: programView,
    form: "cobdd",
    detail: 0,
    selected: null,
    path: [],
  };
}

/** Reports whether the nodes on show are the blocks of the C, under the same labels. */
export function showsBlocks({ view, form, result }: State): boolean {
  if (result?.oneWalk) return view.kind === "program" && form !== "tree";
  return form === "cobdd" && (view.kind === "program" || view.kind === "function");
}

/** A plant opens on its map, since its diagrams are too large to say much. */
export function showsMap({ stage, result }: State): boolean {
  return result?.hasMap === true && (stage ? stage === "map" : result.kind === "plant");
}
