import type { SectionForces } from "@sariya/analysis";
import { lookUp } from "@sariya/calc";
import type { Design, DesignedLift } from "@sariya/design";
import { linkGrade } from "@sariya/input";
import type { Column } from "@sariya/planning";
import { figure, type MemberResult, memberResult, position } from "./member.js";

/** One lift of a column, from one level to the next. */
export interface ColumnResult extends MemberResult {
  /** The level at its top. */
  level: string;
  /** Its centre in plan, in m. */
  at: [number, number];
  shape: "rectangle";
  /** Of its own x axis from the plan's, anticlockwise, in degrees. */
  angle: number;
  /** Its sides along x and y, in mm. */
  size: [number, number];
  /** For swaying along x and along y, in m. */
  unsupported: [number, number];
  effective: [number, number];
  /** At its foot, unfactored and unreduced, in kN. */
  dead: number;
  live: number;
  /** At both ends under every combination, factored, before minimum eccentricity and slenderness. */
  forces: ColumnForces[];
  /** From the section's centre, in mm. */
  bars: { x: number; y: number; dia: number }[];
  /** The outer ties: `dia` and `spacing` in mm, `from` and `to` in m above the lift's foot. */
  links: { dia: number; spacing: number; fy: number; from: number; to: number }[];
}

/** In kN and kN·m. Compression is positive, `Mx` turns about x, and end moments of one sign mean single curvature. */
export interface ColumnForces {
  combination: string;
  end: "top" | "bottom";
  P: number;
  Mx: number;
  My: number;
  Vx: number;
  Vy: number;
}

/** Column by column, each bottom up. */
export function columnResults(design: Design): ColumnResult[] {
  const designed = new Map(
    design.columns.groups.flatMap(({ columns }) => columns.map((one) => [one.column.mark, one])),
  );
  return design.actions.loads.structure.columns.flatMap((column) =>
    lookUp(designed, column.mark).lifts.map((lift) => liftResult(design, column, lift)),
  );
}

function liftResult(design: Design, column: Column, { member, placed, findings }: DesignedLift): ColumnResult {
  const { dead, live } = lookUp(design.actions.lifts, member.id);
  const { materials, combinations, height } = placed.lift;
  const { bars, ties } = placed.reinforcement;
  // Swaying along x is bending about y.
  const { x: alongY, y: alongX } = findings.lengths;
  return {
    ...memberResult(lookUp(design.columns.outcomes, member.id), materials),
    level: member.level,
    at: position(column.at),
    shape: "rectangle",
    angle: column.angle,
    size: [figure(member.size.x), figure(member.size.y)],
    unsupported: [figure(alongX.unsupported, "m"), figure(alongY.unsupported, "m")],
    effective: [figure(alongX.effective, "m"), figure(alongY.effective, "m")],
    dead: figure(dead, "kN"),
    live: figure(live, "kN"),
    forces: combinations.flatMap(({ name, forces }) => [
      endForces(name, "top", forces.top),
      endForces(name, "bottom", forces.bottom),
    ]),
    bars: bars.map(({ x, y, dia }) => ({ x: figure(x), y: figure(y), dia })),
    links: [{ ...ties, fy: linkGrade(materials, ties.dia), from: 0, to: figure(height, "m") }],
  };
}

const endForces = (
  combination: string,
  end: ColumnForces["end"],
  { P, Mx, My, Vx, Vy }: SectionForces,
): ColumnForces => ({
  combination,
  end,
  P: figure(P, "kN"),
  Mx: figure(Mx, "kN m"),
  My: figure(My, "kN m"),
  Vx: figure(Vx, "kN"),
  Vy: figure(Vy, "kN"),
});
