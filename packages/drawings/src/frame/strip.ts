import { itemAt, sum } from "@sariya/calc";
import type { Run } from "@sariya/planning";
import { spreadApart, textWidth } from "../annotation.js";
import type { Shape } from "../drawing.js";

/** The size of a diagram's figures, and the height of a row of them, in mm of paper. */
export const FIGURE_SIZE = 2.1;
export const ROW = 2.8;

/** Kept at each end, so that the figures over the end supports stay within the width. */
const END_MARGIN = 6;

/** Where a point of a span falls on paper. */
export type Along = (span: number, x: number) => number;

export function alongRun({ spans }: Run, width: number): Along {
  const scale = sum(spans, ({ length }) => length) / (width - 2 * END_MARGIN);
  const starts = spans.map((_, index) => sum(spans.slice(0, index), ({ length }) => length));
  return (span, x) => (itemAt(starts, span) + x) / scale;
}

export const supportPlaces = ({ spans }: Run, along: Along): number[] => [
  0,
  ...spans.map(({ length }, span) => along(span, length)),
];

export interface Figure {
  text: string;
  x: number;
}

/** Texts on one line, each as near to its place as its neighbours allow. */
export function figureRow(figures: readonly Figure[], y: number): Shape[] {
  const inOrder = figures.filter(({ text }) => text !== "").sort((a, b) => a.x - b.x);
  const centres = spreadApart(inOrder.map(({ text, x }) => ({ at: x, width: textWidth(text, FIGURE_SIZE) + 1.4 })));
  return inOrder.map(({ text }, index) => ({
    kind: "text",
    layer: "label",
    text,
    at: { x: itemAt(centres, index), y },
    size: FIGURE_SIZE,
  }));
}
