import { formula } from "@sariya/calc";

/** cl. 25.1.2: a column is short about an axis while its slenderness is less than this. */
export const SHORT_COLUMN_LIMIT = 12;

/** cl. 39.7.1.1: the tensile strain in the outermost bars at the load Pb. */
export const BALANCED_STEEL_STRAIN = 0.002;

export const columnSlenderness = formula({
  title: "Slenderness",
  clause: "IS 456 25.1.2",
  inputs: { l_e: "mm", D: "mm" },
  result: { lambda: "" },
  expression: "l_e / D",
});

export const additionalMomentFactor = formula({
  title: "Factor on the additional moment",
  clause: "IS 456 39.7.1.1",
  inputs: { P_uz: "N", P_u: "N", P_b: "N" },
  result: { k: "" },
  expression: "min(1, (P_uz - P_u) / (P_uz - P_b))",
});

export const additionalMoment = formula({
  title: "Additional moment",
  clause: "IS 456 39.7.1",
  inputs: { k: "", P_u: "N", D: "mm", l_e: "mm" },
  result: { M_a: "N mm" },
  expression: "k * (P_u * D) / 2000 * (l_e / D)^2",
});

/** M2 is the larger end moment. M1 is negative in double curvature. */
export const bracedInitialMoment = formula({
  title: "Initial moment at mid-height",
  clause: "IS 456 39.7.1, note 2",
  inputs: { M_1: "N mm", M_2: "N mm" },
  result: { M_i: "N mm" },
  expression: "max(0.6 * M_2 + 0.4 * M_1, 0.4 * M_2)",
});

export const eccentricMoment = formula({
  title: "Moment, with the minimum eccentricity",
  clause: "IS 456 25.4",
  inputs: { M: "N mm", P_u: "N", e_min: "mm" },
  result: { M_u: "N mm" },
  expression: "max(M, P_u * e_min)",
});

export const slenderMoment = formula({
  title: "Moment, with slenderness",
  clause: "IS 456 39.7.1",
  inputs: { M: "N mm", M_a: "N mm" },
  result: { M_u: "N mm" },
  expression: "M + M_a",
});

export const bracedSlenderMoment = formula({
  title: "Moment, with slenderness",
  clause: "IS 456 39.7.1, note 2",
  inputs: { M: "N mm", M_a: "N mm", M_2: "N mm" },
  result: { M_u: "N mm" },
  expression: "max(M + M_a, M_2)",
});
