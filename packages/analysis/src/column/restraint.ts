import { itemAt, lookUp, sum } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import type { Column, Lift, Structure } from "@sariya/planning";
import type { EndRestraint, Restraint } from "../actions.js";
import type { SwayingColumn } from "../sway/sway.js";
import { frameName, type Joint } from "./joints.js";
import { HINGED_FAR_END, isBracedAt, type Stretch } from "./stretches.js";

/** A stretch with the joints at its ends, where beams along its axis meet it. */
export interface HeldStretch extends Stretch {
  axis: Axis;
  joints: Partial<Record<"bottom" | "top", Joint>>;
  swaying?: SwayingColumn;
}

export function restraintOf({ lifts }: Column, stretch: HeldStretch, { building, spans }: Structure): Restraint {
  const { first, last, ends, axis, joints } = stretch;
  const top = itemAt(lifts, last);
  // IS 456 25.1.3: to the underside of the shallower beam.
  const depths = top.beams[axis].map((id) => lookUp(spans, id).D);
  const soffit = top.top - (depths.length > 0 ? Math.min(...depths) : (top.slab ?? 0));
  const bottom = itemAt(lifts, first).bottom;
  const endRestraint = (end: "bottom" | "top"): EndRestraint => {
    const [joint, kind] = [joints[end], ends[end]];
    return joint ? byBeams(joint) : { kind: kind === "beams" ? "slab" : kind };
  };
  const isHeld = (lift?: Lift): boolean => !lift || isBracedAt(lift, axis, building);
  return {
    braced: ends.top !== "free" && isHeld(top) && isHeld(lifts[first - 1]),
    clear: { bottom, top: Math.max(soffit, bottom) },
    isOneLift: first === last,
    top: endRestraint("top"),
    bottom: endRestraint("bottom"),
  };
}

function byBeams({ analysis, support }: Joint): EndRestraint {
  const { run, beams, columns } = analysis.working;
  const restraintBy = (span: number, farJoint: number): number => {
    const isHinged = (farJoint === 0 || farJoint === beams.length) && run.supports[farJoint]?.kind === "beam";
    return (beams[span]?.stiffness ?? 0) * (isHinged ? HINGED_FAR_END : 1);
  };
  const terms = {
    frame: frameName(analysis),
    columns: Object.values(itemAt(columns, support)).flatMap((column) => (column ? column.I / column.length : [])),
    beams: [restraintBy(support - 1, support - 1), restraintBy(support, support + 1)].filter((each) => each > 0),
  };
  return {
    kind: "beams",
    columns: sum(terms.columns, Number),
    beams: sum(terms.beams, Number),
    terms,
  };
}
