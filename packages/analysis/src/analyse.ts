import { itemAt, lookUp } from "@sariya/calc";
import type { Loads } from "@sariya/takedown";
import type { Actions } from "./actions.js";
import { actionsOnFooting, analyseColumn } from "./column/column.js";
import { jointsOf } from "./column/joints.js";
import { analyseFloor } from "./frame/floor.js";
import type { RunForces } from "./frame/run.js";
import { ledgerOf } from "./ledger.js";
import { analyseSlabs } from "./slab/index.js";

/** Gravity load by substitute frames: each floor's runs in the order in which they bear, then down the columns. */
export function analyse(loads: Loads): Actions {
  const { floors, columns } = loads.structure;
  const known = new Map<string, RunForces>();
  const analyses = floors.map((floor) => analyseFloor(floor, loads, known));
  const runs = analyses.flat();
  const joints = jointsOf(analyses);
  const lifts = new Map(
    columns.flatMap((column) =>
      analyseColumn(column, joints.get(column.mark) ?? [], loads).map((lift, index) => [
        itemAt(column.lifts, index).id,
        lift,
      ]),
    ),
  );
  return {
    loads,
    panels: analyseSlabs(loads),
    spans: new Map(
      runs.flatMap(({ working, spans }) => spans.map((span, index) => [itemAt(working.run.spans, index).id, span])),
    ),
    lifts,
    footings: new Map(
      columns.map((column) => [column.mark, actionsOnFooting(lookUp(lifts, itemAt(column.lifts, 0).id))]),
    ),
    ledger: ledgerOf(loads, analyses, lifts),
    frames: runs.map(({ working }) => working),
  };
}
