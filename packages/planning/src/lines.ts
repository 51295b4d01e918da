import { groupBy, itemAt, neighbours } from "@sariya/calc";
import type { Axis, BeamEntry, Building, Plan, Point } from "@sariya/input";
import { perimeterOf } from "./faces.js";
import { AXES, across, axisOf, forwards, isSkew, lengthOf, pointText, type Segment, snapped } from "./geometry.js";
import type { Complain } from "./layout.js";

/** A stretch that an entry names, the way round that the file gives it. */
export interface Stretch extends Segment {
  entry: BeamEntry;
}

/** Beams that touch end to end or overlap, as one line. Its stretches are in the file's order. */
export interface Line extends Segment {
  stretches: Stretch[];
}

/** The lines along x from the least y, then those along y from the least x. */
export function linesOf(plan: Plan, grid: Building["grid"], columns: readonly Point[], complain: Complain): Line[] {
  const stretches: Stretch[] = [];
  for (const entry of plan.beams) {
    const { along, place } = entry;
    if (along === "grid" || along === "perimeter") {
      const found = along === "grid" ? betweenColumns(grid, columns) : perimeterOf(merged(stretches));
      stretches.push(...found.map((segment) => ({ ...forwards(segment), entry })));
      if (found.length === 0) complain(place, NOTHING_ALONG[along][0], NOTHING_ALONG[along][1]);
      continue;
    }
    const segment = { from: snapped(along.from), to: snapped(along.to) };
    if (lengthOf(segment) === 0) {
      complain(place, `This beam starts and ends at ${pointText(segment.from)}.`, "Correct `from` or `to`.");
    } else if (isSkew(segment)) {
      complain(
        place,
        `This version does not design a skew beam: ${pointText(segment.from)} to ${pointText(segment.to)} lies along neither x nor y.`,
        "Give both ends the same x, or the same y.",
      );
    } else stretches.push({ ...segment, entry });
  }
  return merged(stretches);
}

const NOTHING_ALONG = {
  grid: ["No grid line has two columns on it at this level.", "Add columns, or give the beams by `from` and `to`."],
  perimeter: [
    "`along: perimeter` names the outermost of the beams listed before it, and there are none.",
    "Put `{ along: grid }`, or the beams themselves, first.",
  ],
} as const;

function betweenColumns(grid: Building["grid"], columns: readonly Point[]): Segment[] {
  return AXES.flatMap((axis) =>
    grid[across(axis)].flatMap(({ at }) => {
      const onLine = columns.filter((column) => column[across(axis)] === snapped({ x: at, y: at }).x);
      return neighbours(onLine.sort((a, b) => a[axis] - b[axis])).map(([from, to]) => ({ from, to }));
    }),
  );
}

function merged(stretches: readonly Stretch[]): Line[] {
  const along = (axis: Axis): Line[] => {
    const parallel = stretches.filter((stretch) => axisOf(stretch) === axis);
    return [...groupBy(parallel, ({ from }) => from[across(axis)])]
      .sort(([a], [b]) => a - b)
      .flatMap(([, inLine]) => joined(inLine, axis));
  };
  return [...along("x"), ...along("y")];
}

function joined(inLine: readonly Stretch[], axis: Axis): Line[] {
  const segments: Segment[] = [];
  for (const { from, to } of inLine.map(forwards).sort((a, b) => a.from[axis] - b.from[axis])) {
    if (segments.length === 0 || itemAt(segments, -1).to[axis] < from[axis]) segments.push({ from, to });
    else if (itemAt(segments, -1).to[axis] < to[axis]) itemAt(segments, -1).to = to;
  }
  return segments.map(({ from, to }) => ({
    from,
    to,
    stretches: inLine.filter((stretch) => stretch.from[axis] >= from[axis] && stretch.from[axis] <= to[axis]),
  }));
}
