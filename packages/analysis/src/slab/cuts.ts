import { ascending, itemAt, lookUp, neighbours } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import { across, type Edge, type EdgePart, type Extent, type Panel, type Structure } from "@sariya/planning";
import type { BothEnds, StripEnd } from "./strip.js";

/** The edges at the start and the end of a strip along each axis. */
export const EDGES_ACROSS: Record<Axis, BothEnds<number>> = { x: [3, 1], y: [0, 2] };

export const oppositeEdge = (edge: number): number => (edge + 2) % 4;

/** Narrower bands are round-off. */
const LEAST_BAND = 1;

/** A part of an edge that runs along `axis`, in the plan's coordinates. */
function inPlan({ from, to }: Edge, part: EdgePart, axis: Axis): Extent {
  const sense = Math.sign(to[axis] - from[axis]);
  const [a, b] = [from[axis] + sense * part.from, from[axis] + sense * part.to];
  return { from: Math.min(a, b), to: Math.max(a, b) };
}

/** Bands along `axis`, so narrow that no edge changes its beam or its neighbour within one. */
export function bandsOf(panels: readonly Panel[], axis: Axis): Extent[] {
  const sideways = across(axis);
  const cuts = new Set<number>();
  for (const panel of panels) {
    for (const index of EDGES_ACROSS[axis]) {
      const edge = itemAt(panel.edges, index);
      cuts.add(edge.from[sideways]).add(edge.to[sideways]);
      for (const part of edge.parts) for (const at of Object.values(inPlan(edge, part, sideways))) cuts.add(at);
    }
  }
  return neighbours(ascending(cuts))
    .map(([from, to]) => ({ from, to }))
    .filter(({ from, to }) => to - from >= LEAST_BAND);
}

export function liesOn(panel: Panel, axis: Axis, at: number): boolean {
  const sideways = across(axis);
  const from = itemAt(panel.outline, 0)[sideways];
  return at > from && at < from + panel.size[sideways];
}

/** What a cut along `axis`, at `at` across it, meets at the two sides of a panel. */
export function endsOf({ panels }: Structure, panel: Panel, axis: Axis, at: number): BothEnds<StripEnd> {
  const endAt = (index: number): StripEnd => {
    const edge = itemAt(panel.edges, index);
    if (edge.support === "free") return { edge: index, kind: "free" };
    const part = edge.parts.find((each) => {
      const { from, to } = inPlan(edge, each, across(axis));
      return at >= from && at <= to;
    });
    const beyond = part?.neighbour === undefined ? undefined : lookUp(panels, part.neighbour);
    const farSide = beyond && itemAt(beyond.edges, oppositeEdge(index)).support;
    const spansOn = beyond !== undefined && farSide === "bearing" && beyond.kind !== "cantilever";
    const continuous = panel.kind === "two-way" ? edge.continuous : panel.kind === "cantilever" || spansOn;
    const kind = edge.support === "idle" ? "idle" : continuous ? "continuous" : "discontinuous";
    return { edge: index, kind, span: part?.span, neighbour: farSide === "free" ? undefined : beyond?.id };
  };
  return [endAt(EDGES_ACROSS[axis][0]), endAt(EDGES_ACROSS[axis][1])];
}
