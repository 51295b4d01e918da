import { formula } from "@sariya/calc";

export const beamAxisLimit = formula({
  title: "Greatest depth of the neutral axis",
  clause: "IS 456 38.1(f)",
  inputs: { k: "", d: "mm" },
  result: { x_u_max: "mm" },
  expression: "k * d",
});

export const beamTensionForce = formula({
  title: "Force in the tension bars",
  clause: "IS 456 38.1(e)",
  inputs: { f_y: "N/mm2", A_st: "mm2" },
  result: { T: "N" },
  expression: "0.87 * f_y * A_st",
});

export const beamConcreteForce = formula({
  title: "Force in the concrete",
  clause: "IS 456 38.1(c)",
  inputs: { f_ck: "N/mm2", b: "mm", x_u: "mm" },
  result: { C_c: "N" },
  expression: "0.36 * f_ck * b * x_u",
});

/** It reaches the whole flange where Df/xu is 0.43, as G-2.3 has it. */
export const beamFlangeBlock = formula({
  title: "Depth of the flange's stress block",
  clause: "IS 456 G-2.2.1",
  inputs: { x_u: "mm", D_f: "mm" },
  result: { y_f: "mm" },
  expression: "min(0.15 * x_u + 0.65 * D_f, D_f)",
});

export const beamFlangeForce = formula({
  title: "Force in the flange's outstands",
  clause: "IS 456 G-2.2",
  inputs: { f_ck: "N/mm2", b_f: "mm", b_w: "mm", y_f: "mm" },
  result: { C_f: "N" },
  expression: "0.45 * f_ck * (b_f - b_w) * y_f",
});

export const beamCompressionStrain = formula({
  title: "Strain in the compression bars",
  clause: "IS 456 G-1.2",
  inputs: { x_u: "mm", d_c: "mm" },
  result: { epsilon_sc: "" },
  expression: "0.0035 * (1 - d_c / x_u)",
});

/** Less the concrete that the bars displace. */
export const beamCompressionForce = formula({
  title: "Force in the compression bars",
  clause: "IS 456 G-1.2",
  inputs: { f_sc: "N/mm2", f_ck: "N/mm2", A_sc: "mm2" },
  result: { C_s: "N" },
  expression: "max(f_sc - 0.446 * f_ck, 0) * A_sc",
});

export const beamSinglyMoment = formula({
  title: "Moment of resistance",
  clause: "IS 456 38.1, G-1.1",
  inputs: { f_ck: "N/mm2", b: "mm", x_u: "mm", d: "mm" },
  result: { M_R: "N mm" },
  expression: "0.36 * f_ck * b * x_u * (d - 0.42 * x_u)",
});

export const beamDoublyMoment = formula({
  title: "Moment of resistance",
  clause: "IS 456 G-1.2",
  inputs: { C_c: "N", C_s: "N", x_u: "mm", d: "mm", d_c: "mm" },
  result: { M_R: "N mm" },
  expression: "C_c * (d - 0.42 * x_u) + C_s * (d - d_c)",
});

export const beamFlangedMoment = formula({
  title: "Moment of resistance",
  clause: "IS 456 G-2.2",
  inputs: { C_c: "N", C_f: "N", C_s: "N", x_u: "mm", y_f: "mm", d: "mm", d_c: "mm" },
  result: { M_R: "N mm" },
  expression: "C_c * (d - 0.42 * x_u) + C_f * (d - y_f / 2) + C_s * (d - d_c)",
});

/** For a flanged beam, `b` is the flange's width. */
export const beamSteelPercentage = formula({
  title: "Percentage of tension steel",
  clause: "IS 456 23.2.1",
  inputs: { A_s: "mm2", b: "mm", d: "mm" },
  result: { p_t: "%" },
  expression: "(100 * A_s) / (b * d)",
});

export const beamSpanRatio = formula({
  title: "Span over effective depth",
  clause: "IS 456 23.2.1",
  inputs: { L: "mm", d: "mm" },
  result: { r: "" },
  expression: "L / d",
});

export const beamAllowedSpanRatio = formula({
  title: "Greatest span over effective depth",
  clause: "IS 456 23.2.1",
  inputs: { r_0: "", k_L: "", k_t: "", k_c: "", k_f: "" },
  result: { r_max: "" },
  expression: "r_0 * k_L * k_t * k_c * k_f",
});

export const beamUnrestrainedLength = formula({
  title: "Greatest length between lateral restraints",
  clause: "IS 456 23.3",
  inputs: { b: "mm", d: "mm" },
  result: { l_max: "mm" },
  expression: "min(60 * b, (250 * b^2) / d)",
});

/** cl. 29.1: a span shorter than this many overall depths is a deep beam. */
export const DEEP_BEAM_RATIO = { simple: 2, continuous: 2.5 } as const;

export const deepBeamSpan = formula({
  title: "Effective span, as a deep beam",
  clause: "IS 456 29.2",
  inputs: { L: "mm", L_clear: "mm" },
  result: { l: "mm" },
  expression: "min(L, 1.15 * L_clear)",
});

/** G-1.1 solved for the neutral axis. `b` is the width in compression. */
export const beamAxisForMoment = formula({
  title: "Neutral axis for the moment alone",
  clause: "IS 456 38.1, G-1.1",
  inputs: { d: "mm", M_u: "N mm", f_ck: "N/mm2", b: "mm" },
  result: { x_u: "mm" },
  expression: "(d - sqrt(d^2 - (1.68 * M_u) / (0.36 * f_ck * b))) / 0.84",
});

/** `C` is the force in the concrete, with any flange. */
export const beamSinglySteel = formula({
  title: "Tension steel required",
  clause: "IS 456 G-1.1, G-2",
  inputs: { C: "N", f_y: "N/mm2" },
  result: { A_st_req: "mm2" },
  expression: "C / (0.87 * f_y)",
});

export const beamDoublySteel = formula({
  title: "Tension steel required",
  clause: "IS 456 G-1.2",
  inputs: { C: "N", M_u: "N mm", M_lim: "N mm", d: "mm", d_c: "mm", f_y: "N/mm2" },
  result: { A_st_req: "mm2" },
  expression: "(C + (M_u - M_lim) / (d - d_c)) / (0.87 * f_y)",
});
