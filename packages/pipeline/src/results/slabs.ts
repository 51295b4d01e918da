import { greatestBy, groupBy, itemAt, lookUp, remembered } from "@sariya/calc";
import {
  type Design,
  type PlacedSlabBars,
  type ReinforcedSlab,
  SLAB_CORNERS,
  SLAB_EDGES,
  slabBarsOf,
  slabShearOn,
} from "@sariya/design";
import { figure, type MemberResult, memberResult, position } from "./member.js";

type Edge = "south" | "east" | "north" | "west";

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
  /** The greatest design shear that acts with them in tension, in kN for each metre of width. */
  shear: number;
  /** Where they leave the panel: both ends of bottom bars, and the end of top bars that is beyond their `edge`. */
  ends: SlabBarEndResult[];
  /** For top bars: the edge that they cross. An edge with several neighbours may have several entries. */
  edge?: Edge;
  /** For top bars: how far every bar, and how far alternate bars, run into the panel from the beam's centre, in m. */
  reach?: [number, number];
}

export interface SlabBarEndResult {
  edge: Edge;
  /** How far every bar runs past that edge of the outline, in m. It is negative at a free edge. */
  beyond: number;
  /** The leg of a standard right-angled bend there, overall, in mm; 0 for none. */
  leg: number;
}

/** Torsion steel: four added layers, both ways at the top and at the bottom. */
export interface SlabCornerResult {
  corner: "SW" | "SE" | "NE" | "NW";
  dia: number;
  spacing: number;
  fy: number;
  /** From the faces of the beams, in m. */
  reach: number;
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
  /** Of its top below the level, in mm. */
  sunk: number;
  /** In mm, to the outer layer at each face. */
  cover: number;
  /** As in IS 456 Table 3. */
  exposure: "mild" | "moderate" | "severe" | "very-severe" | "extreme";
  kind: "one-way" | "two-way" | "cantilever";
  /** Unfactored, in kN/m². `dead` is the slab and its finish. */
  dead: number;
  live: number;
  bars: SlabBarsResult[];
  /** The bars tied across the top bars, in mm. */
  distribution: { dia: number; spacing: number; fy: number };
  corners: SlabCornerResult[];
}

function layerResult(layer: PlacedSlabBars): SlabBarsResult {
  const { face, strip, bars, d } = layer;
  const { dia, spacing, fy } = bars;
  const [moment, shear] = [figure(layer.moment.value, "kN m"), figure(slabShearOn(layer), "kN")];
  const common = { face, direction: strip.axis, dia, spacing, fy, d, moment, shear };
  const endAt = (side: 0 | 1, beyond: number): SlabBarEndResult => {
    const { edge, kind } = strip.ends[side];
    return { edge: itemAt(SLAB_EDGES, edge), beyond: figure(beyond, "m"), leg: kind === "free" ? 0 : bars.tail };
  };
  if (layer.face === "bottom") {
    return { ...common, ends: [endAt(0, -layer.bars.from), endAt(1, layer.bars.to - strip.length)] };
  }
  const { reach, alternateReach, behind } = layer.bars;
  const end = endAt(layer.side, behind);
  return { ...common, ends: [end], edge: end.edge, reach: [figure(reach, "m"), figure(alternateReach, "m")] };
}

/** Strips with the same bars give one entry, with their greatest moment and shear. */
function distinctLayers(slab: ReinforcedSlab): SlabBarsResult[] {
  const alike = groupBy(slabBarsOf(slab).map(layerResult), (layer) =>
    JSON.stringify({ ...layer, moment: 0, shear: 0 }),
  );
  return [...alike.values()].map((same) => ({
    ...greatestBy(same, ({ moment }) => moment),
    shear: Math.max(...same.map(({ shear }) => shear)),
  }));
}

function cornerResults({ cornerBars }: ReinforcedSlab): SlabCornerResult[] {
  return cornerBars.flatMap((bars, place) => {
    if (!bars) return [];
    const { dia, spacing, fy, reach } = bars;
    return { corner: itemAt(SLAB_CORNERS, place), dia, spacing, fy, reach: figure(reach, "m") };
  });
}

export function slabResults({ actions: { loads }, slabs }: Pick<Design, "actions" | "slabs">): SlabResult[] {
  const reinforced = new Map(slabs.groups.flatMap(({ members }) => members.map(({ panel, slab }) => [panel.id, slab])));
  // Like panels share one slab.
  const layersOf = remembered(distinctLayers);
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
        sunk: figure(slab.sunk),
        cover: figure(slab.materials.cover),
        exposure: slab.materials.exposure,
        kind,
        dead: figure(dead, "kN/m2"),
        live: figure(live, "kN/m2"),
        bars: layersOf(slab),
        distribution: { ...slab.distribution },
        corners: cornerResults(slab),
      };
    }),
  );
}
