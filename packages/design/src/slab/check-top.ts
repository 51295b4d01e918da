import { clamp, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { checkDeflection } from "./check-deflection.js";
import { checkSpread } from "./check-rules.js";
import type { ShearPlace } from "./check-shear.js";
import { shearWithTensionIn, supportMoment } from "./forces.js";
import { checkBending, developmentOf, type Layer, slabBarArea, slabDepth, steelFor, tailValue } from "./section.js";
import { edgeName, facesOf, farEnd, type Slab, type SlabStrip, type SlabTopBars, type StripSide } from "./slab.js";

export interface SupportPlace {
  strip: SlabStrip;
  side: StripSide;
  /** The bottom steel of which the nominal top steel here is a share. */
  midSpanSteel: number;
}

export type TopLayer = SupportPlace & Layer<SlabTopBars>;

/** How far into the panel a top bar can run: to the centre of the next beam, or to the cover of a free edge. */
export const longestReach = (strip: SlabStrip, side: StripSide): number =>
  strip.length + Math.min(0, farEnd(strip, side).inBeam);

export function edgeRule({
  strip,
  side,
}: SupportPlace): (typeof is456.SLAB_EDGE_STEEL)[keyof typeof is456.SLAB_EDGE_STEEL] {
  const { kind } = strip.ends[side];
  return is456.SLAB_EDGE_STEEL[kind === "free" ? "discontinuous" : kind];
}

/** From the beam's centre line. Over a beam that the slab spans along, it goes by the slab's own span. */
export function leastReach(slab: Slab, place: SupportPlace): number {
  const { strip, side } = place;
  const { kind, face } = strip.ends[side];
  const span = kind === "idle" ? slab.size[slab.main] : strip.length;
  const longest = longestReach(strip, side);
  return farEnd(strip, side).kind === "free" ? longest : Math.min(face + edgeRule(place).reach * span, longest);
}

const shorterReach = ({ reach, alternateReach }: SlabTopBars): number => Math.min(reach, alternateReach);

/** The lesser anchorage of the bars on the two sides of the beam's face. */
function anchorageAtFace({ strip, side, bars }: TopLayer): number {
  const { face } = strip.ends[side];
  return Math.min(shorterReach(bars) - face, face + bars.behind + tailValue(bars, bars.tail));
}

function developedSteel(sheet: Sheet, slab: Slab, layer: TopLayer, area: number): number {
  const L_d = developmentOf(slab, layer.bars, sheet);
  const value = clamp(anchorageAtFace(layer), 0, Infinity);
  const L_a = sheet.given({
    title: "Least anchorage from the face",
    symbol: "L_a",
    value,
    unit: "mm",
    source: "The bars",
  });
  return L_a >= L_d ? area : sheet.step(is456.developedSlabSteel, { A_st: area, L_a, L_d });
}

/** The moment at the beam's centre, at this slab's own depth: so a shared support is checked at the thinner slab's. */
export function checkSupport(sheet: Sheet, slab: Slab, layer: TopLayer): void {
  const { strip, side, bars } = layer;
  const { value, under } = supportMoment(strip, side);
  if (!under) return;
  const where = edgeName(strip, side);
  const moment = sheet.given({
    title: `Hogging at the ${where}`,
    symbol: "M_u",
    value,
    unit: "N mm",
    source: under.name,
  });
  const [fy, d, area] = [bars.fy, slabDepth(slab, layer, sheet), slabBarArea(bars, sheet)];
  const isRoot = slab.kind === "cantilever" && strip.axis === slab.main;
  if (!isRoot) steelFor(slab, fy, moment, d, sheet);
  const developed = developedSteel(sheet, slab, layer, area);
  checkBending(sheet, slab, { title: "Hogging moment", where, moment, fy, d, area, developed });
  if (isRoot) checkDeflection(sheet, slab, strip, { moment, fy, area, d });
}

export function topShear({ strip, side, bars, outer }: TopLayer): ShearPlace {
  return { strip, bars, outer, face: "top", shear: shearWithTensionIn(strip, "top", facesOf(strip)[side]) };
}

/** What an edge takes whatever its moment. */
export function checkTopRules(sheet: Sheet, slab: Slab, layer: TopLayer): void {
  const { strip, side, bars, midSpanSteel } = layer;
  const where = edgeName(strip, side);
  const { share, clause } = edgeRule(layer);
  const isMain = supportMoment(strip, side).under !== undefined;
  checkSpread(sheet, slab, layer, isMain ? "main" : "nominal", `top, ${where}`);
  if (share > 0) {
    sheet.check({
      title: `Anchored top steel, ${100 * share} % of mid-span`,
      clause,
      kind: "rule",
      demand: share * midSpanSteel,
      capacity: slabBarArea(bars) * clamp(anchorageAtFace(layer) / developmentOf(slab, bars), 0, 1),
      unit: "mm2",
      where,
      remedy: "Widen or deepen the beam, so that the top bars can be anchored in it.",
    });
  }
  sheet.check({
    title: "Least reach of top bars",
    clause,
    kind: "rule",
    demand: leastReach(slab, layer),
    capacity: shorterReach(bars),
    unit: "mm",
    where,
    remedy: "Run the top bars further into the panel.",
  });
}
