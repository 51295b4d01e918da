import { itemAt, roundUp, Sheet } from "@sariya/calc";
import type { Size } from "@sariya/input";
import { designPoints } from "./bending.js";
import { crankTiesNeeded, type LiftBelow, liftBelow, meetingOf } from "./cranks.js";
import { anchorageNeeded, barStressOf, lapNeeded } from "./laps.js";
import type { Layout } from "./layouts.js";
import type { ColumnBar, LiftReinforcement } from "./reinforcement.js";
import { type Cage, type Catalogue, chooseCage, type Demand } from "./search.js";

/** The lifts of a group's columns that end at one level. They have one size. */
export type Tier = readonly Demand[];

/** Tiers through which the same bars run, bottom up from the tier `first`. */
interface Stretch {
  first: number;
  count: number;
  cage: Cage;
  lapLength: number;
}

const LENGTH_STEP = 50;

const sizeOf = (tier: Tier): Size => itemAt(tier, 0).lift.size;

const isSameSize = (a: Tier, b: Tier): boolean => sizeOf(a).x === sizeOf(b).x && sizeOf(a).y === sizeOf(b).y;

/** A tier as the one above must take it: with the shallowest of its joints. */
function asLiftBelow(tiers: readonly Tier[], index: number, bars: readonly ColumnBar[]): LiftBelow {
  const lifts = tiers.slice(0, index + 1).map((tier) => itemAt(tier, 0).lift);
  return {
    ...liftBelow(lifts, bars),
    jointDepth: Math.min(...itemAt(tiers, index).map(({ lift }) => lift.jointDepth)),
  };
}

/** The reinforcement of each tier, bottom up. `isEnough` is false if some tier has only a best attempt. */
export function chooseStack(
  tiers: readonly Tier[],
  catalogue: Catalogue,
): { reinforcement: LiftReinforcement[]; isEnough: boolean } {
  // From the top down, since each lift must offer a bar to every bar above it.
  const stretches: Stretch[] = [];
  for (let last = tiers.length - 1; last >= 0; last = itemAt(stretches, 0).first - 1) {
    stretches.unshift(chooseStretch(tiers, last, catalogue, stretches[0]));
  }
  const { materials } = itemAt(itemAt(tiers, 0), 0).lift;
  const reinforcement = stretches.flatMap(({ first, count, cage, lapLength }, index) => {
    const { bars, ties, innerTies } = cage;
    const anchorage = roundUp(anchorageNeeded(Sheet.silent(), materials, bars), LENGTH_STEP);
    const under = stretches[index - 1]?.cage.bars;
    const meeting = under && meetingOf(sizeOf(itemAt(tiers, first)), bars, asLiftBelow(tiers, first - 1, under));
    const lap = meeting && {
      length: lapLength,
      crankTies: roundUp(crankTiesNeeded(Sheet.silent(), materials, meeting.cranked, ties.dia), 1),
      dowels: meeting.unmet,
    };
    const unbroken = { bars, ties, innerTies, anchorage };
    return Array.from({ length: count }, (_, tier) => (tier === 0 ? { ...unbroken, lap } : unbroken));
  });
  return { reinforcement, isEnough: stretches.every(({ cage }) => cage.isEnough) };
}

/** The stretch that ends with the tier `last`. It goes on down until it reaches a tier with room for its lap. */
function chooseStretch(tiers: readonly Tier[], last: number, catalogue: Catalogue, above?: Stretch): Stretch {
  const needsNoDowels = (layout: Layout): boolean => {
    if (!above) return true;
    if (layout.area < above.cage.layout.area) return false;
    const below = asLiftBelow(tiers, last, layout.bars());
    return meetingOf(sizeOf(itemAt(tiers, above.first)), above.cage.bars, below).unmet.length === 0;
  };
  for (let first = last; ; first--) {
    const tier = itemAt(tiers, first);
    const cage = chooseCage(tiers.slice(first, last + 1).flat(), catalogue, needsNoDowels);
    const lapLength = first === 0 ? 0 : lapFor(tier, cage);
    const hasRoom = tier.every(({ lift }) => lapLength <= lift.height - lift.jointDepth);
    if (first === 0 || hasRoom || !isSameSize(tier, itemAt(tiers, first - 1))) {
      return { first, count: last - first + 1, cage, lapLength };
    }
  }
}

function lapFor(tier: Tier, { layout, bars }: Cage): number {
  const needs = tier.map(({ lift, lengths, loadings }) => {
    const points = loadings.flatMap((loading) => designPoints(loading, lengths, layout.strength()));
    return lapNeeded(Sheet.silent(), lift, bars, barStressOf(lift.size, points));
  });
  return roundUp(Math.max(...needs), LENGTH_STEP);
}
