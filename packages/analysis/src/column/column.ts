import { itemAt, lookUp, remembered, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Axis } from "@sariya/input";
import type { Column } from "@sariya/planning";
import type { Loads } from "@sariya/takedown";
import type { Combination, FootingActions, LiftActions, SectionForces } from "../actions.js";
import { combination, type Term } from "../combinations.js";
import type { SwayingColumn } from "../sway/sway.js";
import { addSections } from "./forces.js";
import { type Joint, jointOver } from "./joints.js";
import { actionsOnLift } from "./lift.js";
import { type ImposedAtLevel, isLanding, reductionsOf } from "./reduction.js";
import type { HeldStretch } from "./restraint.js";
import { stretchesOf } from "./stretches.js";

/** For each lift, bottom up. */
export function analyseColumn(
  column: Column,
  joints: readonly Joint[],
  loads: Loads,
  sway?: readonly SwayingColumn[],
): LiftActions[] {
  const alongAxis = remembered((axis: Axis) => stretchesOf(column, axis, loads.structure));
  const stretchAt = (index: number, axis: Axis): HeldStretch => {
    const stretch = itemAt(
      alongAxis(axis).filter(({ last }) => last >= index),
      0,
    );
    const swaying = sway?.find((each) => each.axis === axis && each.first === stretch.first);
    return {
      ...stretch,
      axis,
      swaying,
      joints: { top: jointOver(joints, stretch.last, axis), bottom: jointOver(joints, stretch.first - 1, axis) },
    };
  };

  const imposed = column.lifts.map(({ id, slab, top }, index): ImposedAtLevel => {
    const reactions = joints
      .filter(({ lift }) => lift === index)
      .map(({ analysis, support }) => itemAt(analysis.reactions, support));
    const given = sum(lookUp(loads.lifts, id).direct, ({ kind, force }) => (kind === "live" ? force : 0));
    const fromBeams = sum(reactions, ({ live }) => live);
    return {
      live: given + fromBeams,
      reducible: fromBeams - sum(reactions, ({ unreducible }) => unreducible),
      slabAt: slab !== undefined && fromBeams > 0 && !isLanding(loads.structure.floors, index) ? top : undefined,
    };
  });
  const reductions = reductionsOf(imposed.toReversed()).reverse();

  return column.lifts.map((_, index) => {
    const stretches = { x: stretchAt(index, "x"), y: stretchAt(index, "y") };
    const lift = { column, index, stretches, joints: joints.filter((joint) => joint.lift >= index) };
    return actionsOnLift(lift, itemAt(reductions, index), loads);
  });
}

/** Under gravity alone every factor at collapse is 1.5 times that in service (IS 456 Table 18). */
export function actionsOnFooting(lowest: LiftActions): FootingActions {
  const cases = new Map(lowest.cases.map((each) => [each.name, { ...each, forces: each.forces.bottom }]));
  const combinationsOver = (divisor: number): Combination<SectionForces>[] =>
    lowest.combinations.map(({ terms }) =>
      combination(
        terms.map(({ factor, case: name }): Term<SectionForces> => [factor / divisor, lookUp(cases, name)]),
        addSections,
      ),
    );
  return { cases: [...cases.values()], service: combinationsOver(is456.GRAVITY_FACTOR), collapse: combinationsOver(1) };
}
