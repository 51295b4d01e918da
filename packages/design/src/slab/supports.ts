import type { BothEnds } from "@sariya/analysis";
import { groupBy, itemAt, lookUp } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import type { PanelBars } from "./choose-panel.js";
import {
  chooseReaches,
  chooseSupportBars,
  type Reaches,
  type SupportBars,
  type SupportSide,
} from "./choose-support.js";
import { slabBarArea } from "./section.js";
import { SIDES, type Slab, type SlabStrip, type StripSide } from "./slab.js";

/** The top bars over every beam between two groups, or between a group and no level slab. */
export interface SlabSupport {
  /** The direction of the bars. */
  axis: Axis;
  bars: SupportBars;
  /** Into the panels on each side, by their group's name. */
  reaches: ReadonlyMap<string, Reaches>;
}

export interface GroupedSlab {
  group: string;
  slab: Slab;
  bars: PanelBars;
  /** For each strip, the groups of the level slabs beyond its ends. */
  beside: BothEnds<string | undefined>[];
}

/** The same from both sides of a beam: so no support can have two answers. */
export const supportKey = (axis: Axis, group: string, beside: string | undefined): string =>
  [axis, ...[group, beside ?? ""].sort()].join(" ");

/** By `supportKey`. Each direction is chosen for the largest bar that crosses outside it, the main ones first. */
export function chooseSupports(panels: readonly GroupedSlab[]): Map<string, SlabSupport> {
  const ends = panels.flatMap((panel) =>
    panel.slab.strips.flatMap((strip, index) =>
      SIDES.filter((side) => strip.ends[side].kind !== "free").map((side) => {
        const key = supportKey(strip.axis, panel.group, itemAt(panel.beside, index)[side]);
        return { panel, strip, side, key };
      }),
    ),
  );
  type End = (typeof ends)[number];
  const bySupport = groupBy(ends, ({ key }) => key);

  // The largest main top bar of each group. It only grows, so the choice settles.
  const outer = new Map(panels.map(({ group }) => [group, 0]));
  const outerAt = ({ panel, strip }: End): number => (strip.axis === panel.slab.main ? 0 : lookUp(outer, panel.group));
  const sideOf = (end: End): SupportSide => supportSide(end.panel, end.strip, end.side, outerAt(end));
  const chosen = new Map<string, SupportBars>();
  const waiting = new Set(
    [...ends.filter(({ panel, strip }) => strip.axis === panel.slab.main), ...ends].map(({ key }) => key),
  );
  for (const key of waiting) {
    waiting.delete(key);
    const sides = lookUp(bySupport, key);
    const bars = chooseSupportBars(sides.map(sideOf));
    chosen.set(key, bars);
    for (const { panel, strip } of sides) {
      if (strip.axis !== panel.slab.main || bars.dia <= lookUp(outer, panel.group)) continue;
      outer.set(panel.group, bars.dia);
      for (const end of ends)
        if (end.panel.group === panel.group && end.strip.axis !== strip.axis) waiting.add(end.key);
    }
  }

  return new Map(
    [...bySupport].map(([key, sides]) => {
      const bars = lookUp(chosen, key);
      const byGroup = [...groupBy(sides, ({ panel }) => panel.group)];
      const reaches = new Map(byGroup.map(([group, own]) => [group, chooseReaches(own.map(sideOf), bars)]));
      return [key, { axis: itemAt(sides, 0).strip.axis, bars, reaches }];
    }),
  );
}

function supportSide({ slab, bars }: GroupedSlab, strip: SlabStrip, side: StripSide, outer: number): SupportSide {
  const spanning = strip.ends[side].kind === "idle" ? slab.main : strip.axis;
  return { slab, strip, side, outer, midSpanSteel: slabBarArea(bars.bottom[spanning]) };
}
