import { type Actions, shearInStrip } from "@sariya/analysis";
import { ascending, groupBy, itemAt, lookUp, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Panel, Span } from "@sariya/planning";
import { dividedLoad, totalLoad } from "@sariya/takedown";
import { ENDS, inward } from "./run.js";

/** Line loads are no longer "generally uniform" (cl. 22.6.2) where they exceed their mean by this ratio. */
const CONCENTRATION = 1.5;

/** `x` of each point load, and of line load that is heaped within a depth of a support's face. */
export function concentratedLoadsOn({ loads, spans }: Actions, span: Span): number[] {
  const { id, length, clear, D } = span;
  const points = [...new Set(lookUp(spans, id).elastic.map(({ forces }) => forces.loads))].flatMap((loading) =>
    loading.filter((load) => "force" in load).map(({ x }) => x),
  );
  const isEven = [...span.lineLoads, ...span.walls, ...span.slabs].every(({ from, to }) => to - from >= length);
  const lines = isEven ? [] : lookUp(loads.spans, id).filter((load) => "profile" in load);
  const heaps = ENDS.map((end) => clear[end] + (inward(end) * D) / 2).filter((x) => {
    const near = lines.flatMap((load) => dividedLoad(load, [{ from: x - D / 2, to: x + D / 2 }]));
    return sum(near, ([, load]) => totalLoad(load)) / D > (CONCENTRATION * sum(lines, totalLoad)) / length;
  });
  return ascending([...points, ...heaps]);
}

/** The greatest factored reaction, for each mm, of the sunk slabs on both sides of a span. */
export function hungLoadOn(actions: Actions, { id, slabs }: Span): number {
  const reactions = slabs
    .map(({ panel }) => lookUp(actions.loads.structure.panels, panel))
    .filter(({ sunk }) => sunk > 0)
    .flatMap((panel) => reactionsOf(actions, panel, id));
  return sum([...groupBy(reactions, ({ edge }) => edge).values()], (side) => Math.max(...side.map(({ w }) => w)));
}

/** Each case's shear at each end of the panel's strips that lies on the span. */
function reactionsOf({ panels }: Actions, panel: Panel, id: string): { edge: number; w: number }[] {
  return lookUp(panels, panel.id).strips.flatMap(({ ends, cases, length }) =>
    ENDS.filter((end) => itemAt(panel.edges, ends[end].edge).parts.some(({ span }) => span === id)).flatMap((end) =>
      cases.map((each) => ({ edge: ends[end].edge, w: shearInStrip(each, length, end * length) / is456.STRIP_WIDTH })),
    ),
  );
}
