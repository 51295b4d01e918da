import { itemAt, sum } from "@sariya/calc";

/** Layout is in mm of paper, with y downward. */
export interface Spot {
  x: number;
  y: number;
}

/** Red, green and blue, each from 0 to 1. */
export type Colour = readonly [number, number, number];

export interface Font {
  size: number;
  bold?: boolean;
  slanted?: boolean;
  colour?: Colour;
}

/** The width of a text at a font size of 1. It is all that layout knows of the fonts. */
export type Measure = (text: string, bold: boolean) => number;

export interface Pen {
  /** No outline is drawn without it. */
  width?: number;
  colour?: Colour;
  dashes?: readonly number[];
  fill?: Colour;
}

/** Something on the paper. A text's spot is the start of its baseline, and its angle is anticlockwise, in degrees. */
export type Mark = Spot &
  (
    | { kind: "text"; text: string; font: Font; angle?: number }
    | { kind: "path"; points: Spot[]; closed: boolean; pen: Pen }
    | { kind: "circle"; radius: number; pen: Pen }
    | { kind: "link"; width: number; height: number; to: string }
    | { kind: "target"; name: string; title: string; depth: 0 | 1 }
    | { kind: "group"; marks: Mark[] }
  );

/** Marks about an origin at the left end of a baseline, and the room that they need. */
export interface Box {
  width: number;
  above: number;
  below: number;
  marks: Mark[];
}

export const heightOf = ({ above, below }: Box): number => above + below;

export const space = (width: number): Box => ({ width, above: 0, below: 0, marks: [] });

/** The box with its baseline at `y`. A lone text needs no group, and most boxes hold no more. */
export function placed({ marks }: Box, x: number, y: number): Mark {
  const first = marks[0];
  if (marks.length > 1 || first?.kind !== "text" || first.angle) return { kind: "group", x, y, marks };
  return { kind: "text", x: x + first.x, y: y + first.y, text: first.text, font: first.font };
}

/** The box with its top at `y`. */
export const hung = (box: Box, x: number, y: number): Mark => placed(box, x, y + box.above);

export const path = (pen: Pen, ...points: Spot[]): Mark => ({ kind: "path", x: 0, y: 0, points, closed: false, pen });

export const rule = (pen: Pen, from: number, to: number, y: number): Mark => path(pen, { x: from, y }, { x: to, y });

export const upright = (pen: Pen, x: number, from: number, to: number): Mark => path(pen, { x, y: from }, { x, y: to });

export function frame(pen: Pen, x: number, y: number, width: number, height: number): Mark {
  const points = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  return { kind: "path", x, y, points, closed: true, pen };
}

/** Side by side on one baseline. */
export function row(boxes: readonly Box[]): Box {
  const joined: Box = space(0);
  for (const box of boxes) {
    if (box.marks.length > 0) joined.marks.push(placed(box, joined.width, 0));
    joined.width += box.width;
    joined.above = Math.max(joined.above, box.above);
    joined.below = Math.max(joined.below, box.below);
  }
  return joined;
}

/** One under another, on the baseline of the first. */
export function stack(boxes: readonly Box[], gap = 0): Box {
  if (boxes.length === 1) return itemAt(boxes, 0);
  const above = boxes[0]?.above ?? 0;
  let top = -above;
  const marks = boxes.map((box) => {
    const mark = hung(box, 0, top);
    top += heightOf(box) + gap;
    return mark;
  });
  const height = sum(boxes, heightOf) + gap * Math.max(0, boxes.length - 1);
  return { width: Math.max(0, ...boxes.map(({ width }) => width)), above, below: height - above, marks };
}

export type Alignment = "start" | "middle" | "end";

export const SHARE_BEFORE: Record<Alignment, number> = { start: 0, middle: 0.5, end: 1 };

/** In a box at least `width` wide. */
export function aligned(box: Box, width: number, alignment: Alignment = "start"): Box {
  const spare = Math.max(0, width - box.width);
  const marks = alignment === "start" ? box.marks : [placed(box, spare * SHARE_BEFORE[alignment], 0)];
  return { width: box.width + spare, above: box.above, below: box.below, marks };
}

export function raised(box: Box, by: number): Box {
  return { width: box.width, above: box.above + by, below: box.below - by, marks: [placed(box, 0, -by)] };
}

export function padded(box: Box, above: number, below: number = above): Box {
  return { width: box.width, above: box.above + above, below: box.below + below, marks: box.marks };
}

/** With other marks drawn first. */
export const backed = (box: Box, ...marks: Mark[]): Box => ({ ...box, marks: [...marks, ...box.marks] });

export const framed = (box: Box, pen: Pen): Box => backed(box, frame(pen, 0, -box.above, box.width, heightOf(box)));

export type Leaf = Exclude<Mark, { kind: "group" }>;

/** Visits every mark but the groups, with its spot on the page. */
export function eachMark(
  marks: readonly Mark[],
  visit: (mark: Leaf, x: number, y: number) => void,
  x = 0,
  y = 0,
): void {
  for (const mark of marks) {
    if (mark.kind === "group") eachMark(mark.marks, visit, x + mark.x, y + mark.y);
    else visit(mark, x + mark.x, y + mark.y);
  }
}
