import { formatQuantity, itemAt, sum } from "@sariya/calc";
import type { Mistake, Place, Point, Wall } from "@sariya/input";
import {
  centreOf,
  distanceAlong,
  type Extent,
  type Floor,
  holds,
  isOnOutline,
  overlap,
  type Panel,
  pointAlong,
  type Span,
} from "@sariya/planning";
import { piecewise } from "./shapes.js";

export interface StandingWall extends Extent {
  wall: Wall;
  height: number;
}

/** `floors` are the wall's own, then those above it. */
type Floors = readonly Floor[];

export const wallLoad = (wall: Wall, height: number): number => wall.density * wall.thickness * height;

export const wallName = (wall: Wall, height: number): string =>
  `Wall ${wall.name}, ${formatQuantity(height, "m")} high`;

export function wallsOnSpan(span: Span, floors: Floors, mistakes: Mistake[]): StandingWall[] {
  return span.walls.flatMap(({ wall, place, from, to }) => {
    if (wall.height !== undefined) return [{ from, to, wall, height: wall.height }];
    return heightsAlong(span, { from, to }, floors, 1).flatMap(({ value: height, ...piece }) => {
      if (height === undefined) mistakes.push(nothingAbove(wall, place, span.level));
      return height === undefined ? [] : [{ ...piece, wall, height }];
    });
  });
}

export function wallHeightOnCantilever(panel: Panel, wall: Wall, floors: Floors, mistakes: Mistake[]): number {
  if (wall.height !== undefined) return wall.height;
  for (const above of floors.slice(1)) {
    const thickness = slabOver(centreOf(panel.outline), above);
    if (thickness !== undefined) return clearHeight(itemAt(floors, 0), above, thickness);
  }
  mistakes.push(nothingAbove(wall, panel.place, panel.level));
  return 0;
}

/** Up to the beam above, else the slab; where a level has neither, on to the next. */
function heightsAlong(span: Span, extent: Extent, floors: Floors, storeys: number): (Extent & { value?: number })[] {
  const above = floors[storeys];
  if (!above) return [extent];
  const beams = above.runs.flatMap(({ spans }) =>
    spans.flatMap((other) => {
      const along = overlap(span, other);
      return along ? [{ ...along, D: other.D }] : [];
    }),
  );
  const cuts = beams.flatMap(({ from, to }) => [from, to]);
  if (sum(beams, ({ from, to }) => to - from) < span.length) {
    cuts.push(...above.panels.flatMap(({ outline }) => outline.map((corner) => distanceAlong(span, corner))));
  }
  const depthAt = (x: number): number | undefined =>
    beams.find(({ from, to }) => from <= x && x <= to)?.D ?? slabOver(pointAlong(span, x), above);
  return piecewise(extent, cuts, depthAt).flatMap(({ value: depth, ...piece }) =>
    depth === undefined
      ? heightsAlong(span, piece, floors, storeys + 1)
      : [{ ...piece, value: clearHeight(itemAt(floors, 0), above, depth) }],
  );
}

const slabOver = (point: Point, { panels }: Floor): number | undefined =>
  panels.find(({ outline }) => holds(outline, point) || isOnOutline(outline, point))?.thickness;

const clearHeight = (floor: Floor, above: Floor, depth: number): number =>
  Math.max(0, above.level.at - floor.level.at - depth);

const nothingAbove = (wall: Wall, place: Place, level: string): Mistake => ({
  ...place,
  message: `The wall "${wall.name}" has no height, and at ${level} there is no beam or slab above it to stand up to.`,
  hint: "Use a wall with a `height` here, such as a parapet, or `wall: none`.",
});
