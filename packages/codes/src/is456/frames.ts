import { formula } from "@sariya/calc";

/** Table 18: the factor on dead and imposed load together, at collapse. */
export const GRAVITY_FACTOR = 1.5;

/** cl. 27.2: a longer building normally has an expansion joint. */
export const LONGEST_WITHOUT_JOINT = 45_000;

/** cl. 37.1.1(b): the share of the elastic moment that every section still resists after redistribution. */
export const LEAST_ELASTIC_SHARE = 0.7;

/** cl. 37.1.1(c), (e): the greatest redistribution, in per cent. */
export const greatestRedistribution = (storeys: number, resistsSway: boolean): number =>
  resistsSway && storeys > 4 ? 10 : 30;

export const redistributedDepthRatio = formula({
  title: "Greatest depth ratio after redistribution",
  clause: "IS 456 37.1.1(d)",
  inputs: { delta_M: "%" },
  result: { k: "" },
  expression: "0.6 - delta_M / 100",
});

export const teeFlangeWidth = formula({
  title: "Effective flange width of a T beam",
  clause: "IS 456 23.1.2(a)",
  inputs: { l_0: "mm", b_w: "mm", D_f: "mm", b: "mm" },
  result: { b_f: "mm" },
  expression: "min(l_0 / 6 + b_w + 6 * D_f, b)",
});

export const ellFlangeWidth = formula({
  title: "Effective flange width of an L beam",
  clause: "IS 456 23.1.2(b)",
  inputs: { l_0: "mm", b_w: "mm", D_f: "mm", b: "mm" },
  result: { b_f: "mm" },
  expression: "min(l_0 / 12 + b_w + 3 * D_f, b)",
});

/** cl. 23.1.2, note: l0 over the span, in a continuous beam or a frame. */
export const CONTINUOUS_ZERO_MOMENT_RATIO = 0.7;

/** D-1.11: a panel longer than this many widths spans one way. */
export const GREATEST_TWO_WAY_RATIO = 2;
