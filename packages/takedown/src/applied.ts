import { itemAt, lookUp, sum } from "@sariya/calc";
import { areaOf, type Extent, type Floor, lengthOf, type Panel } from "@sariya/planning";
import { ribWeights } from "./beams.js";
import type { AppliedLoad, Loads, PanelLoads } from "./loads.js";
import { type StandingWall, wallLoad } from "./walls.js";

const lengthIn = ({ from, to }: Extent): number => to - from;

/** A level's load from its areas and lengths alone, so that the ledger can catch any that is lost on the way down. */
export function appliedOn(
  { level, runs, panels, columnLoads }: Floor,
  walls: readonly StandingWall[],
  loads: Pick<Loads, "structure" | "panels" | "lifts">,
): AppliedLoad[] {
  const spans = runs.flatMap((run) => run.spans);
  const lifts = loads.structure.columns.flatMap((column) => column.lifts).filter((lift) => lift.level === level.name);
  const overSlabs = (pressure: "selfWeight" | "finish" | "live"): number =>
    sum(panels, ({ id, outline }) => lookUp(loads.panels, id)[pressure] * areaOf(outline));
  const given = (kind: "dead" | "live"): number =>
    sum(columnLoads, (load) => load[kind]) +
    sum(spans, ({ pointLoads }) => sum(pointLoads, (load) => load[kind])) +
    sum(spans, ({ lineLoads }) => sum(lineLoads, (load) => load[kind] * lengthIn(load)));
  const item = (name: AppliedLoad["item"], dead: number, live = 0): AppliedLoad => ({
    level: level.name,
    item: name,
    dead,
    live,
  });

  return [
    item("Slabs", overSlabs("selfWeight"), overSlabs("live")),
    item("Finishes", overSlabs("finish")),
    item(
      "Walls",
      sum(walls, (each) => wallLoad(each.wall, each.height) * lengthIn(each)) +
        sum(panels, (panel) => edgeWallWeight(panel, lookUp(loads.panels, panel.id))),
    ),
    item(
      "Beams",
      sum(spans, (span) => sum(ribWeights(span, loads.structure), (rib) => rib.value * lengthIn(rib))),
    ),
    item(
      "Columns",
      sum(lifts, ({ id }) => lookUp(loads.lifts, id).selfWeight),
    ),
    item("Given loads", given("dead"), given("live")),
  ];
}

const edgeWallWeight = ({ edges }: Panel, { edgeWall }: PanelLoads): number =>
  edgeWall ? edgeWall.load * sum(edgeWall.edges, (index) => lengthOf(itemAt(edges, index))) : 0;
