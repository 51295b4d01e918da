import { formula, interpolate, itemAt } from "@sariya/calc";

/** `x` is the short span. A `support` coefficient is zero where no edge across that span is continuous. */
export type TwoWayCoefficients = Record<"x" | "y", { support: number; span: number }>;

export interface RestrainedCase {
  number: number;
  name: string;
  /** How many of the short edges, and of the long edges, are discontinuous. */
  short: number;
  long: number;
  /** In thousandths. αx is given at each of `RATIOS`. */
  xSupport: readonly number[];
  xSpan: readonly number[];
  ySupport: number;
  ySpan: number;
}

const RATIOS = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2];
const NONE = RATIOS.map(() => 0);

// biome-ignore format: one row of the standard to a line
const TABLE_26: readonly RestrainedCase[] = ([
  ["interior panel",                   0, 0, [32, 37, 43, 47, 51, 53, 60, 65], [24, 28, 32, 36, 39, 41, 45, 49], 32, 24],
  ["one short edge discontinuous",     1, 0, [37, 43, 48, 51, 55, 57, 64, 68], [28, 32, 36, 39, 41, 44, 48, 52], 37, 28],
  ["one long edge discontinuous",      0, 1, [37, 44, 52, 57, 63, 67, 77, 85], [28, 33, 39, 44, 47, 51, 59, 65], 37, 28],
  ["two adjacent edges discontinuous", 1, 1, [47, 53, 60, 65, 71, 75, 84, 91], [35, 40, 45, 49, 53, 56, 63, 69], 47, 35],
  ["two short edges discontinuous",    2, 0, [45, 49, 52, 56, 59, 60, 65, 69], [35, 37, 40, 43, 44, 45, 49, 52], 0, 35],
  ["two long edges discontinuous",     0, 2, NONE,                             [35, 43, 51, 57, 63, 68, 80, 88], 45, 35],
  ["only one long edge continuous",    2, 1, [57, 64, 71, 76, 80, 84, 91, 97], [43, 48, 53, 57, 60, 64, 69, 73], 0, 43],
  ["only one short edge continuous",   1, 2, NONE,                             [43, 51, 59, 65, 71, 76, 87, 96], 57, 43],
  ["four edges discontinuous",         2, 2, NONE,                             [56, 64, 72, 79, 85, 89, 100, 107], 0, 56],
] as const).map(([name, short, long, xSupport, xSpan, ySupport, ySpan], row) => (
  { number: row + 1, name, short, long, xSupport, xSpan, ySupport, ySpan }
));

const TABLE_27 = {
  ratios: [...RATIOS, 2.5, 3],
  x: [62, 74, 84, 93, 99, 104, 113, 118, 122, 124],
  y: [62, 61, 59, 55, 51, 46, 37, 29, 20, 14],
};

/** The row of Table 26 for this many discontinuous short and long edges. */
export function restrainedCase(short: number, long: number): RestrainedCase {
  const rows = TABLE_26.filter((row) => row.short === short && row.long === long);
  return itemAt(rows, 0);
}

/** Table 26: corners held down, with torsion steel. */
export const restrainedCoefficients = (row: RestrainedCase, ratio: number): TwoWayCoefficients => ({
  x: { support: interpolate(RATIOS, row.xSupport, ratio) / 1000, span: interpolate(RATIOS, row.xSpan, ratio) / 1000 },
  y: { support: row.ySupport / 1000, span: row.ySpan / 1000 },
});

/** Table 27: four simple supports, and corners free to lift. */
export const liftingCoefficients = (ratio: number): TwoWayCoefficients => ({
  x: { support: 0, span: interpolate(TABLE_27.ratios, TABLE_27.x, ratio) / 1000 },
  y: { support: 0, span: interpolate(TABLE_27.ratios, TABLE_27.y, ratio) / 1000 },
});

export const panelRatio = formula({
  title: "Long span over short span",
  clause: "IS 456 D-1.1",
  inputs: { l_y: "m", l_x: "m" },
  result: { r: "" },
  expression: "l_y / l_x",
});

/** Both directions take the short span. */
export const twoWayMoment = formula({
  title: "Moment in a two-way slab",
  clause: "IS 456 D-1.1, D-2.1",
  inputs: { alpha: "", w_u: "kN/m", l_x: "m" },
  result: { M_u: "kN m" },
  expression: "alpha * w_u * l_x^2",
});

export const twoWayEdgeShear = formula({
  title: "Greatest shear on an edge",
  clause: "IS 456 24.5",
  inputs: { w_u: "kN/m", l_x: "m" },
  result: { V_0: "kN" },
  expression: "w_u * l_x / 2",
});

/** D-1.8 to D-1.10: the steel in each layer of a corner over that for mid-span, by its discontinuous edges. */
export const cornerSteelShare = (discontinuousEdges: number): number => (0.75 * discontinuousEdges) / 2;

/** D-1.8: how far corner steel runs from the edges, over the short span. */
export const CORNER_STEEL_REACH = 0.2;
