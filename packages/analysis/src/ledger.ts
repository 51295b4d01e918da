import { itemAt, lookUp, sum } from "@sariya/calc";
import { type DeadAndLive, type Loads, totalLoad } from "@sariya/takedown";
import type { LedgerLine, LiftActions } from "./actions.js";
import type { RunAnalysis } from "./frame/run.js";

const both = (value: (kind: keyof DeadAndLive) => number): DeadAndLive => ({
  dead: value("dead"),
  live: value("live"),
});

/** In N. */
const ROUND_OFF = 1;

/** Top down. Throws if it does not balance, since no design may stand on load that has gone astray. */
export function ledgerOf(
  loads: Loads,
  analyses: readonly RunAnalysis[][],
  lifts: ReadonlyMap<string, LiftActions>,
): LedgerLine[] {
  const { floors, columns } = loads.structure;
  const appliedOn = (levels: typeof floors): DeadAndLive => {
    const items = loads.applied.filter((item) => levels.some(({ level }) => level.name === item.level));
    return both((kind) => sum(items, (item) => item[kind]));
  };

  const lines = floors.map((floor, index): LedgerLine => {
    const onSpans = floor.runs.flatMap(({ spans }) => spans.flatMap(({ id }) => lookUp(loads.spans, id)));
    const atColumns = itemAt(analyses, index).flatMap(({ working, reactions }) =>
      reactions.filter((_, joint) => itemAt(working.run.supports, joint).kind === "column"),
    );
    const under = columns.flatMap((column) => column.lifts[index] ?? []);
    return {
      level: floor.level.name,
      applied: appliedOn([floor]),
      onBeams: both((kind) => sum(onSpans, (load) => (load.kind === kind ? totalLoad(load) : 0))),
      beamReactions: both((kind) => sum(atColumns, (reaction) => reaction[kind])),
      appliedAbove: appliedOn(floors.slice(index)),
      inColumns: both((kind) => sum(under, ({ id }) => lookUp(lifts, id)[kind])),
    };
  });

  const agree = (a: DeadAndLive, b: DeadAndLive): boolean =>
    Math.abs(a.dead - b.dead) < ROUND_OFF && Math.abs(a.live - b.live) < ROUND_OFF;
  const astray = lines.findLast(
    (line) => !agree(line.onBeams, line.beamReactions) || !agree(line.appliedAbove, line.inColumns),
  );
  if (astray) throw new Error(`The ledger of loads does not balance at ${astray.level}`);
  return lines.reverse();
}
