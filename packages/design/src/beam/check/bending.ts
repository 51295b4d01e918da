import type { Station } from "@sariya/analysis";
import { formatNumber, greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { countedBars } from "../../notation.js";
import { type Bending, barsAt, beamBendingAt, developedShare, type PlacedSpan } from "../placed.js";
import { type BeamSense, effectiveFlangeWidth, OPPOSITE, reductionAt, TENSION_FACE } from "../run.js";
import { beamResistance, beamSteelRequired, bentSection } from "../section.js";
import type { CriticalSection } from "./index.js";
import { placeOf, REMEDY, usage } from "./requirement.js";

const TITLES = { hogging: "Hogging moment", sagging: "Sagging moment" } as const;

/** Every section is checked; the sheet shows the one whose resistance is most used. */
export function checkBending(
  sheet: Sheet,
  beam: PlacedSpan,
  sections: readonly Station[],
  sense: BeamSense,
): CriticalSection | undefined {
  const bent = sections.filter((section) => section[sense] !== 0);
  if (bent.length === 0) return undefined;
  const worst = greatestBy(bent, (at) => usage(at[sense], beamBendingAt(beam, at.x, sense).moment));
  const bending = beamBendingAt(beam, worst.x, sense);
  sheet.heading(`${TITLES[sense]} at ${placeOf(worst.x)}`);
  if (sheet.records) showResistance(sheet, beam, bending);
  const check = sheet.check({
    title: TITLES[sense],
    clause: "IS 456 38.1, 26.2.3",
    kind: "strength",
    demand: worst[sense],
    capacity: bending.moment,
    unit: "N mm",
    symbols: ["M_u", "M_R"],
    where: placeOf(worst.x, worst.under[sense]),
    remedy: REMEDY.deepen,
  });
  checkHinges(sheet, beam, bent, sense);
  return { x: worst.x, check };
}

function showResistance(sheet: Sheet, beam: PlacedSpan, bending: Bending): void {
  const { run, span } = beam;
  const { x, sense, tension, compression } = bending;
  const describe = (stress: "tension" | "compression"): string => {
    const face = stress === "tension" ? TENSION_FACE[sense] : OPPOSITE[TENSION_FACE[sense]];
    const sets = barsAt(beam.bars, face, x).flatMap((set) => {
      const share = developedShare(set, x, stress);
      const depth = formatNumber(sense === "sagging" ? set.depth : span.D - set.depth);
      const developed = share < 1 ? `, ${formatNumber(100 * share, 3)} % developed` : "";
      return share > 0 ? [`${countedBars([set], run.materials.fy)} at ${depth}${developed}`] : [];
    });
    return sets.join("; ") || "none";
  };
  const figures = (area: string, depth: string, steel: Bending["tension"]): string =>
    `{${area}} = ${formatNumber(steel.area)} mm², {${depth}} = ${formatNumber(steel.depth)} mm.`;
  const inCompression = ` In compression: ${describe("compression")}: ${figures("A_sc", "d_c", compression)}`;
  sheet.note(
    `In tension: ${describe("tension")}: ${figures("A_st", "d", tension)}${bending.usesCompressionBars ? inCompression : ""}`,
  );
  const section = bentSection(run.materials, span, sense, x);
  if (section.flange && span.flange) effectiveFlangeWidth(sheet, span.b, span.flange);
  if (section.k < is456.limitingDepthRatio(section.fy)) {
    sheet.step(is456.redistributedDepthRatio, { delta_M: reductionAt(span, sense, x) });
  }
  if (sense === "hogging") {
    const { hogging } = span.forcesAt(x);
    const value = beamSteelRequired(section, hogging, tension.depth, compression.depth).tension;
    const title = "Tension steel that the moment needs";
    if (Number.isFinite(value))
      sheet.given({ title, symbol: "A_st_req", value, unit: "mm2", source: "IS 456 Annex G" });
  }
  beamResistance(sheet, section, tension, compression);
}

/** A section that has shed moment must be able to turn, so here the real neutral axis is held to its limit. */
function checkHinges(sheet: Sheet, beam: PlacedSpan, bent: readonly Station[], sense: BeamSense): void {
  const middle = beam.span.length / 2;
  const zones = sense === "sagging" ? [bent] : [bent.filter(({ x }) => x < middle), bent.filter(({ x }) => x > middle)];
  const hinges = zones
    .filter((zone) => zone.length > 0)
    .map((zone) => greatestBy(zone, (at) => at[sense]).x)
    .filter((x) => reductionAt(beam.span, sense, x) > 0)
    .map((x) => {
      const { xu, tension } = beamBendingAt(beam, x, sense);
      const limit = is456.redistributedDepthRatio({ delta_M: reductionAt(beam.span, sense, x) });
      return { x, ratio: xu / tension.depth, limit };
    });
  if (hinges.length === 0) return;
  const { x, ratio, limit } = greatestBy(hinges, (hinge) => hinge.ratio / hinge.limit);
  sheet.check({
    title: `{x_u}/{d} after redistribution, ${sense}`,
    clause: "IS 456 37.1.1(d)",
    kind: "rule",
    demand: ratio,
    capacity: limit,
    unit: "",
    where: placeOf(x),
    remedy: REMEDY.deepen,
  });
}
