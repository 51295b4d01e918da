import type { Layer } from "@sariya/drawings";
import type { Colour, Font, Measure, Pen } from "./box.js";

/** The room that blocks are set in, and the means of measuring their text. */
export interface Room {
  width: number;
  height: number;
  measure: Measure;
  /** Formulas and titles recur from sheet to sheet, so each is set once. */
  once<Result>(key: string, set: () => Result): Result;
}

export function roomOf(width: number, height: number, measure: Measure): Room {
  const known = new Map<string, unknown>();
  const once = <Result>(key: string, set: () => Result): Result => {
    if (!known.has(key)) known.set(key, set());
    return known.get(key) as Result;
  };
  return { width, height, measure, once };
}

const grey = (level: number): Colour => [level, level, level];

/** Nothing depends on colour: a failure is also bold, or heavy, and this red prints as a dark grey. */
export const INK = {
  black: grey(0),
  quiet: grey(0.33),
  shade: grey(0.94),
  white: grey(1),
  failing: [0.7, 0.05, 0.05],
  failingShade: [1, 0.88, 0.88],
} as const satisfies Record<string, Colour>;

export const FONTS = {
  cover: { size: 9, bold: true },
  subtitle: { size: 5.5 },
  chapter: { size: 4.8, bold: true },
  section: { size: 3.4, bold: true },
  heading: { size: 2.75, bold: true },
  notice: { size: 3 },
  body: { size: 2.6 },
  strong: { size: 2.6, bold: true },
  caption: { size: 2.45, bold: true },
  table: { size: 2.4 },
  aside: { size: 2.2, colour: INK.quiet },
  label: { size: 1.8, colour: INK.quiet },
} as const satisfies Record<string, Font>;

export const RULES = {
  hair: { width: 0.08, colour: grey(0.72) },
  thin: { width: 0.16 },
  heavy: { width: 0.35 },
} as const satisfies Record<string, Pen>;

/** The fill is used only for a shape that is `filled`. */
export const LAYER_PENS: Record<Layer, Required<Pick<Pen, "width" | "fill">> & Pen> = {
  concrete: { width: 0.25, fill: grey(0.92) },
  column: { width: 0.3, fill: grey(0.45) },
  hidden: { width: 0.15, dashes: [1.2, 0.7], fill: grey(0.96) },
  grid: { width: 0.1, colour: grey(0.45), dashes: [3, 0.7, 0.4, 0.7], fill: INK.white },
  bar: { width: 0.42, fill: INK.black },
  link: { width: 0.2, fill: INK.black },
  dimension: { width: 0.1, colour: grey(0.2), fill: grey(0.2) },
  label: { width: 0.13, fill: INK.black },
  load: { width: 0.16, fill: grey(0.86) },
  diagram: { width: 0.28, fill: grey(0.88) },
  earlier: { width: 0.16, colour: grey(0.25), dashes: [0.9, 0.6], fill: grey(0.96) },
  capacity: { width: 0.4, fill: grey(0.96) },
  failing: { width: 0.55, colour: INK.failing, fill: [0.95, 0.6, 0.6] },
};
