import { formatNumber, inUnit, itemAt, sum } from "@sariya/calc";
import type { Axis, Point } from "@sariya/input";
import type { Extent } from "./structure.js";

export interface Segment {
  from: Point;
  to: Point;
}

/** Points are whole millimetres, so anything nearer than this coincides. */
const COINCIDENT = 0.5;

/** To the millimetre. The nudge keeps round-off from sending one point both ways. */
export const snapped = ({ x, y }: Point): Point => ({ x: Math.round(x + 1e-6) + 0, y: Math.round(y + 1e-6) + 0 });

export const pointKey = ({ x, y }: Point): string => `${x},${y}`;

/** As the file writes it: "[3.6, 4.5]". */
export const pointText = ({ x, y }: Point): string =>
  `[${[x, y].map((value) => formatNumber(inUnit(value, "m"), 6).replace("−", "-")).join(", ")}]`;

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));

export const lengthOf = ({ from, to }: Segment): number => distance(from, to);

export const AXES = ["x", "y"] as const;

export const across = (axis: Axis): Axis => (axis === "x" ? "y" : "x");

/** The axis that it lies nearer to. */
export const axisOf = ({ from, to }: Segment): Axis => (Math.abs(to.x - from.x) >= Math.abs(to.y - from.y) ? "x" : "y");

export const isSkew = ({ from, to }: Segment): boolean => from.x !== to.x && from.y !== to.y;

/** Running towards +x or +y. */
export function forwards(segment: Segment): Segment {
  const { from, to } = segment;
  return from[axisOf(segment)] <= to[axisOf(segment)] ? { from, to } : { from: to, to: from };
}

export function distanceAlong(segment: Segment, { x, y }: Point): number {
  const { from, to } = segment;
  return ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / lengthOf(segment);
}

/** Positive to the left of the segment's line. */
export function offsetFrom(segment: Segment, { x, y }: Point): number {
  const { from, to } = segment;
  return ((y - from.y) * (to.x - from.x) - (x - from.x) * (to.y - from.y)) / lengthOf(segment);
}

export function pointAlong(segment: Segment, along: number, left = 0): Point {
  const { from, to } = segment;
  const [dx, dy] = [(to.x - from.x) / lengthOf(segment), (to.y - from.y) / lengthOf(segment)];
  return { x: from.x + along * dx - left * dy, y: from.y + along * dy + left * dx };
}

const isInLine = (segment: Segment, point: Point): boolean => Math.abs(offsetFrom(segment, point)) < COINCIDENT;

/** A quick way to rule most pairs out: the rectangles round them are clear of each other. */
export const areApart = (a: Segment, b: Segment): boolean =>
  isBeyond(a.from.x, a.to.x, b.from.x, b.to.x) || isBeyond(a.from.y, a.to.y, b.from.y, b.to.y);

const isBeyond = (a0: number, a1: number, b0: number, b1: number): boolean =>
  Math.abs(a0 + a1 - b0 - b1) > Math.abs(a0 - a1) + Math.abs(b0 - b1) + 4 * COINCIDENT;

export function liesOn(segment: Segment, point: Point): boolean {
  if (!isInLine(segment, point)) return false;
  const along = distanceAlong(segment, point);
  return along > -COINCIDENT && along < lengthOf(segment) + COINCIDENT;
}

export const passesThrough = (segment: Segment, point: Point): boolean =>
  liesOn(segment, point) && Math.min(distance(segment.from, point), distance(segment.to, point)) > COINCIDENT;

/** The stretch of `base` that `other` lies along. */
export function overlap(base: Segment, other: Segment): Extent | undefined {
  if (areApart(base, other) || !isInLine(base, other.from) || !isInLine(base, other.to)) return undefined;
  const ends = [distanceAlong(base, other.from), distanceAlong(base, other.to)];
  const [from, to] = [Math.max(0, Math.min(...ends)), Math.min(lengthOf(base), Math.max(...ends))];
  return to - from > COINCIDENT ? { from, to } : undefined;
}

/** Whether extents that do not overlap make up the whole length. */
export const covers = (extents: readonly Extent[], length: number): boolean =>
  sum(extents, ({ from, to }) => to - from) > length - COINCIDENT;

/** Where two segments that are not parallel cross or touch. */
export function meetingPoint(a: Segment, b: Segment): Point | undefined {
  if (areApart(a, b)) return undefined;
  const start = offsetFrom(a, b.from);
  const end = offsetFrom(a, b.to);
  if (Math.abs(start - end) < COINCIDENT) return undefined;
  const point = snapped(pointAlong(b, (lengthOf(b) * start) / (start - end)));
  return liesOn(a, point) && liesOn(b, point) ? point : undefined;
}

/** Those of the points that lie on the segment, once each and in order along it. */
export function pointsOn(segment: Segment, points: readonly Point[]): Point[] {
  const distinct = new Map(points.filter((point) => liesOn(segment, point)).map((point) => [pointKey(point), point]));
  return [...distinct.values()].sort((a, b) => distanceAlong(segment, a) - distanceAlong(segment, b));
}

export const sidesOf = (polygon: readonly Point[]): Segment[] =>
  polygon.map((from, corner) => ({ from, to: itemAt(polygon, (corner + 1) % polygon.length) }));

const cross = ({ from, to }: Segment): number => from.x * to.y - to.x * from.y;

/** Positive if the polygon runs anticlockwise. */
export const areaOf = (polygon: readonly Point[]): number => sum(sidesOf(polygon), cross) / 2;

export function centreOf(polygon: readonly Point[]): Point {
  const along = (axis: Axis): number =>
    sum(sidesOf(polygon), (side) => (side.from[axis] + side.to[axis]) * cross(side)) / (6 * areaOf(polygon));
  return { x: along("x"), y: along("y") };
}

export const isOnOutline = (polygon: readonly Point[], point: Point): boolean =>
  polygon.some((to, corner) => liesOn({ from: itemAt(polygon, corner - 1), to }, point));

/** Strictly inside. */
export function holds(polygon: readonly Point[], point: Point): boolean {
  if (polygon.every(({ x }) => x <= point.x) || polygon.every(({ x }) => x >= point.x)) return false;
  const crossings = sidesOf(polygon).filter(
    ({ from, to }) =>
      from.y > point.y !== to.y > point.y &&
      point.x < from.x + ((to.x - from.x) * (point.y - from.y)) / (to.y - from.y),
  );
  return crossings.length % 2 === 1 && !isOnOutline(polygon, point);
}

/** The rectangle round the points, anticlockwise from the corner with the least x and y. */
export function boundsOf(points: readonly Point[]): Point[] {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [west, east, south, north] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return [
    { x: west, y: south },
    { x: east, y: south },
    { x: east, y: north },
    { x: west, y: north },
  ];
}

/** Row by row: by y, then by x. */
export const inReadingOrder = (a: Point, b: Point): number => a.y - b.y || a.x - b.x;
