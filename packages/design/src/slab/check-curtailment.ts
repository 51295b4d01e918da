import { clamp, greatestBy, type Sheet, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { shearStrengthOf } from "./check-shear.js";
import type { TopLayer } from "./check-top.js";
import { hoggingAt, placeOf, shearWithTensionIn } from "./forces.js";
import { developmentOf, resistanceOf, slabBarArea, slabDepth, tailValue } from "./section.js";
import { clearSpanOf, facesOf, farEnd, fromEnd, type Slab, type SlabStrip, type StripSide } from "./slab.js";

const LENGTHEN = "Run the top bars further into the panel, or thicken the slab.";

/** Half of the top bars over one beam. Lengths are from that beam's centre line. */
interface BarSet {
  side: StripSide;
  area: number;
  reach: number;
  behind: number;
  development: number;
  /** The bars count up to here: they must run on past the place where they are last needed. */
  useful: number;
}

/** Bars that get this far are not cut off in the panel. */
export const farFace = (strip: SlabStrip, side: StripSide): number => strip.length - farEnd(strip, side).face;

/** The greatest shear at which bars may stop in a tension zone, with `area` running on. */
export const cutOffShear = (slab: Slab, area: number, d: number): number =>
  is456.SLAB_CUT_OFF_SHEAR_SHARE * shearStrengthOf(slab, area, d) * is456.STRIP_WIDTH * d;

function setsOf(slab: Slab, layer: TopLayer): BarSet[] {
  const { strip, side, bars } = layer;
  const extension = is456.slabBarExtension(slabDepth(slab, layer), bars.dia, clearSpanOf(strip));
  const [area, development] = [slabBarArea(bars) / 2, developmentOf(slab, bars)];
  const behind = bars.behind + tailValue(bars, bars.tail);
  return [bars.reach, bars.alternateReach].map((reach) => {
    const useful = reach >= farFace(strip, side) ? reach : reach - extension;
    return { side, area, reach, behind, development, useful };
  });
}

/**
 * Hogging all along a strip, against the top bars from both its ends. The envelope is convex and the strength concave
 * between the places where a bar starts or ends its development, so those are the only places that can govern.
 */
export function checkCurtailment(sheet: Sheet, slab: Slab, strip: SlabStrip, layers: readonly TopLayer[]): void {
  if (strip.cases.length === 0 || layers.length === 0) return;
  const sets = layers.flatMap((layer) => setsOf(slab, layer));
  const d = Math.min(...layers.map((layer) => slabDepth(slab, layer)));
  const fy = Math.min(...layers.map(({ bars }) => bars.fy));
  const steelAt = (x: number): number =>
    sum(sets, ({ side, area, reach, behind, development, useful }) => {
      const along = fromEnd(strip, side, x);
      return along > useful ? 0 : area * clamp(Math.min(reach - along, behind + along) / development, 0, 1);
    });

  const [start, end] = facesOf(strip);
  const breaks = sets.flatMap(({ side, reach, behind, development, useful }) =>
    [reach - development, development - behind, useful + 1].map((along) => fromEnd(strip, side, along)),
  );
  const stations = [...new Set([start, end, ...breaks])]
    .filter((x) => x >= start && x <= end)
    .map((x) => ({ hogging: hoggingAt(strip, x), capacity: resistanceOf(slab, fy, steelAt(x), d) }))
    .filter(({ hogging }) => hogging.under);
  if (stations.length === 0) return;
  const worst = greatestBy(stations, ({ hogging, capacity }) => hogging.value / Math.max(capacity, 1));
  sheet.check({
    title: "Hogging along the top bars",
    clause: "IS 456 26.2.3.1, 26.2.3.4",
    kind: "strength",
    demand: worst.hogging.value,
    capacity: worst.capacity,
    unit: "N mm",
    where: placeOf(strip, worst.hogging),
    remedy: LENGTHEN,
  });

  for (const { side, reach } of sets) {
    if (reach >= farFace(strip, side)) continue;
    const shear = shearWithTensionIn(strip, "top", fromEnd(strip, side, reach));
    if (!shear.under) continue;
    sheet.check({
      title: "Shear where top bars stop in tension",
      clause: "IS 456 26.2.3.2(a)",
      kind: "rule",
      demand: shear.value,
      capacity: cutOffShear(slab, steelAt(shear.x), d),
      unit: "N",
      where: placeOf(strip, shear),
      remedy: LENGTHEN,
    });
  }
}
