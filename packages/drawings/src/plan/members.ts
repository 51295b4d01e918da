import type { Outcome } from "@sariya/design";
import type { Axis, Point, Size } from "@sariya/input";
import { axisOf, type Column, distanceAlong, type Panel, pointAlong, type Span } from "@sariya/planning";
import { line } from "../annotation.js";
import type { Layer, Shape } from "../drawing.js";
import { type Bounds, boundsAround, type Label, type Lettering, middleOf, type Wording } from "./lettering.js";

/** What a plan says of a member. */
export interface Tag {
  mark: string;
  group?: string;
  fails: boolean;
}

export function tagOf(mark: string, outcome: Outcome | undefined, withGroup: boolean): Tag {
  const fails = outcome?.verdict.status !== "pass";
  return { mark: fails ? `✗ ${mark}` : mark, group: withGroup ? outcome?.group : undefined, fails };
}

const wordsOf = ({ mark, group }: Tag): string[] => (group ? [mark, group] : [mark]);
const layerOf = ({ fails }: Tag): Layer => (fails ? "failing" : "label");

/** Between a label and what it names, in mm of paper. */
const CLEAR = 0.15;

export const filled = (layer: Layer, points: Point[]): Shape => ({ kind: "polygon", layer, points, filled: true });

export function columnOutline({ at, angle }: Column, size: Size): Point[] {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const corner = (east: number, north: number): Point => {
    const [x, y] = [(east * size.x) / 2, (north * size.y) / 2];
    return { x: at.x + x * cos - y * sin, y: at.y + x * sin + y * cos };
  };
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}

/** Between the faces of its supports. */
export function spanOutline(span: Span): Point[] {
  const [[start, end], half] = [span.clear, span.b / 2];
  return [
    pointAlong(span, start, -half),
    pointAlong(span, end, -half),
    pointAlong(span, end, half),
    pointAlong(span, start, half),
  ];
}

const SIDES = [-1, 1].flatMap((way) => [
  { east: 0, north: way },
  { east: way, north: 0 },
]);

/** Off a corner, where no beam runs, or else off a side. The lower right comes first: beams' marks are above and to the left. */
export function cornerLabel(bounds: Bounds, tag: Tag, scale: number): Label {
  const centre = middleOf(bounds);
  const ways = [...[-1, 1].flatMap((north) => [1, -1].map((east) => ({ east, north }))), ...SIDES];
  const places = (half: Point): Point[] =>
    [CLEAR, 1].flatMap((clear) =>
      ways.map(({ east, north }) => ({
        x: centre.x + east * (bounds.high.x - centre.x + half.x + clear * scale),
        y: centre.y + north * (bounds.high.y - centre.y + half.y + clear * scale),
      })),
    );
  const words = wordsOf(tag);
  return {
    target: centre,
    layer: layerOf(tag),
    wordings: [
      { lines: words, places },
      { lines: [words.join(" ")], places },
    ],
  };
}

/** Along it: above or to its left if there is room, so that every mark reads the same way. */
export function spanLabel(span: Span, tag: Tag, scale: number): Label {
  const upright = axisOf(span) === "y";
  const places = (half: Point): Point[] => {
    const [length, offset] = [upright ? half.y : half.x, span.b / 2 + (upright ? half.x : half.y) + CLEAR * scale];
    const shares = [0.5, 0.58, 0.42, 0.66, 0.34, 0.75, 0.25];
    const within = shares.filter((share) => share === 0.5 || Math.min(share, 1 - share) * span.length >= length);
    return [1, -1].flatMap((side) => within.map((share) => pointAlong(span, share * span.length, side * offset)));
  };
  const words = wordsOf(tag);
  const wordings: Label["wordings"] = [
    { lines: [words.join(" ")], upright, places },
    { lines: words, upright, places },
  ];
  const briefest = { lines: [tag.mark], upright, places };
  return { target: pointAlong(span, span.length / 2), layer: layerOf(tag), wordings, briefest };
}

/** Steps from the middle of a panel, in mm of paper, nearest first. A step up or down counts for less than one aside. */
const STEPS = [0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -7, 7, -9, 9, -12, 12];
const OFFSETS = STEPS.flatMap((y) => STEPS.map((x) => ({ x, y }))).sort(
  (a, b) => Math.hypot(2 * a.x, a.y) - Math.hypot(2 * b.x, b.y),
);

function* placesWithin(bounds: Bounds, half: Point, scale: number): Iterable<Point> {
  const centre = middleOf(bounds);
  const play = { x: bounds.high.x - centre.x - half.x, y: bounds.high.y - centre.y - half.y };
  for (const offset of OFFSETS) {
    const [x, y] = [offset.x * scale, offset.y * scale];
    if (Math.abs(x) <= play.x && Math.abs(y) <= play.y) yield { x: centre.x + x, y: centre.y + y };
  }
}

export function panelLabel(panel: Panel, tag: Tag, scale: number): Label {
  const bounds = boundsAround(panel.outline);
  const places = (half: Point): Iterable<Point> => placesWithin(bounds, half, scale);
  const name = wordsOf(tag).join(" ");
  const depths = [`${panel.thickness}`, ...(panel.sunk > 0 ? [`sunk ${panel.sunk}`] : [])];
  const depth = depths.join(", ");
  const wordings = (upright: boolean): [Wording, ...Wording[]] => [
    { lines: [name, depth], upright, places },
    { lines: [`${name}, ${depth}`], upright, places },
    { lines: [name, ...depths], upright, places },
    { lines: [...wordsOf(tag), ...depths], upright, places },
  ];
  const briefest = { lines: [tag.mark], places };
  return { target: middleOf(bounds), layer: layerOf(tag), wordings: [...wordings(false), ...wordings(true)], briefest };
}

/** Arrows the way the slab spans, as large as there is room for. A cantilever's points from its root. */
export function spanArrows(panel: Panel, lettering: Lettering): Shape[] {
  const axes: Axis[] = panel.spanning === "both" ? ["x", "y"] : [panel.spanning];
  const root = panel.kind === "cantilever" ? panel.edges.find(({ support }) => support === "bearing") : undefined;
  for (const reach of [3.2, 2.2, 1.4].map((length) => length * lettering.scale)) {
    const barb = Math.min(0.9 * lettering.scale, 0.4 * reach);
    const half = { x: axes.includes("x") ? reach : 0.6 * barb, y: axes.includes("y") ? reach : 0.6 * barb };
    const centre = lettering.claim(placesWithin(boundsAround(panel.outline), half, lettering.scale), half);
    if (!centre) continue;
    return axes.flatMap((axis) => {
      const ends = [-1, 1].map((way) => ({ ...centre, [axis]: centre[axis] + way * reach }));
      const tips = root
        ? ends.filter((end) => (end[axis] - centre[axis]) * (centre[axis] - root.from[axis]) > 0)
        : ends;
      const heads = tips.map((to) => {
        const shaft = { from: centre, to };
        const back = distanceAlong(shaft, to) - barb;
        return line("label", pointAlong(shaft, back, barb / 2), to, pointAlong(shaft, back, -barb / 2));
      });
      return [line("label", ...ends), ...heads];
    });
  }
  return [];
}

/** Over or under the pad, to one side of the grid line through it. */
export function padLabel(bounds: Bounds, tag: Tag, scale: number): Label {
  const atCorner = cornerLabel(bounds, tag, scale);
  const places = (half: Point): Point[] => {
    const x = middleOf(bounds).x + half.x;
    const clear = half.y + 3 * CLEAR * scale;
    return [bounds.high.y + clear, bounds.low.y - clear].map((y) => ({ x, y }));
  };
  return { ...atCorner, wordings: [{ lines: [wordsOf(tag).join(" ")], places }, ...atCorner.wordings] };
}
