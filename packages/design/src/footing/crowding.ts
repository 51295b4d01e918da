import { greatestBy, itemAt } from "@sariya/calc";
import { choosePad, padCost } from "./choose.js";
import { PLAN_STEP } from "./choose-plan.js";
import { overlaps } from "./footprint.js";
import { AXES } from "./geometry.js";
import type { Footprint, Pad, PadKind } from "./pad.js";
import type { Stance } from "./stance.js";

/** A column with a pad under it. */
export interface Placement extends Stance {
  pad: Pad;
}

/** A longer pad is a beam, and the soil under it would not push evenly. */
const GREATEST_ASPECT = 2.5;

export const footprintOf = ({ mark, at, angle, pad }: Placement): Footprint => ({ mark, at, angle, size: pad.size });

export const clash = (a: Placement, b: Placement): boolean =>
  a.mark !== b.mark && overlaps(footprintOf(a), footprintOf(b));

/** The pad as it is, and made narrower along each axis, step by step, as far as any design allows. */
function proportionsOf(placement: Placement, kind: PadKind): Placement[] {
  const { base, pad: natural } = placement;
  const proportions = [placement];
  for (const axis of AXES) {
    for (let side = natural.size[axis] - PLAN_STEP; side > base.column.size[axis]; side -= PLAN_STEP) {
      const long = Math.floor((GREATEST_ASPECT * side) / PLAN_STEP) * PLAN_STEP;
      const pad = choosePad([base], kind, { most: { x: long, y: long, [axis]: side } });
      if (!pad || pad.depth > base.headroom) break;
      proportions.push({ ...placement, pad });
    }
  }
  return proportions;
}

/**
 * Parts overlapping pads, pair by pair, by the cheapest change of proportions that does so and makes no new overlap.
 * A pair that nothing parts is left, and fails its check.
 */
export function relieveCrowding(natural: readonly Placement[], kind: PadKind): Placement[] {
  const placed = [...natural];
  const known = new Map<number, Placement[]>();
  const optionsFor = (index: number): Placement[] => {
    const proportions = known.get(index) ?? proportionsOf(itemAt(natural, index), kind);
    known.set(index, proportions);
    return proportions;
  };
  const harmless = (index: number, partner: number): Placement[] => {
    const clear = placed.filter((other, at) => at !== partner && !clash(itemAt(placed, index), other));
    return optionsFor(index).filter((option) => !clear.some((other) => clash(option, other)));
  };
  const part = (first: number, second: number): boolean => {
    const seconds = harmless(second, first);
    const pairs = harmless(first, second).flatMap((a) => seconds.filter((b) => !clash(a, b)).map((b) => ({ a, b })));
    if (pairs.length === 0) return false;
    const { a, b } = greatestBy(pairs, ({ a, b }) => -padCost(a.pad, a.base) - padCost(b.pad, b.base));
    [placed[first], placed[second]] = [a, b];
    return true;
  };

  // Each parting ends one overlap and starts none, and may make room for another.
  for (let parted = true; parted; ) {
    parted = false;
    for (let second = 1; second < placed.length; second++) {
      for (let first = 0; first < second; first++) {
        if (clash(itemAt(placed, first), itemAt(placed, second)) && part(first, second)) parted = true;
      }
    }
  }
  return placed;
}
