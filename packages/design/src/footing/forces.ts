import type { SectionForces } from "@sariya/analysis";
import type { Axis } from "@sariya/input";

/** The moment that tilts the pressure along `axis`. A pad is symmetrical, so only its size matters. */
export const tiltAlong = (forces: SectionForces, axis: Axis): number => Math.abs(axis === "x" ? forces.My : forces.Mx);

/** What the column hands to a pad: the greater of each moment at the pad's top and at its underside. */
export function jointMoments({ Mx, My, Vx, Vy }: SectionForces, depth: number): { M_x: number; M_y: number } {
  return {
    M_x: Math.max(Math.abs(Mx), Math.abs(Mx + Vy * depth)),
    M_y: Math.max(Math.abs(My), Math.abs(My - Vx * depth)),
  };
}
