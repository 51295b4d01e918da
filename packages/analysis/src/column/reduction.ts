import { clamp, sum } from "@sariya/calc";
import { is875 } from "@sariya/codes";
import type { LiftActions } from "../actions.js";

/** The imposed load that one level hands to a column. */
export interface ImposedAtLevel {
  live: number;
  reducible: number;
  isFloor: boolean;
}

/** IS 875-2 3.2.1, for each lift from the top down. The reduced load is never less than that of the lift above. */
export function reductionsOf(levels: readonly ImposedAtLevel[]): LiftActions["reduction"][] {
  let netAbove = 0;
  return levels.map((_, index) => {
    const carried = levels.slice(0, index + 1);
    const floors = carried.filter(({ isFloor }) => isFloor).length;
    const percent = is875.columnReduction(floors);
    const live = sum(carried, (level) => level.live);
    const allowed = Math.max(0, (percent / 100) * sum(carried, (level) => level.reducible));
    const force = clamp(live - netAbove, 0, allowed);
    netAbove = live - force;
    return { floors, percent, force };
  });
}
