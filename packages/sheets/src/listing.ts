import { type Cell, groupBy, itemAt, type Table, type TableRow } from "@sariya/calc";
import type { Block } from "./document.js";

const padded = (mark: string): string => mark.replace(/\d+/g, (digits) => digits.padStart(9, "0"));

/** B2 comes before B10, whatever the machine's locale. */
export const inMarkOrder = (a: string, b: string): number =>
  Number(padded(a) > padded(b)) - Number(padded(a) < padded(b));

const follows = (mark: string, earlier: string): boolean =>
  mark !== earlier && earlier.replace(/\d+$/, (digits) => String(Number(digits) + 1)) === mark;

/** Each mark once and in order, with three or more in a row as a range: "B1 to B4, B9". */
export function markList(marks: Iterable<string>): string {
  const ranges: string[][] = [];
  for (const mark of [...new Set(marks)].sort(inMarkOrder)) {
    const last = ranges.at(-1);
    if (last && follows(mark, itemAt(last, -1))) last.push(mark);
    else ranges.push([mark]);
  }
  return ranges.map((range) => (range.length > 2 ? `${range[0]} to ${range.at(-1)}` : range.join(", "))).join(", ");
}

/** Levels that list the same marks share a line: "First, Second: B1 to B4". */
export function memberList(members: readonly { mark: string; level?: string }[]): string {
  const byLevel = [...groupBy(members, ({ level }) => level)];
  return [...groupBy(byLevel, ([, onLevel]) => markList(onLevel.map(({ mark }) => mark)))]
    .map(([marks, levels]) => [levels.map(([level]) => level).join(", "), marks].filter(Boolean).join(": "))
    .join("\n");
}

/** One row for all the items that would print the same cells, led by `lead`'s names for them. */
export function mergedRows<Item>(
  items: readonly Item[],
  cellsOf: (item: Item) => Cell[],
  lead: (alike: Item[]) => Cell[],
): TableRow[] {
  const keyOf = (item: Item): string =>
    JSON.stringify(cellsOf(item).map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(7)) : cell)));
  return [...groupBy(items, keyOf).values()].map((alike) => ({
    cells: [...lead(alike), ...cellsOf(itemAt(alike, 0))],
  }));
}

/** A table with no rows is left out. */
export const tables = (...all: Table[]): Block[] =>
  all.filter(({ rows }) => rows.length > 0).map((table) => ({ kind: "table", table }));

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
