import { formula } from "@sariya/calc";

// The critical perimeter is a rectangle u_x by u_y, at d/2 from the column's faces, and d_p deep.

export const padPunchingForce = formula({
  title: "Punching force",
  clause: "IS 456 34.2.4.1(b)",
  inputs: { P_u: "kN", u_x: "m", u_y: "m", L_x: "m", L_y: "m" },
  result: { V_u: "kN" },
  expression: "P_u * (1 - (u_x * u_y) / (L_x * L_y))",
});

/** From the moment M_0 at the underside, and the shear V, signed so that V·D adds to it. */
export const padJointMoment = formula({
  title: "Moment at the pad's top",
  clause: "IS 456 31.6.2.2",
  inputs: { M_0: "kN m", V: "kN", D: "m" },
  result: { M: "kN m" },
  expression: "abs(M_0 + V * D)",
});

/** The side u_1 lies in the plane of the moment. */
export const punchingMomentShare = formula({
  title: "Share of the moment carried by shear",
  clause: "IS 456 31.6.2.2",
  inputs: { u_1: "mm", u_2: "mm" },
  result: { gamma_v: "" },
  expression: "1 - 1 / (1 + 2 / 3 * sqrt(u_1 / u_2))",
});

/** γv·M·(u_1/2)/J, where J = d·u_1³/6 + u_1·d³/6 + d·u_2·u_1²/2 is the perimeter's polar moment. */
export const punchingMomentStress = formula({
  title: "Shear stress from the moment",
  clause: "IS 456 31.6.2.2",
  inputs: { gamma_v: "", M: "N mm", u_1: "mm", u_2: "mm", d_p: "mm" },
  result: { tau_M: "N/mm2" },
  expression: "(3 * gamma_v * M) / (d_p * (u_1^2 + 3 * u_1 * u_2 + d_p^2))",
});

export const punchingStress = formula({
  title: "Punching stress",
  clause: "IS 456 31.6.2",
  inputs: { V_u: "N", u_x: "mm", u_y: "mm", d_p: "mm", tau_Mx: "N/mm2", tau_My: "N/mm2" },
  result: { tau_v: "N/mm2" },
  expression: "V_u / (2 * (u_x + u_y) * d_p) + tau_Mx + tau_My",
});

/** ks·τc, for a column of sides c_1 ≤ c_2. */
export const punchingStrength = formula({
  title: "Punching strength",
  clause: "IS 456 31.6.3.1",
  inputs: { c_1: "mm", c_2: "mm", f_ck: "N/mm2" },
  result: { tau_p: "N/mm2" },
  expression: "min(0.5 + c_1 / c_2, 1) * 0.25 * sqrt(f_ck)",
});
