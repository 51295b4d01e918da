import type { Station } from "@sariya/analysis";
import { formatNumber, greatestBy, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { countedBars } from "../../notation.js";
import { type Bending, barsAt, beamBendingAt, developedShare, type PlacedSpan } from "../placed.js";
import { type BeamSense, effectiveFlangeWidth, OPPOSITE, reductionAt, TENSION_FACE } from "../run.js";
import { beamResistance, beamSteelRequired, bentSection } from "../section.js";
import type { CriticalSection } from "./index.js";
import { criticalAmong, placeOf, REMEDY } from "./requirement.js";

const TITLES = { hogging: "Hogging moment", sagging: "Sagging moment" } as const;

/** Every section is checked. The sheet sets out the greatest moment, and the section whose resistance is most used. */
export function checkBending(
  sheet: Sheet,
  beam: PlacedSpan,
  sections: readonly Station[],
  sense: BeamSense,
): CriticalSection[] {
  const bent = sections.filter((section) => section[sense] !== 0);
  if (bent.length === 0) return [];
  const critical = criticalAmong(
    bent,
    (at) => at[sense],
    (at) => beamBendingAt(beam, at.x, sense).moment,
  );
  const found = critical.map((forces, place) => {
    const bending = beamBendingAt(beam, forces.x, sense);
    if (sheet.records) showResistance(sheet, beam, bending, forces.x, place === 0);
    const check = sheet.check({
      title: TITLES[sense],
      clause: "IS 456 38.1, 26.2.3",
      kind: "strength",
      demand: forces[sense],
      capacity: bending.moment,
      unit: "N mm",
      symbols: ["M_u", "M_R"],
      where: placeOf(forces.x, forces.under[sense]),
      remedy: REMEDY.deepen,
    });
    return { x: forces.x, check };
  });
  checkHinges(sheet, beam, bent, sense);
  return found;
}

function showResistance(sheet: Sheet, beam: PlacedSpan, bending: Bending, x: number, isPeak: boolean): void {
  const { run, span } = beam;
  const { sense, tension, compression } = bending;
  const moment = span.forcesAt(x)[sense];
  const bars = [describeBars(beam, bending, x, "tension")];
  if (bending.usesCompressionBars) bars.push(describeBars(beam, bending, x, "compression"));
  sheet.heading(`${TITLES[sense]} ${isPeak ? "at its greatest" : "against the least reserve"}, at ${placeOf(x)}`);
  sheet.note(bars.join(" "));

  const section = bentSection(run.materials, span, sense, x);
  if (isPeak && section.flange && span.flange) effectiveFlangeWidth(sheet, span.b, span.flange);
  if (section.k < is456.limitingDepthRatio(section.fy)) {
    sheet.step(is456.redistributedDepthRatio, { delta_M: reductionAt(span, sense, x) });
  }
  const value = beamSteelRequired(section, moment, tension.depth, compression.depth).tension;
  if (Number.isFinite(value)) {
    sheet.given({ title: "Tension steel required", symbol: "A_st_req", value, unit: "mm2", source: "IS 456 Annex G" });
  }
  beamResistance(sheet, section, tension, compression);
}

/** "In tension: 2T16 at 459; 1T12 at 461, 80 % developed: Ast = 492.6 mm², d = 459.4 mm." */
function describeBars(
  { run, span, bars }: PlacedSpan,
  bending: Bending,
  x: number,
  stress: "tension" | "compression",
): string {
  const { sense } = bending;
  const face = stress === "tension" ? TENSION_FACE[sense] : OPPOSITE[TENSION_FACE[sense]];
  const sets = barsAt(bars, face, x).flatMap((set) => {
    const share = developedShare(set, x, stress);
    const depth = formatNumber(sense === "sagging" ? set.depth : span.D - set.depth);
    const developed = share < 1 ? `, ${formatNumber(100 * share, 3)} % developed` : "";
    return share > 0 ? `${countedBars([set], run.materials.fy)} at ${depth}${developed}` : [];
  });
  const [area, depth] = stress === "tension" ? ["A_st", "d"] : ["A_sc", "d_c"];
  const figures = `{${area}} = ${formatNumber(bending[stress].area)} mm², {${depth}} = ${formatNumber(bending[stress].depth)} mm`;
  return `In ${stress}: ${sets.join("; ") || "none"}: ${figures}.`;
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
