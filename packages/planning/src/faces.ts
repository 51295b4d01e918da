import { groupBy, itemAt, lookUp, neighbours } from "@sariya/calc";
import type { Point } from "@sariya/input";
import { areaOf, holds, meetingPoint, pointKey, pointsOn, type Segment, sidesOf } from "./geometry.js";

/** The faces that the segments enclose, anticlockwise, with a corner wherever segments meet. */
export const facesOf = (segments: readonly Segment[]): Point[][] =>
  circuitsOf(segments).filter((circuit) => areaOf(circuit) > 0);

/** The stretches of the segments that face the outside. */
export function perimeterOf(segments: readonly Segment[]): Segment[] {
  const circuits = circuitsOf(segments);
  const faces = circuits.filter((circuit) => areaOf(circuit) > 0);
  const outer = circuits.filter(
    (circuit) => areaOf(circuit) <= 0 && !faces.some((face) => holds(face, itemAt(circuit, 0))),
  );
  // A beam with the outside on both of its sides is walked twice.
  const stretches = outer.flatMap(sidesOf);
  return [...new Map(stretches.map((side) => [[side.from, side.to].map(pointKey).sort().join(), side])).values()];
}

/** Walks each stretch both ways, always taking the sharpest left turn, which keeps one face on the left. */
function circuitsOf(segments: readonly Segment[]): Point[][] {
  const ways = segments.flatMap((segment) => {
    const meetings = segments.flatMap((other) => meetingPoint(segment, other) ?? []);
    return neighbours(pointsOn(segment, [segment.from, segment.to, ...meetings])).flatMap(([from, to]) => [
      { from, to },
      { from: to, to: from },
    ]);
  });
  const bearing = ({ from, to }: Segment): number => Math.atan2(to.y - from.y, to.x - from.x);
  const leaving = groupBy(
    ways.toSorted((a, b) => bearing(a) - bearing(b)),
    ({ from }) => pointKey(from),
  );
  const next = ({ from, to }: Segment): Segment => {
    const choices = lookUp(leaving, pointKey(to));
    return itemAt(choices, choices.findIndex((choice) => pointKey(choice.to) === pointKey(from)) - 1);
  };

  const unwalked = new Set(ways);
  const circuits: Point[][] = [];
  for (const start of unwalked) {
    const circuit: Point[] = [];
    for (let way = start; unwalked.delete(way); way = next(way)) circuit.push(way.from);
    circuits.push(circuit);
  }
  return circuits;
}
