import { itemAt, type Sheet, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { linkGrade, type Materials, type Size } from "@sariya/input";
import { AXES } from "@sariya/planning";
import type { LiftInput } from "./lift.js";
import { barsInFaces, type ColumnBar, isSameBar } from "./reinforcement.js";

/** The column under a floor. */
export interface LiftBelow {
  size: Size;
  bars: readonly ColumnBar[];
  jointDepth: number;
  /** From the floor down to the column's base. */
  depthToBase: number;
}

/** `lifts` run from the base up to the floor, and `bars` are those of the last. */
export function liftBelow(lifts: readonly LiftInput[], bars: readonly ColumnBar[]): LiftBelow {
  const { size, jointDepth } = itemAt(lifts, -1);
  return { size, bars, jointDepth, depthToBase: sum(lifts, ({ height }) => height) };
}

/** How a lift's bars meet those from below. */
export interface Meeting {
  /** Bars with neither a dowel nor a bar from below. */
  unmet: ColumnBar[];
  /** The crank with the greatest thrust, made over the joint's depth. Nil if there is none. */
  cranked: { dia: number; slope: number };
}

const { slope: STEEPEST, dowelledStep } = is456.COLUMN_CRANKS;

/** Each bar without a dowel takes the nearest bar from below that is as large, and can be cranked to it. */
export function meetingOf(
  size: Size,
  bars: readonly ColumnBar[],
  below: LiftBelow,
  dowels: readonly ColumnBar[] = [],
): Meeting {
  const steps = AXES.filter((axis) => (below.size[axis] - size[axis]) / 2 >= dowelledStep);
  const stepped = steps.flatMap((axis) => barsInFaces(bars, axis));
  const unused = new Set(below.bars);
  const meeting: Meeting = { unmet: [], cranked: { dia: 0, slope: 0 } };
  for (const bar of bars.filter((each) => !dowels.some((dowel) => isSameBar(dowel, each)))) {
    const reach = Math.min(Math.max(STEEPEST * below.jointDepth, bar.dia), dowelledStep);
    const partner = stepped.includes(bar) ? undefined : nearestTo(bar, unused, reach);
    if (!partner) {
      meeting.unmet.push(bar);
      continue;
    }
    unused.delete(partner);
    // It moves a further diameter, to lie beside the bar.
    const slope = Math.min(STEEPEST, (offset(bar, partner) + partner.dia) / below.jointDepth);
    if (slope * partner.dia ** 2 > meeting.cranked.slope * meeting.cranked.dia ** 2) {
      meeting.cranked = { dia: partner.dia, slope };
    }
  }
  return meeting;
}

const offset = (a: ColumnBar, b: ColumnBar): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

function nearestTo(bar: ColumnBar, others: Iterable<ColumnBar>, reach: number): ColumnBar | undefined {
  let nearest: ColumnBar | undefined;
  for (const other of others) {
    if (other.dia >= bar.dia && offset(bar, other) <= (nearest ? offset(bar, nearest) : reach)) nearest = other;
  }
  return nearest;
}

export function crankTiesNeeded(
  sheet: Sheet,
  materials: Materials,
  { dia, slope }: Meeting["cranked"],
  tieDia: number,
): number {
  const f_yt = linkGrade(materials, tieDia);
  return sheet.step(is456.tiesAtCrank, { i: slope, f_y: materials.fy, phi: dia, f_yt, phi_t: tieDia });
}
