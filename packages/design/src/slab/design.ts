import type { BothEnds } from "@sariya/analysis";
import { greatestBy, groupBy, itemAt, lookUp } from "@sariya/calc";
import type { Growth, Panel } from "@sariya/planning";
import { groupMembers } from "../grouping.js";
import type { KindDesign, Outcome } from "../outcome.js";
import { type Verdict, verdictOf } from "../verdict.js";
import { checkSlab } from "./check.js";
import { choosePanelBars, type PanelBars, placeBottom } from "./choose-panel.js";
import { placeTop } from "./choose-support.js";
import { describeSlab, type SlabActions } from "./describe.js";
import { checksOf } from "./governing.js";
import { bottomSteelNeeded, isTooThin, topSteelNeeded } from "./needs.js";
import { type ReinforcedSlab, type Slab, type SlabTopBars, type StripSide, THICKEN } from "./slab.js";
import { chooseSupports, type GroupedSlab, type SlabSupport, supportKey } from "./supports.js";

export interface SlabMember {
  panel: Panel;
  slab: ReinforcedSlab;
  verdict: Verdict;
}

export interface SlabGroup {
  name: string;
  members: SlabMember[];
  /** The most used. */
  governing: SlabMember;
  bars: PanelBars;
  /** Without `beside`, the beams that have no level slab beyond. */
  supports: (SlabSupport & { beside?: string })[];
}

export type SlabDesign = KindDesign<SlabGroup>;

/** Panels that the check cannot tell apart. */
interface Alike {
  slab: Slab;
  panels: Panel[];
}

/** Panels that are alike, and have the same groups beside them. */
type Placed = GroupedSlab & Alike;

export function designSlabs(actions: SlabActions): SlabDesign {
  const { floors, building } = actions.loads.structure;
  const panels = floors.flatMap((floor) => floor.panels);
  const grouped = groupMembers(alikeOf(actions, panels), building.groupingTolerance, {
    shape: ({ slab }) => shapeOf(slab),
    demands: ({ slab }) => [
      bottomSteelNeeded(slab, "x"),
      bottomSteelNeeded(slab, "y"),
      topSteelNeeded(slab, slab.main),
    ],
  });
  const placed = placeAmongGroups(actions, grouped);
  const supports = chooseSupports(placed);

  const members = new Map<Panel, SlabMember>();
  const growth = new Map<string, Growth>();
  for (const each of placed) {
    const slab = reinforce(each, supports);
    const verdict = verdictOf(checksOf((sheet) => checkSlab(sheet, slab)));
    for (const panel of each.panels) members.set(panel, { panel, slab, verdict });
    const sizeKeys = each.panels.flatMap(({ sizeKey }) => sizeKey ?? []);
    if (sizeKeys.length > 0 && (verdict.failures.some(({ remedy }) => remedy === THICKEN) || isTooThin(slab))) {
      for (const sizeKey of sizeKeys) growth.set(sizeKey, { sizeKey, by: "depth" });
    }
  }

  const groups = [...groupBy(placed, ({ group }) => group)].map(([name, ofGroup]): SlabGroup => {
    const own = new Set(ofGroup.flatMap((each) => each.panels));
    const inOrder = panels.filter((panel) => own.has(panel)).map((panel) => lookUp(members, panel));
    return {
      name,
      members: inOrder,
      governing: greatestBy(inOrder, ({ verdict }) => verdict.utilisation + verdict.failures.length),
      bars: itemAt(ofGroup, 0).bars,
      supports: supportsOf(name, supports),
    };
  });
  return { groups, outcomes: outcomesOf(groups), growth: [...growth.values()] };
}

function alikeOf(actions: SlabActions, panels: readonly Panel[]): Alike[] {
  const described = panels.map((panel) => ({ panel, slab: describeSlab(actions, panel) }));
  // Like spans share one list of cases, which is long: so each list is written out once, and then goes by a number.
  const lists = new Set(described.flatMap(({ slab }) => slab.strips.map(({ cases }) => cases)));
  const equalLists = [...groupBy(lists, (cases) => JSON.stringify(cases)).values()];
  const numbers = new Map(equalLists.flatMap((same, number) => same.map((cases) => [cases, number] as const)));
  const keyOf = ({ slab }: { slab: Slab }): string =>
    JSON.stringify({ ...slab, strips: slab.strips.map(({ cases, ends }) => [numbers.get(cases), ends]) });
  return [...groupBy(described, keyOf).values()].map((same) => ({
    slab: itemAt(same, 0).slab,
    panels: same.map(({ panel }) => panel),
  }));
}

/** A one-way slab's bars do not depend on its breadth. */
function shapeOf({ kind, main, size, thickness, sunk }: Slab): string {
  const spans = kind === "two-way" ? [size.x, size.y] : [size[main]];
  return [kind, main, thickness, sunk, ...spans.map(Math.round)].join(" ");
}

function placeAmongGroups(actions: SlabActions, grouped: readonly Alike[][]): Placed[] {
  const nameOf = (index: number): string => `SG${index + 1}`;
  const groupOf = new Map(
    grouped.flatMap((group, index) =>
      group.flatMap(({ panels }) => panels.map(({ id }) => [id, nameOf(index)] as const)),
    ),
  );
  const besideOf = ({ id }: Panel): BothEnds<string | undefined>[] =>
    lookUp(actions.panels, id).strips.map(({ ends: [start, end] }) => [
      start.neighbour && lookUp(groupOf, start.neighbour),
      end.neighbour && lookUp(groupOf, end.neighbour),
    ]);
  return grouped.flatMap((group, index) => {
    const bars = choosePanelBars(group.map(({ slab }) => slab));
    return group.flatMap(({ slab, panels }) =>
      [...groupBy(panels, (panel) => String(besideOf(panel))).values()].map((same) => ({
        group: nameOf(index),
        slab,
        bars,
        panels: same,
        beside: besideOf(itemAt(same, 0)),
      })),
    );
  });
}

function reinforce(
  { group, slab, bars, beside }: GroupedSlab,
  supports: ReadonlyMap<string, SlabSupport>,
): ReinforcedSlab {
  const strips = slab.strips.map((strip, index) => {
    const topAt = (side: StripSide): SlabTopBars | undefined => {
      if (strip.ends[side].kind === "free") return undefined;
      const other = itemAt(beside, index)[side];
      const { bars, reaches } = lookUp(supports, supportKey(strip.axis, group, other));
      return placeTop(
        { strip, side },
        bars,
        lookUp(reaches, group),
        other === undefined ? undefined : lookUp(reaches, other),
      );
    };
    return { ...strip, bottom: placeBottom(strip, bars.bottom[strip.axis]), top: [topAt(0), topAt(1)] as const };
  });
  return {
    ...slab,
    strips,
    distribution: bars.distribution,
    cornerBars: slab.corners.map((edges) => bars.corners[edges]),
  };
}

function supportsOf(group: string, supports: ReadonlyMap<string, SlabSupport>): SlabGroup["supports"] {
  return [...supports]
    .filter(([, { reaches }]) => reaches.has(group))
    .map(([key, support]) => {
      const isOuter = key === supportKey(support.axis, group, undefined);
      const other = [...support.reaches.keys()].find((name) => name !== group) ?? group;
      return { ...support, beside: isOuter ? undefined : other };
    });
}

function outcomesOf(groups: readonly SlabGroup[]): Map<string, Outcome> {
  return new Map(
    groups.flatMap(({ name, members }) =>
      members.map(({ panel: { id, mark, level }, verdict }) => [
        id,
        { kind: "slabs", id, mark, level, group: name, verdict },
      ]),
    ),
  );
}
