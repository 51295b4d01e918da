import { formula } from "@sariya/calc";
import { isDeformed } from "./materials.js";

const PLAIN_BAR_BOND = [
  { grade: 40, stress: 1.9 },
  { grade: 35, stress: 1.7 },
  { grade: 30, stress: 1.5 },
  { grade: 25, stress: 1.4 },
  { grade: 20, stress: 1.2 },
];

/** cl. 26.2.1.1: 60 % more for deformed bars, and 25 % more again in compression. Below M20 it is 1.0 (the 1978 value). */
export function bondStress(fck: number, fy: number, sense: "tension" | "compression"): number {
  const plain = PLAIN_BAR_BOND.find(({ grade }) => fck >= grade)?.stress ?? 1;
  return plain * (isDeformed(fy) ? 1.6 : 1) * (sense === "compression" ? 1.25 : 1);
}

export const developmentLength = formula({
  title: "Development length",
  clause: "IS 456 26.2.1",
  inputs: { phi: "mm", f_y: "N/mm2", tau_bd: "N/mm2" },
  result: { L_d: "mm" },
  expression: "(phi * 0.87 * f_y) / (4 * tau_bd)",
});

/** cl. 26.2.2.1: 4φ for each 45°, up to 16φ. It covers the curve and the 4φ straight after it. */
export const bendValue = (dia: number, degrees: number): number => Math.min(4 * Math.floor(degrees / 45), 16) * dia;

/** IS 2502: the inside radius of a standard bend, which needs no bearing check. */
export const bendRadius = (dia: number, fy: number): number => (isDeformed(fy) ? 4 : 2) * dia;

/** A right-angle bend needs this much each way, measured outside: its curve, and 4φ after it. */
export const leastLeg = (dia: number, fy: number): number => bendRadius(dia, fy) + 5 * dia;
