import { formatNumber } from "@sariya/calc";
import { countedBars } from "../../notation.js";
import { barsAt, beamBendingAt, developedShare, type PlacedSpan } from "../placed.js";
import { type BeamSense, OPPOSITE, TENSION_FACE } from "../run.js";
import type { BeamBars } from "../steel.js";

/** "top 2T16" */
export const barsName = ({ run }: PlacedSpan, bars: BeamBars): string =>
  `${bars.face} ${countedBars([bars], run.materials.fy)}`;

/** "2T16 at 459; 1T12 at 461, 80 % developed: Ast = 492.6 mm², d = 459.4 mm" */
export function describeBars(beam: PlacedSpan, x: number, sense: BeamSense, stress: "tension" | "compression"): string {
  const { run, span, bars } = beam;
  const face = stress === "tension" ? TENSION_FACE[sense] : OPPOSITE[TENSION_FACE[sense]];
  const sets = barsAt(bars, face, x).flatMap((set) => {
    const share = developedShare(set, x, stress);
    const depth = formatNumber(sense === "sagging" ? set.depth : span.D - set.depth);
    const developed = share < 1 ? `, ${formatNumber(100 * share, 3)} % developed` : "";
    return share > 0 ? `${countedBars([set], run.materials.fy)} at ${depth}${developed}` : [];
  });
  const steel = beamBendingAt(beam, x, sense)[stress];
  const [area, depth] = stress === "tension" ? ["A_st", "d"] : ["A_sc", "d_c"];
  return `${sets.join("; ") || "none"}: {${area}} = ${formatNumber(steel.area)} mm², {${depth}} = ${formatNumber(steel.depth)} mm`;
}
