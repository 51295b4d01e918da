import { formatNumber, interpolate, itemAt, neighbours } from "@sariya/calc";
import type { Axis, Building, GridLine, Point } from "@sariya/input";
import { line, spreadApart, textWidth } from "../annotation.js";
import type { Shape } from "../drawing.js";
import { type Bounds, boundsAround, Lettering } from "./lettering.js";

/** The room for a plan on paper, in mm. */
export interface Paper {
  width: number;
  height: number;
}

/** On paper, outward from the building's edge. Labels of the outermost members have the first stretch. */
const OUTSET = { labels: 6, dimensions: 8, bubbles: 17 };
const BUBBLE = 2.4;
const GRID_TEXT = 2.1;
const LARGEST_SCALE = 40;

/** Marks are smaller on the plan of a larger building. */
const LETTERING = { scales: [80, 125, 170, 250], sizes: [2.4, 2.1, 1.9, 1.6] };

export interface PlanBase {
  scale: number;
  grid: Shape[];
  lettering: Lettering;
}

/** The scale at which the points and the grid fill the paper, and the grid with its names and dimensions. */
export function planBase({ grid }: Building, points: readonly Point[], paper: Paper): PlanBase {
  const origin = itemAt(points, 0);
  const onGrid = [...grid.x.map(({ at }) => ({ ...origin, x: at })), ...grid.y.map(({ at }) => ({ ...origin, y: at }))];
  const bounds = boundsAround([...points, ...onGrid]);
  const margins = OUTSET.labels + OUTSET.bubbles + 2 * BUBBLE;
  const scale = Math.max(
    LARGEST_SCALE,
    (bounds.high.x - bounds.low.x) / (paper.width - margins),
    (bounds.high.y - bounds.low.y) / (paper.height - margins),
  );
  const lettering = new Lettering(scale, interpolate(LETTERING.scales, LETTERING.sizes, scale));
  const shapes = (["x", "y"] as const).flatMap((axis) => gridAlong(axis, grid[axis], bounds, lettering));
  return { scale, grid: shapes, lettering };
}

/** The lines that cross one axis, named and dimensioned below the plan or to its left. */
function gridAlong(axis: Axis, given: readonly GridLine[], { low, high }: Bounds, lettering: Lettering): Shape[] {
  if (given.length === 0) return [];
  const { scale } = lettering;
  const lines = given.toSorted((a, b) => a.at - b.at);
  const other = axis === "x" ? "y" : "x";
  const point = (along: number, outward: number): Point => {
    const across = low[other] - outward * scale;
    return axis === "x" ? { x: along, y: across } : { x: across, y: along };
  };
  const depth = (high[other] - low[other]) / scale;
  const text = (words: string, at: Point, angle = 0): Shape => ({
    kind: "text",
    layer: "label",
    text: words,
    at,
    angle,
    size: GRID_TEXT,
  });
  const [first, last] = [itemAt(lines, 0).at, itemAt(lines, -1).at];
  lettering.reserve(boundsAround([point(low[axis], OUTSET.dimensions - 1), point(high[axis], 2 * OUTSET.bubbles)]));

  const radii = lines.map(({ name }) => Math.max(BUBBLE, textWidth(name, GRID_TEXT) / 2 + 0.5));
  const centres = spreadApart(lines.map(({ at }, index) => ({ at, width: (2 * itemAt(radii, index) + 0.6) * scale })));
  const named = lines.flatMap(({ name, at }, index): Shape[] => {
    const [along, radius] = [itemAt(centres, index), itemAt(radii, index)];
    const rim = OUTSET.bubbles - BUBBLE;
    const centre = point(along, rim + radius);
    return [
      line("grid", point(at, -depth - 2), point(at, rim - 2), point(along, rim)),
      line("label", point(at - 0.6 * scale, OUTSET.dimensions + 0.6), point(at + 0.6 * scale, OUTSET.dimensions - 0.6)),
      { kind: "circle", layer: "label", centre, radius: radius * scale },
      text(name, centre),
    ];
  });

  const bays = neighbours(lines).map(([from, to]) => {
    const words = formatNumber(to.at - from.at, 6);
    return { words, at: (from.at + to.at) / 2, width: (textWidth(words, GRID_TEXT) + 1) * scale };
  });
  const figures = spreadApart(bays).map((along, index) =>
    text(itemAt(bays, index).words, point(along, OUTSET.dimensions + 1.7), axis === "x" ? 0 : 90),
  );
  return [line("dimension", point(first, OUTSET.dimensions), point(last, OUTSET.dimensions)), ...named, ...figures];
}
