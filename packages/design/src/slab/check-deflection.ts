import type { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { steelFor } from "./section.js";
import { clearSpanOf, type Slab, type SlabStrip, THICKEN } from "./slab.js";

/** The tension steel at mid-span, or at the root of a cantilever, with its moment. */
export interface Stiffness {
  moment: number;
  fy: number;
  area: number;
  d: number;
}

const LONGEST_CANTILEVER = 10_000;

export function checkDeflection(sheet: Sheet, slab: Slab, strip: SlabStrip, { moment, fy, area, d }: Stiffness): void {
  const isHeld = strip.ends.some(({ kind }) => kind === "continuous");
  const support = slab.kind === "cantilever" ? "cantilever" : isHeld ? "continuous" : "simple";
  const L = strip.length;
  const span =
    support === "cantilever" ? L : sheet.step(is456.slabEffectiveSpan, { L_clear: clearSpanOf(strip), d, L });
  const f_s = sheet.step(is456.serviceStress, { f_y: fy, A_st_req: steelFor(slab, fy, moment, d, sheet), A_st: area });
  const p_t = sheet.step(is456.beamSteelPercentage, { A_s: area, b: is456.STRIP_WIDTH, d });
  const k_t = sheet.step(is456.tensionSteelFactor, { f_s, p_t });
  // cl. 23.2.1(b) gives no ratio for a longer cantilever.
  const k_L = support === "cantilever" && span > LONGEST_CANTILEVER ? 0 : is456.longSpanFactor({ L: span });
  sheet.check({
    title: "Span over effective depth",
    clause: "IS 456 23.2.1, 24.1",
    kind: "strength",
    demand: span / d,
    capacity: sheet.step(is456.slabSpanRatio, { r_basic: is456.BASIC_SPAN_RATIO[support], k_t, k_L }),
    unit: "",
    where: `${Math.round(span)} / ${d}, ${support}`,
    remedy: THICKEN,
  });
}
