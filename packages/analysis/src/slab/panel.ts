import type { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis } from "@sariya/input";
import type { Floor, Panel } from "@sariya/planning";
import type { Loads } from "@sariya/takedown";
import { type CantileverForces, cantileverForces } from "./cantilever.js";
import { type Loading, loadingOf } from "./loading.js";
import { shortAxis, type TwoWayMoments, twoWayMoments } from "./two-way.js";

/** What can be said of a panel before its neighbours' loads are known. */
export interface LonePanel {
  panel: Panel;
  main: Axis;
  loading: Loading;
  twoWay?: TwoWayMoments;
  cantilever?: CantileverForces;
}

/** On a recording sheet, this is the working of the panel's loads and its own moments. */
export function analyseLonePanel(sheet: Sheet, loads: Loads, floor: Floor, panel: Panel): LonePanel {
  const main = panel.spanning === "both" ? shortAxis(panel) : panel.spanning;
  const loading = loadingOf(sheet, loads, panel, panel.size[main]);
  return {
    panel,
    main,
    loading,
    twoWay: panel.kind === "two-way" ? twoWayMoments(sheet, floor, panel, loading) : undefined,
    cantilever: panel.kind === "cantilever" ? cantileverForces(sheet, loads, panel, main, loading) : undefined,
  };
}

/** The greatest hogging that a panel's own load can bring to an edge, in bars along `axis`. */
export function edgeMoment({ panel, main, loading, twoWay, cantilever }: LonePanel, axis: Axis, edge: number): number {
  if (twoWay) return panel.edges[edge]?.continuous ? twoWay.moments[axis].support : 0;
  if (axis !== main) return 0;
  return cantilever?.root ?? is456.proppedMoment({ w_u: loading.loaded, L: panel.size[axis] });
}
