import { formula } from "@sariya/calc";
import { CRUSHING_STRAIN, STEEL_MODULUS } from "./materials.js";

const TABULATED_DEPTH_RATIOS: Readonly<Record<number, number>> = { 250: 0.53, 415: 0.48, 500: 0.46 };

/** cl. 38.1: xu,max/d, from its note, or from the strains of 38.1(f) for other grades. */
export function limitingDepthRatio(fy: number): number {
  return TABULATED_DEPTH_RATIOS[fy] ?? CRUSHING_STRAIN / (CRUSHING_STRAIN + 0.002 + (0.87 * fy) / STEEL_MODULUS);
}

export const limitingMoment = formula({
  title: "Limiting moment of resistance",
  clause: "IS 456 G-1.1(c)",
  inputs: { k: "", f_ck: "N/mm2", b: "mm", d: "mm" },
  result: { M_lim: "N mm" },
  expression: "0.36 * k * (1 - 0.42 * k) * f_ck * b * d^2",
});

export const neutralAxisDepth = formula({
  title: "Depth of the neutral axis",
  clause: "IS 456 G-1.1(a)",
  inputs: { f_y: "N/mm2", A_st: "mm2", f_ck: "N/mm2", b: "mm" },
  result: { x_u: "mm" },
  expression: "(0.87 * f_y * A_st) / (0.36 * f_ck * b)",
});

/** Holds only while xu ≤ xu,max. */
export const momentOfResistance = formula({
  title: "Moment of resistance",
  clause: "IS 456 G-1.1(b)",
  inputs: { f_y: "N/mm2", A_st: "mm2", d: "mm", b: "mm", f_ck: "N/mm2" },
  result: { M_R: "N mm" },
  expression: "0.87 * f_y * A_st * d * (1 - (A_st * f_y) / (b * d * f_ck))",
});

/** G-1.1(b) solved for the steel. Holds only while Mu ≤ Mu,lim. */
export const requiredSteel = formula({
  title: "Tension steel required",
  clause: "IS 456 G-1.1(b)",
  inputs: { f_ck: "N/mm2", f_y: "N/mm2", M_u: "N mm", b: "mm", d: "mm" },
  result: { A_st_req: "mm2" },
  expression: "(0.5 * f_ck) / f_y * (1 - sqrt(1 - (4.6 * M_u) / (f_ck * b * d^2))) * b * d",
});

export const steelPercentage = formula({
  title: "Percentage of steel",
  clause: "IS 456 Table 19",
  inputs: { A_s: "mm2", b: "mm", d: "mm" },
  result: { p_t: "%" },
  expression: "(100 * A_s) / (b * d)",
});
