import { itemAt, sum } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import type { Column } from "@sariya/planning";
import type { LiftForces, SectionForces } from "../actions.js";
import type { Factored } from "../combinations.js";
import type { FrameCase } from "../frame/working.js";
import type { Joint } from "./joints.js";
import type { HeldStretch } from "./restraint.js";
import { farEndFactor } from "./stretches.js";

/** One lift, with all that bears on it. */
export interface LiftInFrame {
  column: Column;
  index: number;
  stretches: Record<Axis, HeldStretch>;
  /** At its top and above. */
  joints: Joint[];
}

/** The case of its frame that acts at each joint, if any does. */
export type Choice = (joint: Joint) => FrameCase | undefined;

export const reactionUnder = (choice: Choice, joint: Joint): number => choice(joint)?.reactions[joint.support] ?? 0;

/** The moment in the column at one end of a stretch, as the part above exerts it, clockwise in the frame's plane. */
export function momentAt(end: "top" | "bottom", joint: Joint, { columnMoments }: FrameCase): number {
  const { above, below } = itemAt(columnMoments, joint.support);
  return end === "top" ? below : -above;
}

export const forcesUnder = (choice: Choice, lift: LiftInFrame): LiftForces =>
  forcesWith(choice, lift, (stretch) => endMoments(choice, stretch, lift.column));

/** Case S. */
export const forcesOfSway = (lift: LiftInFrame): LiftForces =>
  forcesWith(
    ({ analysis }) => analysis.cases.sway,
    lift,
    ({ swaying }) => ({ bottom: 0 - (swaying?.moments[0] ?? 0), top: swaying?.moments[1] ?? 0 }),
  );

type EndMoments = Record<"top" | "bottom", number>;

function forcesWith(choice: Choice, lift: LiftInFrame, momentsIn: (stretch: HeldStretch) => EndMoments): LiftForces {
  const { lifts } = lift.column;
  const { top, bottom } = itemAt(lifts, lift.index);
  const bending = (stretch: HeldStretch): { moment: (height: number) => number; shear: number } => {
    const ends = momentsIn(stretch);
    const shear = (ends.bottom - ends.top) / stretch.length;
    const foot = itemAt(lifts, stretch.first).bottom;
    return { moment: (height) => ends.bottom - shear * (height - foot), shear };
  };
  const alongX = bending(lift.stretches.x);
  const alongY = bending(lift.stretches.y);
  const P = sum(lift.joints, (joint) => reactionUnder(choice, joint));
  // Clockwise is about +y in a frame along x, and about −x in a frame along y.
  const at = (height: number): SectionForces => ({
    P,
    Mx: 0 - alongY.moment(height),
    My: alongX.moment(height),
    Vx: alongX.shear,
    Vy: alongY.shear,
  });
  return { top: at(top), bottom: at(bottom) };
}

/** Each end takes its moment from its own level's frame. An end with no frame takes what the other carries over. */
function endMoments(choice: Choice, stretch: HeldStretch, column: Column): EndMoments {
  const own = (end: "top" | "bottom"): number => {
    const joint = stretch.joints[end];
    const acting = joint && choice(joint);
    return acting ? momentAt(end, joint, acting) : 0;
  };
  const carriedOver = (to: "top" | "bottom", moment: number): number =>
    !stretch.joints[to] && farEndFactor(stretch, to, column) === 1 ? -moment / 2 : 0;
  const [top, bottom] = [own("top"), own("bottom")];
  return { top: top + carriedOver("top", bottom), bottom: bottom + carriedOver("bottom", top) };
}

export function axialForces(top: number, bottom: number = top): LiftForces {
  const section = (P: number): SectionForces => ({ P, Mx: 0, My: 0, Vx: 0, Vy: 0 });
  return { top: section(top), bottom: section(bottom) };
}

function added<Forces>(
  terms: readonly Factored<Forces>[],
  sectionOf: (forces: Forces) => SectionForces,
): SectionForces {
  const total = { P: 0, Mx: 0, My: 0, Vx: 0, Vy: 0 };
  for (const { factor, forces } of terms) {
    const { P, Mx, My, Vx, Vy } = sectionOf(forces);
    total.P += factor * P;
    total.Mx += factor * Mx;
    total.My += factor * My;
    total.Vx += factor * Vx;
    total.Vy += factor * Vy;
  }
  return total;
}

export const addSections = (terms: readonly Factored<SectionForces>[]): SectionForces =>
  added(terms, (forces) => forces);

export const addLifts = (terms: readonly Factored<LiftForces>[]): LiftForces => ({
  top: added(terms, ({ top }) => top),
  bottom: added(terms, ({ bottom }) => bottom),
});
