import { clamp, itemAt, sum } from "@sariya/calc";
import { is875 } from "@sariya/codes";
import type { Floor } from "@sariya/planning";
import type { LiftActions } from "../actions.js";
import { storeysAmong } from "../storeys.js";

/** The imposed load that one level hands to a column. */
export interface ImposedAtLevel {
  live: number;
  reducible: number;
  /** Above ground, if the load comes from a slab. */
  slabAt?: number;
}

const slabArea = ({ panels }: Floor): number => sum(panels, ({ size }) => size.x * size.y);

/** A level with under half the slab of some level above it is a landing or a loft, and no floor. */
export const isLanding = (floors: readonly Floor[], level: number): boolean =>
  floors.slice(level + 1).some((above) => slabArea(above) > 2 * slabArea(itemAt(floors, level)));

/** IS 875-2 3.2.1, for each lift from the top down. The reduced load is never less than that of the lift above. */
export function reductionsOf(levels: readonly ImposedAtLevel[]): LiftActions["reduction"][] {
  let netAbove = 0;
  return levels.map((_, index) => {
    const carried = levels.slice(0, index + 1);
    const floors = storeysAmong(
      carried.flatMap(({ slabAt }) => slabAt ?? []),
      Infinity,
    ).length;
    const percent = is875.columnReduction(floors);
    const live = sum(carried, (level) => level.live);
    const reducible = clamp(
      sum(carried, (level) => level.reducible),
      0,
      Math.max(live, 0),
    );
    const force = clamp(live - netAbove, 0, (percent / 100) * reducible);
    netAbove = live - force;
    return { floors, percent, reducible, force };
  });
}
