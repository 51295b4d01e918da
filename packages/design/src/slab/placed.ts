import { bottomShear } from "./check-bottom.js";
import { topShear } from "./check-top.js";
import { type Greatest, peakSagging, supportMoment } from "./forces.js";
import { outerBar, resistanceOf, slabBarArea, slabDepth } from "./section.js";
import {
  type ReinforcedSlab,
  type ReinforcedStrip,
  SIDES,
  type SlabBottomBars,
  type SlabTopBars,
  type StripSide,
} from "./slab.js";

/** One layer of bars in one strip, with the moment that it is there for. */
export type PlacedSlabBars = {
  strip: ReinforcedStrip;
  d: number;
  area: number;
  moment: Greatest;
  /** With the bars fully anchored. */
  resistance: number;
} & ({ face: "bottom"; bars: SlabBottomBars } | { face: "top"; bars: SlabTopBars; side: StripSide });

/** The greatest shear that acts with these bars in tension. */
export function slabShearOn(layer: PlacedSlabBars): number {
  const common = { strip: layer.strip, outer: 0 };
  if (layer.face === "bottom") return bottomShear({ ...common, bars: layer.bars }).shear.value;
  return topShear({ ...common, bars: layer.bars, side: layer.side, midSpanSteel: 0 }).shear.value;
}

export function slabBarsOf(slab: ReinforcedSlab): PlacedSlabBars[] {
  return slab.strips.flatMap((strip) => {
    const sectionOf = (
      face: "top" | "bottom",
      bars: SlabBottomBars | SlabTopBars,
    ): Pick<PlacedSlabBars, "strip" | "d" | "area" | "resistance"> => {
      const [d, area] = [slabDepth(slab, { bars, outer: outerBar(slab, face, strip.axis) }), slabBarArea(bars)];
      return { strip, d, area, resistance: resistanceOf(slab, bars.fy, area, d) };
    };
    const top = SIDES.flatMap((side): PlacedSlabBars[] => {
      const bars = strip.top[side];
      return bars ? [{ ...sectionOf("top", bars), face: "top", bars, side, moment: supportMoment(strip, side) }] : [];
    });
    return [
      { ...sectionOf("bottom", strip.bottom), face: "bottom", bars: strip.bottom, moment: peakSagging(strip) },
      ...top,
    ];
  });
}
