/** A variable that takes the whole numbers from min to max. On a grid, k stands for first + k × step. */
export interface Quantity {
  name: string;
  min: number;
  max: number;
  first: number;
  step: number;
}

export interface Space {
  states: Quantity[];
  actions: Quantity[];
  disturbances: Quantity[];
  start: number[];
}

export interface Moment {
  state: number[];
  bits: boolean[];
  /** Null outside the domain. */
  action: number[] | null;
  /** Null where no step follows. */
  disturbance: number[] | null;
  steps: number;
  goal: boolean;
}

/** The vertical axis of a space that has only one variable. */
export const noAxis = -1;

declare module "../engine/protocol.ts" {
  interface Requests {
    space: Exchange<OfResult, Space>;
    /** The cells come as data, which Slice reads. */
    slice: Exchange<
      OfResult & { across: number; up: number; through: number[] },
      { columns: number[]; rows: number[]; actions: number[][] }
    >;
    loop: Exchange<OfResult & { start: number[]; worst: boolean; seed: number }, { moments: Moment[] }>;
  }
}
