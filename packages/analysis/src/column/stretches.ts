import { itemAt, neighbours } from "@sariya/calc";
import type { Axis, Building, Size } from "@sariya/input";
import { across, type Column, type Lift, type Structure } from "@sariya/planning";
import type { EndRestraint } from "../actions.js";
import type { JointColumns, MemberStiffness } from "../frame/working.js";

/** The lifts between two levels that hold a column along one axis. A level that does not hold it does not cut it. */
export interface Stretch {
  /** The indices of its lowest and highest lifts. */
  first: number;
  last: number;
  length: number;
  ends: Record<"bottom" | "top", EndRestraint["kind"]>;
}

/** Up to this height above ground, the soil and the plinth's walls hold a level that has no slab. */
export const HIGHEST_PLINTH = 1200;

/** Bracing reaches the top of a lift only through a slab. Tie beams alone let their columns move together. */
export const isBracedAt = ({ top, diaphragm }: Lift, axis: Axis, { analysis }: Building): boolean =>
  analysis.bracing === "braced" && (top <= HIGHEST_PLINTH || diaphragm[axis] !== undefined);

export function stretchesOf({ lifts }: Column, axis: Axis, { building, columns }: Structure): Stretch[] {
  const { base, bracing } = building.analysis;
  const holdAt = (index: number): EndRestraint["kind"] => {
    const isFramed = (lift?: Lift): boolean => !!lift && lift.beams[axis].length > 0;
    if (isFramed(lifts[index])) return "beams";
    const { slab, diaphragm } = itemAt(lifts, index);
    if (slab === undefined) return "free";
    // A slab holds a column in place only if bracing, or a frame, holds the slab.
    const holdsSlab = (lift?: Lift): boolean => isFramed(lift) && lift?.diaphragm[axis] === diaphragm[axis];
    return bracing === "braced" || columns.some((other) => holdsSlab(other.lifts[index])) ? "slab" : "free";
  };
  const tops = [...lifts.keys()].filter((index) => index === lifts.length - 1 || holdAt(index) !== "free");
  return neighbours([-1, ...tops]).map(([below, last]) => ({
    first: below + 1,
    last,
    length: itemAt(lifts, last).top - itemAt(lifts, below + 1).bottom,
    ends: { bottom: below < 0 ? base : holdAt(below), top: holdAt(last) },
  }));
}

/** The column's bending stiffness when it sways along `axis`. */
export const inertia = (size: Size, axis: Axis): number => (size[across(axis)] * size[axis] ** 3) / 12;

/** The share of a fixed far end's stiffness that a member keeps if that end is free to turn. */
export const HINGED_FAR_END = 0.75;

/** IS 456 22.4.2: the columns above and below the top of a lift, with their far ends fixed where they go on. */
export function columnsAtJoint(
  column: Column,
  lift: number,
  axis: Axis,
  structure: Structure,
): JointColumns<MemberStiffness | undefined> {
  const stretches = stretchesOf(column, axis, structure);
  const stiffnessOf = (stretch: Stretch | undefined, far: "top" | "bottom"): MemberStiffness | undefined => {
    if (!stretch) return undefined;
    const I = inertia(itemAt(column.lifts, far === "top" ? stretch.first : stretch.last).size, axis);
    const factor = farEndFactor(stretch, far, column);
    return { I, length: stretch.length, factor, stiffness: (factor * I) / stretch.length };
  };
  return {
    above: stiffnessOf(
      stretches.find(({ first }) => first === lift + 1),
      "top",
    ),
    below: stiffnessOf(
      stretches.find(({ last }) => last === lift),
      "bottom",
    ),
  };
}

export function farEndFactor({ ends, last }: Stretch, far: "top" | "bottom", { lifts }: Column): number {
  if (ends[far] === "free") return 0;
  const endsInSlab = far === "top" && ends.top === "slab" && last === lifts.length - 1;
  return ends[far] === "pinned" || endsInSlab ? HINGED_FAR_END : 1;
}
