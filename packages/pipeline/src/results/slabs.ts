import { greatestBy, groupBy, itemAt, lookUp } from "@sariya/calc";
import { type Design, type PlacedSlabBars, SLAB_EDGES, slabBarsOf } from "@sariya/design";
import { figure, type MemberResult, memberResult, position } from "./member.js";

/** One layer of bars, in mm. */
export interface SlabBarsResult {
  face: "top" | "bottom";
  /** The axis that the bars lie along. */
  direction: "x" | "y";
  dia: number;
  spacing: number;
  fy: number;
  d: number;
  /** The greatest design moment on them, in kN·m for each metre of width; 0 for nominal and distribution bars. */
  moment: number;
  /** For top bars: the edge that they cross. An edge with several neighbours may have several entries. */
  edge?: "south" | "east" | "north" | "west";
  /** For top bars: how far every bar, and how far alternate bars, run into the panel from the beam's centre, in m. */
  reach?: [number, number];
}

/** One panel of one level. */
export interface SlabResult extends MemberResult {
  level: string;
  /** On the beams' centre lines, anticlockwise, in m. */
  outline: [number, number][];
  /** From each corner of the outline to the next. A cantilever's root is `continuous`. */
  edges: ("continuous" | "discontinuous" | "free")[];
  /** The way that it spans. */
  spans: "x" | "y" | "both";
  /** In mm. */
  thickness: number;
  kind: "one-way" | "two-way" | "cantilever";
  /** Unfactored, in kN/m². `dead` is the slab and its finish. */
  dead: number;
  live: number;
  bars: SlabBarsResult[];
}

function layerResult(layer: PlacedSlabBars): SlabBarsResult {
  const { face, strip, bars, d, moment } = layer;
  const { dia, spacing, fy } = bars;
  const common = { face, direction: strip.axis, dia, spacing, fy, d, moment: figure(moment.value, "kN m") };
  if (layer.face === "bottom") return common;
  const edge = itemAt(SLAB_EDGES, strip.ends[layer.side].edge);
  return { ...common, edge, reach: [figure(layer.bars.reach, "m"), figure(layer.bars.alternateReach, "m")] };
}

/** Strips with the same bars give one entry, with their greatest moment. */
function distinctLayers(layers: readonly PlacedSlabBars[]): SlabBarsResult[] {
  const alike = groupBy(layers.map(layerResult), (layer) => JSON.stringify({ ...layer, moment: 0 }));
  return [...alike.values()].map((same) => greatestBy(same, ({ moment }) => moment));
}

export function slabResults({ actions: { loads }, slabs }: Pick<Design, "actions" | "slabs">): SlabResult[] {
  const reinforced = new Map(slabs.groups.flatMap(({ members }) => members.map(({ panel, slab }) => [panel.id, slab])));
  return loads.structure.floors.flatMap(({ panels }) =>
    panels.map(({ id, level, outline, edges, spanning, thickness, kind }): SlabResult => {
      const slab = lookUp(reinforced, id);
      const { dead, live } = lookUp(loads.panels, id);
      return {
        ...memberResult(lookUp(slabs.outcomes, id), slab.materials),
        level,
        outline: outline.map(position),
        edges: edges.map(({ support, continuous }) => {
          if (support === "free") return "free";
          return continuous || kind === "cantilever" ? "continuous" : "discontinuous";
        }),
        spans: spanning,
        thickness: figure(thickness),
        kind,
        dead: figure(dead, "kN/m2"),
        live: figure(live, "kN/m2"),
        bars: distinctLayers(slabBarsOf(slab)),
      };
    }),
  );
}
