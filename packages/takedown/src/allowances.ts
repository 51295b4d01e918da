import { lookUp, sum } from "@sariya/calc";
import { is875 } from "@sariya/codes";
import { type Edge, lengthOf, type Panel, type Span, type Structure } from "@sariya/planning";
import type { PanelLoads, PlacedLoad, SpanLoad } from "./loads.js";
import { totalLoad, uniformLoad } from "./shapes.js";
import { depthBehind, onEdge } from "./slabs.js";

/** Shah and Karve 5.3.2: the width of a one-way slab that leans on a beam along its span, as a share of that span. */
const EDGE_STRIP = 1 / 6;

export const edgeStripWidth = (panel: Panel, edge: Edge): number =>
  Math.min(EDGE_STRIP * lengthOf(edge), depthBehind(panel, edge) / 2);

/** The slab's own supports carry all of it already, so this strip goes no further than the beam beside it. */
export function edgeStrips(panel: Panel, { dead, live }: PanelLoads, structure: Structure): PlacedLoad[] {
  return panel.edges
    .filter(({ support }) => support === "idle")
    .flatMap((edge) => {
      const width = edgeStripWidth(panel, edge);
      const origin = { source: `Edge strip of ${panel.mark}`, kind: "edge-strip", width } as const;
      return onEdge(edge, uniformLoad(0, lengthOf(edge), (dead + live) * width), origin, structure);
    });
}

/** IS 875-2 Table 2: what a roof beam lacks of its least imposed load. */
export function roofMinimum(span: Span, loads: readonly SpanLoad[], { panels }: Structure): SpanLoad[] {
  const uses = span.slabs.flatMap(({ panel }) => lookUp(panels, panel).use ?? []);
  const least = Math.max(0, ...uses.map((use) => is875.USES[use].least?.onBeam ?? 0));
  const lacking = least - sum(loads, (load) => (load.kind === "live" ? Math.max(0, totalLoad(load)) : 0));
  if (lacking <= 0) return [];
  return [{ source: "Least roof load", kind: "least-live", ...uniformLoad(0, span.length, lacking / span.length) }];
}
