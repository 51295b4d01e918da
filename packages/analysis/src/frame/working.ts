import type { Run } from "@sariya/planning";
import type { DeadAndLive, SpanLoad } from "@sariya/takedown";
import type { Distribution, LineFrame } from "../distribution.js";

/** How one run was analysed, kept for its sheet. The results are in its spans' and columns' actions. */
export interface FrameWorking {
  run: Run;
  /** A run that meets no column is a `continuous-beam` under every setting. */
  method: "floor-frame" | "bay-frame" | "beam-column" | "continuous-beam";
  /** For each span, with the reactions of the beams it carries. */
  loads: SpanLoad[][];
  /** For each span; and for each support, its columns. */
  beams: MemberStiffness[];
  columns: JointColumns<MemberStiffness | undefined>[];
  /** The reactions of the beams that rest on it. A pattern takes `most` on a loaded span, and `least` on another. */
  carried: CarriedBeam[];
  /** D (dead), L (imposed on all spans), E (edge strips, if any), the patterns P1, P2, ..., J (inner joints, by bays), S (sway). */
  cases: FrameCase[];
  /** The most that a support moment may be reduced, in per cent. */
  redistribution: number;
  /** If a rougher frame is redistributed: the floor frame's greatest factored hogging at each span's two ends. */
  floorFrame?: (readonly [number, number])[];
}

/** What a run hands to one of its supports. `most` and `least` are factored, over all its patterns. */
export interface Reaction extends DeadAndLive {
  /** The part of `live` that columns may not take reduced. */
  unreducible: number;
  most: number;
  least: number;
}

export interface CarriedBeam extends Reaction {
  run: string;
  name: string;
  /** The index of the span that carries it, and the place along that span. */
  span: number;
  x: number;
}

export type JointColumns<Value> = Record<"above" | "below", Value>;

export interface MemberStiffness {
  I: number;
  length: number;
  /** 0.75 if the far end is free to turn, 0 if it is free to move, else 1. */
  factor: number;
  /** factor × I / length */
  stiffness: number;
}

export interface FrameCase {
  name: string;
  description: string;
  /** For each span, at its two ends, hogging positive. */
  fixedEndMoments: (readonly [number, number])[];
  moments: (readonly [number, number])[];
  /** For each support: the moments on the columns' near ends, clockwise positive, and the upward reaction. */
  columnMoments: JointColumns<number>[];
  reactions: number[];
  /** One frame for the whole run, or one for each bay. */
  parts: FramePart[];
}

export interface FramePart {
  title: string;
  /** The index in the run of the part's first span. */
  firstSpan: number;
  frame: LineFrame;
  distribution: Distribution;
}
