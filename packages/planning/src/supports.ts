import { clamp, formatQuantity, greatestBy, itemAt } from "@sariya/calc";
import type { Place, Point } from "@sariya/input";
import {
  distance,
  distanceAlong,
  lengthOf,
  liesOn,
  meetingPoint,
  passesThrough,
  pointAlong,
  pointKey,
  pointsOn,
  pointText,
} from "./geometry.js";
import type { Complain } from "./layout.js";
import type { Line } from "./lines.js";

/** A beam's end this near to a support was probably meant to meet it. */
const NEAR_MISS = 600;

/** The points at which a line rests on columns and on other lines, in order. */
export function supportPoints(
  line: Line,
  lines: readonly Line[],
  columns: readonly Point[],
  complain: Complain,
): Point[] {
  const onColumns = pointsOn(line, columns);
  const onBeams = lines.flatMap((other) => {
    const at = meetingPoint(line, other);
    if (!at || onColumns.some((column) => pointKey(column) === pointKey(at))) return [];
    const advantage = claimToCarry(other, at, columns) - claimToCarry(line, at, columns);
    if (advantage === 0 && passesThrough(line, at) && lines.indexOf(line) < lines.indexOf(other)) {
      complain(
        laterOf(placeAt(line, at), placeAt(other, at)),
        `Two beams cross at ${pointText(at)} with no column, and neither plainly carries the other. This version does not design a grillage.`,
        "Add a column there, or write the carried beam as two beams that end at this point (and not with `along: grid`).",
      );
    }
    return advantage > 0 ? [at] : [];
  });

  const supports = pointsOn(line, [...onColumns, ...onBeams]);
  for (const end of [line.from, line.to]) {
    if (supports.some((support) => pointKey(support) === pointKey(end))) continue;
    complain(
      placeAt(line, end),
      `This beam has no support at ${pointText(end)}: no column stands there, and no beam passes through.`,
      mendFor(end, line, lines, columns),
    );
  }
  return supports;
}

/** At a junction, a line that goes on outranks one that ends; then one written through it; then one between columns. */
function claimToCarry(line: Line, at: Point, columns: readonly Point[]): number {
  if (!passesThrough(line, at)) return 0;
  const isWrittenThrough = line.stretches.some((stretch) => passesThrough(stretch, at));
  const sides = pointsOn(line, columns).map((column) =>
    Math.sign(distanceAlong(line, column) - distanceAlong(line, at)),
  );
  return 1 + (isWrittenThrough ? 2 : 0) + (sides.includes(-1) && sides.includes(1) ? 1 : 0);
}

const placeAt = ({ stretches }: Line, at: Point): Place =>
  itemAt(
    stretches.filter((stretch) => liesOn(stretch, at)),
    0,
  ).entry.place;

const laterOf = (a: Place, b: Place): Place => (a.line >= b.line ? a : b);

function mendFor(end: Point, line: Line, lines: readonly Line[], columns: readonly Point[]): string {
  const onOthers = lines
    .filter((other) => other !== line && !liesOn(other, end))
    .map((other) => pointAlong(other, clamp(distanceAlong(other, end), 0, lengthOf(other))));
  const near = [...columns, ...onOthers].filter((point) => distance(point, end) <= NEAR_MISS);
  if (near.length === 0) return "End it on a column or on another beam. This version does not design cantilever beams.";
  const nearest = greatestBy(near, (point) => -distance(point, end));
  return `Did you mean ${pointText(nearest)}, ${formatQuantity(distance(nearest, end), "mm")} away? Beams meet on centre lines, and this version does not design cantilever beams.`;
}
