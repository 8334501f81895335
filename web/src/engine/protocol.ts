// The messages of synth/playground. They are private to one build: both sides always ship together.

export interface Alternative {
  label: string;
  /** Goes at the top of the text. Without it, actions becomes the option of that name. */
  line?: string;
  actions: string[] | null;
}

export interface Note {
  message: string;
  alternatives?: Alternative[];
}

/** Line and column count from 1, in characters. Line 0 is the input as a whole. */
export interface Place {
  line: number;
  column: number;
  length: number;
}

export interface Problem extends Note, Place {
  /** Set where the fault is in the grid file. */
  file?: string;
  /** Set by the page where the engine, not the input, may be at fault. */
  retry?: boolean;
}

export interface Progress {
  stage: string;
  done: number;
  total: number;
  nodes: number;
}

export interface SolveOptions {
  method: "paper" | "small";
  /** Null leaves it to the input. Empty asks for plain functions. */
  actions: string[] | null;
  /** Bits by name, top first. Empty leaves it to the engine. */
  order: string[];
  declared: boolean;
  sift: boolean;
}

export interface CodeOptions {
  style: "goto" | "table";
  prefix: string;
  exists: boolean;
  testMain: boolean;
}

export interface Variable {
  name: string;
  role: "state" | "action" | "disturbance" | "output";
}

export interface Reading {
  format: string;
  kind: "functions" | "relation" | "plant";
  variables: Variable[];
  notes: Note[];
}

export interface Size {
  blocks: number;
  tests: number;
}

export interface Result {
  /** Names the result in later requests. */
  id: number;
  kind: Reading["kind"];
  states: string[];
  actions: string[];
  order: string[];
  oneWalk: boolean;
  size: Size;
  /** What the paper's method gives, if another was used. */
  baseline: Size | null;
  relationNodes: number;
  unsharedNodes: number;
  domainStates: string;
  allStates: string;
  maxSteps: number;
  hasSteps: boolean;
  hasMap: boolean;
}

/** The index picks an action bit or a step, for the kinds that have several diagrams. */
export interface View {
  kind: "program" | "functions" | "function" | "relation" | "substituted" | "quantified" | "solved" | "expression";
  index: number;
}

export type Form = "cobdd" | "obdd" | "tree";

export interface DiagramRequest {
  result: number;
  view: View;
  form: Form;
  /** Each step doubles how much of a large diagram is drawn. */
  detail: number;
}

export interface Diagram {
  dot: string;
  /** The form drawn, which is the COBDD if the one asked for does not apply. */
  form: Form;
  counts: { cobdd: number; obdd: number; tree: string; treeFits: boolean };
  levels: { name: string; nodes: number }[];
  total: number;
  shown: number;
  cut: boolean;
  oneWalk: boolean;
  shared: boolean;
}

export interface CodeFigures {
  lines: number;
  /** The line where the function that holds the blocks starts, or 0. */
  start: number;
  bytes: number;
  baselineBytes: number;
  /** A decimal, since a look-up table can be astronomically large. */
  lookupBytes: string;
  lookupTests: number;
  lookupBetter: boolean;
  slowToCompile: boolean;
}

/** Each block's label, the index of the state that it tests (or -1), and ret_b on arrival. */
export type Walk = { label: string; state: number; flips: boolean; retB: boolean }[];

/** Action vectors are strings of 0 and 1, u[0] first, with "-" where either will do. */
export interface Choices {
  chosen: string;
  allowed: string[];
  allowedCount: string;
}

export interface Lesson {
  steps: { title: string; text: string; view: View; place?: Place }[];
}

export interface Exchange<Body, Reply> {
  body: Body;
  reply: Reply;
}

export interface OfResult {
  result: number;
}

type OfCode = OfResult & { options: CodeOptions };

/** Text and files come as the reply's data. A feature adds requests by augmenting this interface from its own file. */
export interface Requests {
  /** Takes a file, and gives it back as UTF-8 if it is text. */
  decode: Exchange<object, { kind: "text" | "binary" | "grid" }>;
  /** Takes the input, then its grid if any. */
  solve: Exchange<
    SolveOptions & { id: number },
    { reading: Reading | null; result: Result | null; problem: Problem | null }
  >;
  diagram: Exchange<DiagramRequest, Diagram>;
  tikz: Exchange<DiagramRequest, object>;
  node: Exchange<
    OfResult & { view: View; node: string },
    { definition: string; formulas: { name: string; text: string }[] }
  >;
  code: Exchange<OfCode, CodeFigures>;
  lines: Exchange<OfCode & { from: number; count: number }, object>;
  /** Finds the line of a block, or gives -1. */
  find: Exchange<OfCode & { label: string }, { line: number }>;
  file: Exchange<OfCode & { extension: "c" | "h" | "blif" }, object>;
  trace: Exchange<OfResult & { state: string }, Choices & { walks: Walk[] }>;
  table: Exchange<OfResult & { from: number; count: number }, { rows: (Choices & { state: string })[] }>;
  lesson: Exchange<OfResult & { topic: "synthesis" | "expression" }, Lesson>;
}

/** A Blob is read by way of the browser's own process, so text and bytes at hand go as they are. */
export type Contents = Blob | ArrayBuffer | string;

export interface WireRequest {
  kind: string;
  body: unknown;
  files: Contents[];
}

export interface WireReply {
  value?: unknown;
  problem?: Problem;
  /** The engine no longer holds the result that was asked about. */
  gone?: boolean;
  data: Uint8Array<ArrayBuffer>;
  memory: number;
}
