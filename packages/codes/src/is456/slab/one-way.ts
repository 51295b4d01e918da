import { formula } from "@sariya/calc";

/** Slabs are designed as strips of this width. */
export const STRIP_WIDTH = 1000;

export const stripLoad = formula({
  title: "Design load on a strip",
  clause: "IS 456 Table 18",
  inputs: { gamma_D: "", g: "kN/m2", gamma_L: "", q: "kN/m2", b: "m" },
  result: { w_u: "kN/m" },
  expression: "(gamma_D * g + gamma_L * q) * b",
});

export const leastRoofLoad = formula({
  title: "Imposed load, with the least for a roof",
  clause: "IS 875-2 Table 2",
  inputs: { q: "kN/m2", W_min: "kN/m", L: "m" },
  result: { q: "kN/m2" },
  expression: "max(q, W_min / L)",
});

export const proppedMoment = formula({
  title: "Moment at an end that is fully held",
  clause: "Statics",
  inputs: { w_u: "kN/m", L: "m" },
  result: { M_u: "kN m" },
  expression: "w_u * L^2 / 8",
});

/** Sagging positive, from end moments that are hogging positive. */
export const stripMoment = formula({
  title: "Moment along the strip",
  clause: "Statics",
  inputs: { w: "kN/m", x: "m", L: "m", M_1: "kN m", M_2: "kN m" },
  result: { M_u: "kN m" },
  expression: "w * x * (L - x) / 2 - M_1 * (1 - x / L) - M_2 * x / L",
});

/** `V_0` is the reaction of the span on simple supports. */
export const stripShear = formula({
  title: "Shear along the strip",
  clause: "Statics",
  inputs: { V_0: "kN", x: "m", L: "m", M_1: "kN m", M_2: "kN m" },
  result: { V_u: "kN" },
  expression: "abs(V_0 * (1 - 2 * x / L) + (M_1 - M_2) / L)",
});

/** Never less than cl. 22.2(b) gives for wide supports. */
export const slabEffectiveSpan = formula({
  title: "Effective span",
  clause: "IS 456 22.2",
  inputs: { L_clear: "mm", d: "mm", L: "mm" },
  result: { L_ef: "mm" },
  expression: "min(L_clear + d, L)",
});
