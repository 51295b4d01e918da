import type { Plan, PointLoadEntry } from "@sariya/input";
import { distanceAlong, passesThrough, pointAlong, pointKey, pointText, snapped } from "./geometry.js";
import type { ColumnLayout, Complain, FloorLayout, RunLayout } from "./layout.js";

/** The plan's point loads and those of its beams, each at its point in plan. */
export function pointLoadsOf(plan: Plan): PointLoadEntry[] {
  const onBeams = plan.beams.flatMap(({ along, loads }) =>
    loads.flatMap(({ at, ...load }) =>
      at === undefined || typeof along === "string" ? [] : { ...load, at: pointAlong(along, at) },
    ),
  );
  return [...plan.loads, ...onBeams].map((load) => ({ ...load, at: snapped(load.at) }));
}

/** A load goes to the column under it, or else to the one span that passes through its point: never to two members. */
export function placePointLoads(
  loads: readonly PointLoadEntry[],
  runs: readonly RunLayout[],
  columns: readonly ColumnLayout[],
  complain: Complain,
): Pick<FloorLayout, "runs" | "columnLoads"> {
  const spans = runs.flatMap((run) => run.spans);
  const columnLoads = loads.flatMap(({ at, dead, live, place }) => {
    const column = columns.find((each) => pointKey(each.at) === pointKey(at));
    if (!column && !spans.some((span) => passesThrough(span, at))) {
      complain(
        place,
        `There is no column or beam under this load at ${pointText(at)}.`,
        "Put it on a centre line, or add a beam under it. This version does not design a slab for a point load.",
      );
    }
    return column ? [{ column: column.mark, dead, live }] : [];
  });
  return {
    columnLoads,
    runs: runs.map((run) => ({
      ...run,
      spans: run.spans.map((span) => ({
        ...span,
        pointLoads: loads
          .filter(({ at }) => passesThrough(span, at))
          .map(({ at, dead, live }) => ({ x: distanceAlong(span, at), dead, live })),
      })),
    })),
  };
}
