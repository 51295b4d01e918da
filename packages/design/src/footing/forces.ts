import type { SectionForces } from "@sariya/analysis";
import type { Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis } from "@sariya/input";

/** The moment that tilts the pressure along `axis`. A pad is symmetrical, so only its size matters. */
export const tiltAlong = (forces: SectionForces, axis: Axis): number => Math.abs(axis === "x" ? forces.My : forces.Mx);

const AT_TOP = {
  x: { title: "Moment about x at the pad's top", symbol: "M_x" },
  y: { title: "Moment about y at the pad's top", symbol: "M_y" },
};

/** What the column hands to a pad: the greater of each moment at the pad's top and at its underside. */
export function jointMoments(sheet: Sheet, { Mx, My, Vx, Vy }: SectionForces, D: number): { M_x: number; M_y: number } {
  const greater = (M_0: number, V: number, about: Axis): number =>
    Math.abs(M_0 + V * D) <= Math.abs(M_0)
      ? Math.abs(M_0)
      : sheet.step(is456.padJointMoment, { M_0, V, D }, AT_TOP[about]);
  return { M_x: greater(Mx, Vy, "x"), M_y: greater(My, -Vx, "y") };
}
