/** How each unit prints, and its size in N and mm. Values are always held in N and mm; a unit only says how to show one. */
const units = {
  "": ["", 1],
  "%": ["%", 1],
  mm: ["mm", 1],
  mm2: ["mm²", 1],
  mm3: ["mm³", 1],
  mm4: ["mm⁴", 1],
  "mm2/mm": ["mm²/mm", 1],
  N: ["N", 1],
  "N mm": ["N·mm", 1],
  "N/mm": ["N/mm", 1],
  "N/mm2": ["N/mm²", 1],
  m: ["m", 1e3],
  m2: ["m²", 1e6],
  m3: ["m³", 1e9],
  m4: ["m⁴", 1e12],
  kN: ["kN", 1e3],
  "kN m": ["kN·m", 1e6],
  "kN/m": ["kN/m", 1],
  "kN/m2": ["kN/m²", 1e-3],
  "kN/m3": ["kN/m³", 1e-6],
} as const;

export type Unit = keyof typeof units;

export const unitLabel = (unit: Unit): string => units[unit][0];

/** From N and mm to `unit`. */
export const inUnit = (value: number, unit: Unit): number => value / units[unit][1];

/** From `unit` to N and mm. */
export const fromUnit = (value: number, unit: Unit): number => value * units[unit][1];

/** The unit in which an engineer would quote the value. */
export function customaryUnit(unit: Unit): Unit {
  if (unit === "N") return "kN";
  return unit === "N mm" ? "kN m" : unit;
}
