import { groupBy, sum } from "@sariya/calc";
import { is456 } from "@sariya/codes";

/** T is a deformed bar, and R a plain round one: "T12". */
export const barName = (dia: number, fy: number): string => `${is456.isDeformed(fy) ? "T" : "R"}${dia}`;

/** "T8 @ 150" */
export const spacedBars = (dia: number, spacing: number, fy: number): string => `${barName(dia, fy)} @ ${spacing}`;

/** "2T16 + 1T12", largest first. */
export function countedBars(bars: readonly { count: number; dia: number }[], fy: number): string {
  return [...groupBy(bars, ({ dia }) => dia)]
    .sort(([a], [b]) => b - a)
    .map(([dia, sets]) => `${sum(sets, ({ count }) => count)}${barName(dia, fy)}`)
    .join(" + ");
}
