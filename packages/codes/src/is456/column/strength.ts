import { formula } from "@sariya/calc";
import { concreteStress, PEAK_STRAIN } from "../materials.js";

/** cl. 39.1(b): with the whole section compressed, the strain is 0.002 at this share of the depth. */
export const PIVOT_DEPTH_RATIO = 3 / 7;

/**
 * Fig. 21, integrated over the compressed depth: the mean stress, and the share of that depth at which it acts.
 * `farStrain` is at the far edge of the compressed depth: nil unless the neutral axis lies outside the section.
 */
export function columnStressBlock(fck: number, farStrain: number): { stress: number; centroid: number } {
  const shortfall = (1 - farStrain / PEAK_STRAIN) ** 2;
  const fullness = 1 - (4 / 21) * shortfall;
  return { stress: concreteStress(fck, PEAK_STRAIN) * fullness, centroid: (0.5 - (8 / 49) * shortfall) / fullness };
}

export const columnSquashLoad = formula({
  title: "Strength under axial load alone",
  clause: "IS 456 39.6",
  inputs: { f_ck: "N/mm2", A_g: "mm2", A_sc: "mm2", f_y: "N/mm2" },
  result: { P_uz: "N" },
  expression: "0.45 * f_ck * (A_g - A_sc) + 0.75 * f_y * A_sc",
});

/** With the stronger steels this falls a little short of Puz. */
export const uniformStrainLoad = formula({
  title: "Load at a uniform strain of 0.002",
  clause: "IS 456 39.1(a)",
  inputs: { f_ck: "N/mm2", A_g: "mm2", A_sc: "mm2", f_sc: "N/mm2" },
  result: { P_0: "N" },
  expression: "0.446 * f_ck * (A_g - A_sc) + f_sc * A_sc",
});

export const columnTensileStrength = formula({
  title: "Strength in axial tension",
  clause: "IS 456 38.1(e)",
  inputs: { f_y: "N/mm2", A_sc: "mm2" },
  result: { T_R: "N" },
  expression: "f_y / 1.15 * A_sc",
});

export const biaxialExponent = formula({
  title: "Exponent",
  clause: "IS 456 39.6",
  inputs: { P_u: "N", P_uz: "N" },
  result: { alpha_n: "" },
  expression: "min(2, max(1, 1 + (P_u / P_uz - 0.2) / 0.6))",
});

export const biaxialSum = formula({
  title: "Interaction sum",
  clause: "IS 456 39.6",
  inputs: { M_ux: "N mm", M_ux1: "N mm", M_uy: "N mm", M_uy1: "N mm", alpha_n: "" },
  result: { S: "" },
  expression: "(M_ux / M_ux1)^alpha_n + (M_uy / M_uy1)^alpha_n",
});

/** The sum is not in proportion to the moments. Its root is, and passes 1 just where the sum does. */
export const biaxialUtilisation = formula({
  title: "Share of bending strength used",
  clause: "IS 456 39.6",
  inputs: { S: "", alpha_n: "" },
  result: { u: "" },
  expression: "S^(1 / alpha_n)",
});

export const axialShearFactor = formula({
  title: "Factor for axial compression",
  clause: "IS 456 40.2.2",
  inputs: { P_u: "N", A_g: "mm2", f_ck: "N/mm2" },
  result: { delta: "" },
  expression: "min(1.5, 1 + (3 * P_u) / (A_g * f_ck))",
});

export const columnConcreteShear = formula({
  title: "Shear that the concrete carries",
  clause: "IS 456 40.2",
  inputs: { delta: "", tau_c: "N/mm2", b: "mm", d: "mm" },
  result: { V_c: "N" },
  expression: "delta * tau_c * b * d",
});

export const columnShearWithTies = formula({
  title: "Shear strength, with the ties as links",
  clause: "IS 456 40.4, Table 20",
  inputs: { V_c: "N", f_y: "N/mm2", A_sv: "mm2", d: "mm", s_v: "mm", tau_c_max: "N/mm2", b: "mm" },
  result: { V_R: "N" },
  expression: "min(V_c + (0.87 * min(f_y, 415) * A_sv * d) / s_v, tau_c_max * b * d)",
});

export const greatestPitchAsLinks = formula({
  title: "Greatest pitch of ties that act as links",
  clause: "IS 456 26.5.1.5, 26.5.1.6",
  inputs: { d: "mm", f_y: "N/mm2", A_sv: "mm2", b: "mm" },
  result: { s_max: "mm" },
  expression: "min(0.75 * d, 300, (0.87 * min(f_y, 415) * A_sv) / (0.4 * b))",
});
