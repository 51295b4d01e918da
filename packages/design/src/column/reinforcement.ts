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

/** It starts at the floor. */
export interface ColumnLap {
  length: number;
  /** Extra ties at the crank under it. */
  crankTies: number;
  /** The bars that lap with a dowel of their own size, since no bar from below can reach them. */
  dowels: ColumnBar[];
}

export interface LiftReinforcement {
  bars: ColumnBar[];
  ties: { dia: number; spacing: number };
  innerTies: InnerTie[];
  /** At its foot. Without one, the bars come up unbroken from the lift below, or from the footing. */
  lap?: ColumnLap;
  /** How far a bar that stops runs on past the soffit above, and how far a dowel goes down from the floor. */
  anchorage: number;
}

/** Two positions closer than this are one. */
export const SAME_PLACE = 1;

export const columnSteelArea = (bars: readonly ColumnBar[]): number => sum(bars, ({ dia }) => is456.barArea(dia));

export const largestBar = (bars: readonly ColumnBar[]): number => Math.max(...bars.map(({ dia }) => dia));

export const smallestBar = (bars: readonly ColumnBar[]): number => Math.min(...bars.map(({ dia }) => dia));

export const isSameBar = (a: ColumnBar, b: ColumnBar): boolean =>
  a.dia === b.dia && Math.abs(a.x - b.x) < SAME_PLACE && Math.abs(a.y - b.y) < SAME_PLACE;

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
  const { bars, innerTies, lap } = reinforcement;
  return {
    ...reinforcement,
    bars: bars.map(turn),
    innerTies: innerTies.map(({ along, legs }) => ({ along: across(along), legs })),
    lap: lap && { ...lap, dowels: lap.dowels.map(turn) },
  };
}
