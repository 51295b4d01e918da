import { formula } from "@sariya/calc";

/** SP 24: the share of a beam's I/L that restrains a column. Braced, the beam bends in single curvature. */
export const RESTRAINING_BEAM_FACTOR = { braced: 0.5, sway: 1 } as const;

export const columnEndFlexibility = formula({
  title: "Flexibility of the end",
  clause: "IS 456 E-1",
  inputs: { K_c: "mm3", c: "", K_b: "mm3" },
  result: { beta: "" },
  expression: "K_c / (K_c + c * K_b)",
});

/** A curve fit, which the standard does not itself give. */
export const bracedLengthRatio = formula({
  title: "Effective length ratio, braced",
  clause: "IS 456 Fig. 26 (fitted)",
  inputs: { beta_1: "", beta_2: "" },
  result: { r: "" },
  expression:
    "(1 + 0.145 * (beta_1 + beta_2) - 0.265 * beta_1 * beta_2) / (2 - 0.364 * (beta_1 + beta_2) - 0.247 * beta_1 * beta_2)",
});

/** No real end is quite fixed. Table 28 gives 0.65 and 0.80 at the two limits of the other end, both above Fig. 26. */
export const fixedEndLengthRatio = formula({
  title: "Effective length ratio, braced, one end fixed",
  clause: "IS 456 Table 28 (interpolated)",
  inputs: { beta: "" },
  result: { r: "" },
  expression: "0.65 + 0.15 * beta",
});

/** A curve fit, with the floor of E-1. It is infinite if both ends are free to turn. */
export const swayLengthRatio = formula({
  title: "Effective length ratio, free to sway",
  clause: "IS 456 Fig. 27 (fitted)",
  inputs: { beta_1: "", beta_2: "" },
  result: { r: "" },
  expression:
    "max(1.2, sqrt((1 - 0.2 * (beta_1 + beta_2) - 0.12 * beta_1 * beta_2) / (1 - 0.8 * (beta_1 + beta_2) + 0.6 * beta_1 * beta_2)))",
});

/** The greatest ratio of Table 28, for a column that leans on the others of a frame that sways. */
export const LEANING_LENGTH_RATIO = 2;

/** A storey buckles as one, so the columns that steady it must be stable under all its load. */
export const steadyingLengthRatio = formula({
  title: "Effective length ratio, steadying the columns that lean",
  clause: "IS 456 E-2 (the storey as a whole)",
  inputs: { r_0: "", P_storey: "kN", P_steadying: "kN" },
  result: { r: "" },
  expression: "r_0 * sqrt(P_storey / P_steadying)",
});

export const columnEffectiveLength = formula({
  title: "Effective length",
  clause: "IS 456 25.2",
  inputs: { r: "", l: "mm" },
  result: { l_e: "mm" },
  expression: "r * l",
});

export const greatestUnsupportedLength = formula({
  title: "Greatest unsupported length",
  clause: "IS 456 25.3.1",
  inputs: { b: "mm" },
  result: { l_max: "mm" },
  expression: "60 * b",
});

export const greatestUnrestrainedLength = formula({
  title: "Greatest length with one end unrestrained",
  clause: "IS 456 25.3",
  inputs: { b: "mm", D: "mm" },
  result: { l_max: "mm" },
  expression: "min(60 * min(b, D), (100 * b^2) / D)",
});

export const minimumEccentricity = formula({
  title: "Minimum eccentricity",
  clause: "IS 456 25.4",
  inputs: { l: "mm", D: "mm" },
  result: { e_min: "mm" },
  expression: "max(l / 500 + D / 30, 20)",
});
