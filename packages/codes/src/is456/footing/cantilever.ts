import { formula } from "@sariya/calc";

// A pad bends as a cantilever from each face of its column. L lies along the bars, B across them, and a is the
// projection. The moment about the other axis sums to nothing across the width.

export const padEffectiveDepth = formula({
  title: "Effective depth",
  clause: "IS 456 23.0",
  inputs: { D: "mm", c: "mm", phi_below: "mm", phi: "mm" },
  result: { d: "mm" },
  expression: "D - c - phi_below - phi / 2",
});

export const padEdgePressure = formula({
  title: "Net pressure at the heavier edge",
  clause: "IS 456 34.2.3.1",
  inputs: { P_u: "kN", M: "kN m", L: "m", B: "m" },
  result: { p_u: "kN/m2" },
  expression: "P_u / (B * L) + (6 * M) / (B * L^2)",
});

/** The net pressure, with its gradient, integrated from the edge to the face. */
export const padFaceMoment = formula({
  title: "Moment at the column's face",
  clause: "IS 456 34.2.3",
  inputs: { P_u: "kN", M: "kN m", L: "m", a: "m" },
  result: { M_u: "kN m" },
  expression: "(P_u * a^2) / (2 * L) + (M * a^2 * (3 * L - 2 * a)) / L^3",
});

/** The net pressure, with its gradient, integrated over a length s from the edge. */
export const padShearForce = formula({
  title: "Shear, {s} from the edge",
  clause: "IS 456 34.2.4.1(a)",
  inputs: { P_u: "kN", M: "kN m", L: "m", s: "m" },
  result: { V_u: "kN" },
  expression: "(P_u * s) / L + (6 * M * s * (L - s)) / L^3",
});

export const flatPadShearArea = formula({
  title: "Area above the bars",
  clause: "IS 456 34.2.4.1",
  inputs: { B: "mm", d: "mm" },
  result: { A_v: "mm2" },
  expression: "B * d",
});

/** A sloped pad is level for a_0 from the column's face, and then falls in a straight line to its edge. */
export const padFallShare = formula({
  title: "Share of the fall, {x} from the face",
  clause: "IS 456 34.1.1",
  inputs: { x: "mm", a_0: "mm", a: "mm" },
  result: { k_h: "" },
  expression: "min(max((x - a_0) / (a - a_0), 0), 1)",
});

export const slopedPadTopWidth = formula({
  title: "Width of the top there",
  clause: "IS 456 34.1.1",
  inputs: { b: "mm", k_h: "", B: "mm" },
  result: { b_s: "mm" },
  expression: "b + k_h * (B - b)",
});

export const slopedPadDepth = formula({
  title: "Depth above the bars there",
  clause: "IS 456 34.1.1",
  inputs: { d: "mm", k_h: "", h: "mm" },
  result: { d_s: "mm" },
  expression: "d - k_h * h",
});

export const slopedPadEdgeDepth = formula({
  title: "Depth above the bars at the edge",
  clause: "IS 456 34.1.1",
  inputs: { d: "mm", h: "mm" },
  result: { d_e: "mm" },
  expression: "d - h",
});

/** A rectangle of the edge's thickness under a trapezium, both above the bars. */
export const slopedPadShearArea = formula({
  title: "Area above the bars",
  clause: "IS 456 34.2.4.1",
  inputs: { B: "mm", b_s: "mm", d_e: "mm", d_s: "mm" },
  result: { A_v: "mm2" },
  expression: "B * d_e + (B + b_s) / 2 * (d_s - d_e)",
});

export const padShearStress = formula({
  title: "Nominal shear stress",
  clause: "IS 456 40.1",
  inputs: { V_u: "N", A_v: "mm2" },
  result: { tau_v: "N/mm2" },
  expression: "V_u / A_v",
});

export const padSteelPercentage = formula({
  title: "Percentage of steel",
  clause: "IS 456 Table 19",
  inputs: { A_st: "mm2", A_v: "mm2" },
  result: { p_t: "%" },
  expression: "(100 * A_st) / A_v",
});
