import { interpolate, itemAt } from "@sariya/calc";

/** cl. 5.6.3 */
export const STEEL_MODULUS = 200_000;

/** cl. 6.2.3.1 */
export const concreteModulus = (fck: number): number => 5000 * Math.sqrt(fck);

/** cl. 19.2.1, in N/mm³ */
export const CONCRETE_DENSITY = 25e-6;

/** The nominal size of aggregate that bar gaps allow for (cl. 5.3.3). */
export const AGGREGATE_SIZE = 20;

/** cl. 38.1(b) */
export const CRUSHING_STRAIN = 0.0035;

/** cl. 39.1(a) */
export const PEAK_STRAIN = 0.002;

/** Fe250 is plain round bar; every higher grade is deformed. */
export const isDeformed = (fy: number): boolean => fy > 250;

export const barArea = (dia: number): number => (Math.PI * dia * dia) / 4;

/** Fig. 21: design stress at a strain, compression positive. Concrete takes no tension. */
export function concreteStress(fck: number, strain: number): number {
  if (strain <= 0) return 0;
  const ratio = Math.min(strain / PEAK_STRAIN, 1);
  return 0.446 * fck * (2 * ratio - ratio * ratio);
}

const STRESS_RATIOS = [0.8, 0.85, 0.9, 0.95, 0.975, 1];
const INELASTIC_STRAINS = [0, 0.0001, 0.0003, 0.0007, 0.001, 0.002];

/** Fig. 23: the design stress-strain curve of a grade, alike in tension and compression. */
export function steelCurve(fy: number): (strain: number) => number {
  const fyd = fy / 1.15;
  const stresses = [0, ...(isDeformed(fy) ? STRESS_RATIOS : [1]).map((ratio) => ratio * fyd)];
  const strains = stresses.map((stress, point) => stress / STEEL_MODULUS + (INELASTIC_STRAINS[point - 1] ?? 0));
  const elasticLimit = itemAt(strains, 1);
  return (strain) =>
    Math.abs(strain) <= elasticLimit
      ? strain * STEEL_MODULUS
      : Math.sign(strain) * interpolate(strains, stresses, Math.abs(strain));
}
