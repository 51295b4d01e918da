import type { Actions, LiftForces, Restraint, SectionForces } from "@sariya/analysis";
import { lookUp } from "@sariya/calc";
import type { Axis, Materials, Size } from "@sariya/input";
import type { Column, Lift, Span } from "@sariya/planning";
import { AXES } from "@sariya/planning";

export const byAxis = <Value>(value: (axis: Axis) => Value): Record<Axis, Value> => ({ x: value("x"), y: value("y") });

export const swapped = <Value>({ x, y }: Readonly<Record<Axis, Value>>): Record<Axis, Value> => ({ x: y, y: x });

/** All that the check needs to know of a lift, apart from its bars. */
export interface LiftInput {
  size: Size;
  materials: Materials;
  /** Against swaying along each axis. `leastSide` is the least along that axis of the lifts that the length takes in. */
  restraint: Record<Axis, Restraint & { leastSide: number }>;
  combinations: readonly { name: string; forces: LiftForces }[];
  /** From floor to floor. */
  height: number;
  /** Of the deepest beam or slab at its top. Laps keep below it, and cranks are made within it. */
  jointDepth: number;
  /** The spans that meet its top. */
  beams: readonly Pick<Span, "mark" | "D" | "clear">[];
}

export function liftInput(actions: Actions, column: Column, lift: Lift): LiftInput {
  const { building, spans } = actions.loads.structure;
  const { restraint, combinations } = lookUp(actions.lifts, lift.id);
  const leastSide = (axis: Axis): number => {
    const { bottom, top } = restraint[axis].clear;
    const taken = column.lifts.filter((other) => other.bottom < top && other.top > bottom);
    return Math.min(...[lift, ...taken].map(({ size }) => size[axis]));
  };
  const beams = AXES.flatMap((axis) => lift.beams[axis]).map((id) => lookUp(spans, id));
  return {
    size: lift.size,
    materials: building.materials.columns,
    restraint: byAxis((axis) => ({ ...restraint[axis], leastSide: leastSide(axis) })),
    combinations,
    height: lift.top - lift.bottom,
    jointDepth: Math.max(lift.slab ?? 0, ...beams.map(({ D }) => D)),
    beams,
  };
}

/** The same lift with x and y exchanged. */
export function turnedLift(lift: LiftInput): LiftInput {
  const turn = ({ P, Mx, My, Vx, Vy }: SectionForces): SectionForces => ({ P, Mx: -My, My: -Mx, Vx: Vy, Vy: Vx });
  return {
    ...lift,
    size: swapped(lift.size),
    restraint: swapped(lift.restraint),
    combinations: lift.combinations.map(({ name, forces }) => ({
      name,
      forces: { top: turn(forces.top), bottom: turn(forces.bottom) },
    })),
  };
}
