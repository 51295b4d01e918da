import { neighbours, type Sheet } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import type { Size } from "@sariya/input";
import { AXES, across } from "@sariya/planning";
import { checkDurability } from "../durability.js";
import type { LiftInput } from "./lift.js";
import {
  barsInFace,
  barsInFaces,
  type ColumnBar,
  columnSteelArea,
  hasBar,
  type LiftReinforcement,
  largestBar,
  smallestBar,
} from "./reinforcement.js";

const { leastPercent, mostPercent, leastDia, greatestSpacing } = is456.COLUMN_BARS;

/** The other checks hold only for bars that mirror about both axes, with one in each corner. Silent if they do. */
export function checkArrangement(sheet: Sheet, bars: readonly ColumnBar[]): boolean {
  const mirrored = bars.filter(
    ({ x, y, dia }) => hasBar(bars, { x: -x, y, dia }) && hasBar(bars, { x, y: -y, dia }),
  ).length;
  const inFaces = barsInFaces(bars, "y");
  const corners = barsInFaces(bars, "x").filter((bar) => inFaces.includes(bar)).length;
  if (corners >= 4 && mirrored === bars.length) return true;

  const rule = { clause: "IS 456 26.5.3.1", kind: "rule", unit: "" } as const;
  sheet.check({ ...rule, title: "Corner bars", demand: 4, capacity: corners, remedy: "Put a bar in each corner." });
  sheet.check({
    ...rule,
    title: "Every bar mirrors about both axes",
    demand: bars.length,
    capacity: mirrored,
    remedy: "Place the bars symmetrically: no other arrangement is checked.",
  });
  return false;
}

const adjacentBars = (bars: readonly ColumnBar[]): { spacing: number; gap: number; dia: number }[] =>
  AXES.flatMap((axis) =>
    neighbours(barsInFace(bars, axis)).map(([a, b]) => {
      const spacing = b[across(axis)] - a[across(axis)];
      return { spacing, gap: spacing - (a.dia + b.dia) / 2, dia: Math.max(a.dia, b.dia) };
    }),
  );

/** The least clear gap along a face, where each bar has its lapping bar beside it. */
export const gapAtLaps = (bars: readonly ColumnBar[]): number =>
  Math.min(...adjacentBars(bars).map(({ gap, dia }) => gap - dia));

export const coverToBars = (size: Size, bars: readonly ColumnBar[]): number =>
  Math.min(...bars.map(({ x, y, dia }) => Math.min(size.x / 2 - Math.abs(x), size.y / 2 - Math.abs(y)) - dia / 2));

export function checkBars(sheet: Sheet, { size, materials }: LiftInput, { bars, ties }: LiftReinforcement): void {
  const largest = largestBar(bars);
  const p = sheet.step(is456.columnSteelPercentage, { A_sc: columnSteelArea(bars), A_g: size.x * size.y });
  const rule = { clause: "IS 456 26.5.3.1", kind: "rule" } as const;
  sheet.check({
    ...rule,
    title: "Least steel",
    demand: leastPercent,
    capacity: p,
    unit: "%",
    symbols: ["p_min", "p"],
    remedy: "Add bars.",
  });
  sheet.check({
    ...rule,
    title: "Most steel, where bars are lapped",
    demand: p,
    capacity: mostPercent,
    unit: "%",
    symbols: ["p", "p_max"],
    remedy: "Enlarge the column.",
  });
  sheet.check({
    ...rule,
    title: "Least diameter of bars",
    demand: leastDia,
    capacity: smallestBar(bars),
    unit: "mm",
    symbols: ["phi_min", "phi"],
    remedy: `Use bars of at least ${leastDia} mm.`,
  });
  sheet.check({
    ...rule,
    title: "Spacing of bars along a face",
    demand: Math.max(...adjacentBars(bars).map(({ spacing }) => spacing)),
    capacity: greatestSpacing,
    unit: "mm",
    symbols: ["s", "s_max"],
    remedy: "Add a bar to each long face.",
  });
  sheet.check({
    ...rule,
    title: "Clear gap between laps",
    clause: "IS 456 26.3.2",
    demand: is456.leastColumnBarGap(largest),
    capacity: gapAtLaps(bars),
    unit: "mm",
    symbols: ["g_min", "g"],
    remedy: "Enlarge the column's thinner side.",
  });
  const cover = coverToBars(size, bars) - ties.dia;
  checkDurability(sheet, { ...materials, cover }, largest, is456.leastColumnCover(Math.min(size.x, size.y), largest));
}
