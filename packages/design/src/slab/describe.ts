import type { Actions, BothEnds, Strip, StripEnd } from "@sariya/analysis";
import { lookUp } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import type { Panel, Structure } from "@sariya/planning";
import type { Slab, SlabEnd } from "./slab.js";

export type SlabActions = Pick<Actions, "loads" | "panels">;

/** A load on a free edge spreads over at least this much of the slab. */
const LEAST_EDGE_WIDTH = 100;

function describeEnd(structure: Structure, panel: Panel, axis: Axis, end: StripEnd): SlabEnd {
  const { edge, kind, span, neighbour } = end;
  const { slabs, beams } = structure.building.materials;
  if (kind === "free" || span === undefined) {
    const face = Math.min(Math.max(panel.wall?.thickness ?? 0, LEAST_EDGE_WIDTH), panel.size[axis] / 3);
    return { edge, kind, face, inBeam: -slabs.cover, leg: 0 };
  }
  const { b, D } = lookUp(structure.spans, span);
  const cover = Math.max(slabs.cover, beams.cover);
  const other = neighbour === undefined ? undefined : lookUp(structure.panels, neighbour);
  const beyond = other && other.size[axis] - (other.kind === "cantilever" ? slabs.cover : 0);
  const leg = D - panel.sunk - slabs.cover - cover;
  return { edge, kind, face: b / 2, inBeam: b / 2 - cover, beyond, leg, beamDepth: D };
}

/** Its strips are those of the panel's actions, in their order. */
export function describeSlab({ loads: { structure }, panels }: SlabActions, panel: Panel): Slab {
  const { main, strips, corners, cantilever } = lookUp(panels, panel.id);
  const endsOf = ({ axis, ends }: Strip): BothEnds<SlabEnd> => [
    describeEnd(structure, panel, axis, ends[0]),
    describeEnd(structure, panel, axis, ends[1]),
  ];
  return {
    kind: panel.kind,
    main,
    size: panel.size,
    thickness: panel.thickness,
    sunk: panel.sunk,
    materials: structure.building.materials.slabs,
    strips: strips.map((strip) => ({
      axis: strip.axis,
      length: strip.length,
      cases: strip.cases,
      ends: endsOf(strip),
    })),
    corners,
    cantilever,
  };
}
