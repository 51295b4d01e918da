import { sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis } from "@sariya/input";
import { across } from "@sariya/planning";

/** From the section's centre. */
export interface ColumnBar {
  x: number;
  y: number;
  dia: number;
}

/** A tie inside the outer one, of the same bar and pitch. With one leg it is an open cross-tie; with two, closed. */
export interface InnerTie {
  /** The direction of its legs, which run from face to face. */
  along: Axis;
  /** Where the bars that its legs hold are, on the other axis. */
  legs: number[];
}

/** It starts at the floor. Every bar from below that is not bent over ends at its top. */
export interface ColumnLap {
  length: number;
  /** The cranks under it: their height, which ends at the floor, and the extra ties at their lower bend. */
  crank: { height: number; ties: number };
  /** The bars that no bar from below can reach. Each has a dowel of its own size, a lap long each side of the floor. */
  dowels: ColumnBar[];
}

/** Bars that cannot go on up end in a right-angle bend at the top of the joint, with a level leg in a beam. */
export interface ColumnBends {
  bars: ColumnBar[];
  /** Measured to the outside of the bend. */
  leg: number;
}

export interface LiftReinforcement {
  bars: ColumnBar[];
  ties: { dia: number; spacing: number };
  innerTies: InnerTie[];
  /** At its foot. Without one, the bars come up unbroken from the lift below, or from the footing. */
  lap?: ColumnLap;
  /** At its top. */
  bends?: ColumnBends;
}

/** Two positions closer than this are one. */
export const SAME_PLACE = 1;

/** Laps and legs are multiples of this. */
export const LENGTH_STEP = 50;

export const columnSteelArea = (bars: readonly ColumnBar[]): number => sum(bars, ({ dia }) => is456.barArea(dia));

export const largestBar = (bars: readonly ColumnBar[]): number => Math.max(...bars.map(({ dia }) => dia));

export const smallestBar = (bars: readonly ColumnBar[]): number => Math.min(...bars.map(({ dia }) => dia));

export const isSameBar = (a: ColumnBar, b: ColumnBar): boolean =>
  a.dia === b.dia && Math.abs(a.x - b.x) < SAME_PLACE && Math.abs(a.y - b.y) < SAME_PLACE;

export const hasBar = (bars: readonly ColumnBar[], bar: ColumnBar): boolean =>
  bars.some((other) => isSameBar(bar, other));

/** Centre to centre. */
export const barOffset = (a: ColumnBar, b: ColumnBar): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** The bars in the two faces that `axis` passes through. */
export function barsInFaces(bars: readonly ColumnBar[], axis: Axis): ColumnBar[] {
  const reach = Math.max(...bars.map((bar) => Math.abs(bar[axis]))) - largestBar(bars) / 2;
  return bars.filter((bar) => Math.abs(bar[axis]) >= reach);
}

/** The bars in the face on the positive side of `axis`, in order along it. */
export const barsInFace = (bars: readonly ColumnBar[], axis: Axis): ColumnBar[] =>
  barsInFaces(bars, axis)
    .filter((bar) => bar[axis] >= 0)
    .sort((a, b) => a[across(axis)] - b[across(axis)]);

/** The same reinforcement with x and y exchanged. */
export function turnedReinforcement(reinforcement: LiftReinforcement): LiftReinforcement {
  const turn = ({ x, y, dia }: ColumnBar): ColumnBar => ({ x: y, y: x, dia });
  const { bars, innerTies, lap, bends } = reinforcement;
  return {
    ...reinforcement,
    bars: bars.map(turn),
    innerTies: innerTies.map(({ along, legs }) => ({ along: across(along), legs })),
    lap: lap && { ...lap, dowels: lap.dowels.map(turn) },
    bends: bends && { ...bends, bars: bends.bars.map(turn) },
  };
}
