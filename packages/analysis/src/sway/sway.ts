import type { Axis } from "@sariya/input";

/** A member's two ends: a column's bottom and top, or a span's start and end. */
export type Ends<Value> = readonly [Value, Value];

/** What the frames do when they are let sway, under dead and imposed load on all spans, unfactored. It is case S. */
export interface Sway {
  /** The concrete's modulus, with which the movements are given. No force depends on it. */
  E: number;
  columns: SwayingColumn[];
  /** By the run's id, for each span. */
  runs: ReadonlyMap<string, BentMember[]>;
}

/** Slope-deflection: each end's moment is 2 E K (2 θ + θ at the other end − 3 ψ), all clockwise. */
export interface BentMember {
  /** I/L. */
  stiffness: number;
  rotations: Ends<number>;
  /** ψ, the turn of its chord. */
  tilt: number;
  moments: Ends<number>;
}

/** A column between two levels that hold it along one axis. Shears are what the part above exerts along that axis. */
export interface SwayingColumn extends BentMember {
  mark: string;
  axis: Axis;
  /** The indices of its lowest and highest lifts. */
  first: number;
  last: number;
  length: number;
  /** In the substitute frames at its two ends, with their joints held. */
  held: { moments: Ends<number>; shear: number };
  shear: number;
}
