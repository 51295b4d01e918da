import { formula } from "@sariya/calc";

/** IS 1904: the least depth of a foundation below ground. */
export const LEAST_FOUNDING_DEPTH = 500;

export const flatPadWeight = formula({
  title: "Weight of the pad",
  clause: "IS 456 19.2.1",
  inputs: { gamma_c: "kN/m3", L_x: "m", L_y: "m", D: "m" },
  result: { W: "kN" },
  expression: "gamma_c * L_x * L_y * D",
});

/** The top, t_x by t_y, falls h to the edge. By the prismoidal rule, since top and base need not be similar. */
export const slopedPadWeight = formula({
  title: "Weight of the pad",
  clause: "IS 456 19.2.1",
  inputs: { gamma_c: "kN/m3", L_x: "m", L_y: "m", t_x: "m", t_y: "m", D_e: "m", h: "m" },
  result: { W: "kN" },
  expression: "gamma_c * (L_x * L_y * D_e + h / 6 * (L_x * (2 * L_y + t_y) + t_x * (2 * t_y + L_y)))",
});

/** No fill is counted beside the pad's slopes, or where the column stands. */
export const backfillWeight = formula({
  title: "Backfill above the pad's top",
  clause: "IS 456 20",
  inputs: { gamma_s: "kN/m3", L_x: "m", L_y: "m", c_x: "m", c_y: "m", h_s: "m" },
  result: { W_s: "kN" },
  expression: "gamma_s * (L_x * L_y - c_x * c_y) * h_s",
});

const PRESSURE_INPUTS = { P: "kN", W: "kN", M_x: "kN m", M_y: "kN m", L_x: "m", L_y: "m" } as const;

/** Holds only while the least pressure is not negative. Moments are magnitudes. */
export const greatestSoilPressure = formula({
  title: "Greatest corner pressure",
  clause: "IS 456 34.1",
  inputs: PRESSURE_INPUTS,
  result: { q_max: "kN/m2" },
  expression: "(P + W) / (L_x * L_y) + (6 * M_x) / (L_x * L_y^2) + (6 * M_y) / (L_y * L_x^2)",
});

/** The least corner pressure is (P + W)/A times one less this ratio. */
export const kernRatio = formula({
  title: "Eccentricity over the kern's",
  clause: "IS 456 34.1",
  inputs: PRESSURE_INPUTS,
  result: { k_e: "" },
  expression: "6 / (P + W) * (M_x / L_y + M_y / L_x)",
});

export const liftingForce = formula({
  title: "Pull of the column, with its margin",
  clause: "IS 456 20.1",
  inputs: { T: "kN" },
  result: { T_o: "kN" },
  expression: "1.4 * T",
});

export const anchoringWeight = formula({
  title: "Weight that holds it down, without the fill",
  clause: "IS 456 20.1",
  inputs: { W: "kN" },
  result: { W_r: "kN" },
  expression: "0.9 * W",
});

export const slidingForce = formula({
  title: "Sliding force, with its factor",
  clause: "IS 456 20.2",
  inputs: { V_x: "kN", V_y: "kN" },
  result: { H: "kN" },
  expression: "1.4 * sqrt(V_x^2 + V_y^2)",
});

export const holdingWeight = formula({
  title: "Dead load that holds the pad",
  clause: "IS 456 20.1, 20.2",
  inputs: { P_D: "kN", W: "kN", W_s: "kN" },
  result: { N: "kN" },
  expression: "0.9 * (P_D + W + W_s)",
});

export const slidingResistance = formula({
  title: "Friction under the pad",
  clause: "IS 456 20.2",
  inputs: { mu: "", N: "kN" },
  result: { H_R: "kN" },
  expression: "mu * N",
});

/** The two moments are magnitudes, so that neither is ever taken as restoring. */
export const overturningMoment = formula({
  title: "Overturning moment",
  clause: "IS 456 20.1",
  inputs: { M_D: "kN m", M_L: "kN m" },
  result: { M_o: "kN m" },
  expression: "1.2 * M_D + 1.4 * M_L",
});

export const restoringMoment = formula({
  title: "Restoring moment",
  clause: "IS 456 20.1",
  inputs: { N: "kN", L: "m" },
  result: { M_r: "kN m" },
  expression: "N * L / 2",
});

/** Where the factored net pressure is negative, the pad's corner hangs from the column under this much weight. */
export const cornerHangingLoad = formula({
  title: "Net downward load at the lightest corner",
  clause: "IS 456 34.2.3.1",
  inputs: { P_u: "kN", M_x: "kN m", M_y: "kN m", L_x: "m", L_y: "m" },
  result: { w: "kN/m2" },
  expression: "(6 * M_x) / (L_x * L_y^2) + (6 * M_y) / (L_y * L_x^2) - P_u / (L_x * L_y)",
});

export const cornerHoldingLoad = formula({
  title: "Least weight on a corner",
  clause: "IS 456 Table 18",
  inputs: { gamma_c: "kN/m3", D_e: "m", gamma_s: "kN/m3", h_s: "m" },
  result: { w_R: "kN/m2" },
  expression: "0.9 * (gamma_c * D_e + gamma_s * h_s)",
});

/** A bound: the corner's load over the whole projection, on the thickness of the edge. */
export const padTopTension = formula({
  title: "Tension in the top face",
  clause: "IS 456 34.2.3.1",
  inputs: { w: "N/mm2", a: "mm", D_e: "mm" },
  result: { f_t: "N/mm2" },
  expression: "(3 * w * a^2) / D_e^2",
});

/** The flexural strength of cl. 6.2.2, halved, since no steel stands behind it. */
export const padTopStrength = formula({
  title: "Half the flexural strength",
  clause: "IS 456 6.2.2",
  inputs: { f_ck: "N/mm2" },
  result: { f_t_max: "N/mm2" },
  expression: "0.7 * sqrt(f_ck) / 2",
});
