import { formula, interpolate, itemAt } from "@sariya/calc";

export const shearStress = formula({
  title: "Nominal shear stress",
  clause: "IS 456 40.1",
  inputs: { V_u: "N", b: "mm", d: "mm" },
  result: { tau_v: "N/mm2" },
  expression: "V_u / (b * d)",
});

const STEEL_PERCENTAGES = [0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3];

/** Tables 19 and 20, strongest grade first. */
const SHEAR_TABLE = [
  { grade: 40, greatest: 4.0, stresses: [0.3, 0.38, 0.51, 0.6, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01] },
  { grade: 35, greatest: 3.7, stresses: [0.29, 0.37, 0.5, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.9, 0.93, 0.96, 0.99] },
  { grade: 30, greatest: 3.5, stresses: [0.29, 0.37, 0.5, 0.59, 0.66, 0.71, 0.76, 0.8, 0.84, 0.88, 0.91, 0.94, 0.96] },
  { grade: 25, greatest: 3.1, stresses: [0.29, 0.36, 0.49, 0.57, 0.64, 0.7, 0.74, 0.78, 0.82, 0.85, 0.88, 0.9, 0.92] },
  {
    grade: 20,
    greatest: 2.8,
    stresses: [0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82],
  },
  { grade: 15, greatest: 2.5, stresses: [0.28, 0.35, 0.46, 0.54, 0.6, 0.64, 0.68, 0.71, 0.71, 0.71, 0.71, 0.71, 0.71] },
];

const rowOf = (fck: number): (typeof SHEAR_TABLE)[number] =>
  SHEAR_TABLE.find(({ grade }) => fck >= grade) ?? itemAt(SHEAR_TABLE, -1);

/** Table 19: τc, interpolated on pt, for the next lower grade. */
export const concreteShearStrength = (fck: number, pt: number): number =>
  interpolate(STEEL_PERCENTAGES, rowOf(fck).stresses, pt);

/** Table 20: τc,max. */
export const greatestShearStress = (fck: number): number => rowOf(fck).greatest;
