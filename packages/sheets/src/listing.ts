import { type Cell, groupBy, itemAt, type Table, type TableRow } from "@sariya/calc";
import type { Block } from "./document.js";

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
