import { clamp, findRoot, formatCell, itemAt, sum, type Table, type TableColumn, unitLabel } from "@sariya/calc";
import type { Alignment, Font } from "./box.js";
import { FONTS, type Room } from "./style.js";
import { widthOf, wordsOf } from "./text.js";

/** Widths in this file are in ems, until a font size is chosen. */
const EM: Font = { size: 1 };
const BOLD_EM: Font = { size: 1, bold: true };

/** On each side of a cell. */
const CELL_PADDING = 0.42;

/** A cell no wider than this is not wrapped while the font can still shrink. */
const SHORT_CELL = 12;

/** A longer word is cut. */
const LONGEST_WORD = 20;

/** The most padding that a column takes, where it has room to spare. */
const MOST_PADDING = 1;

/** A table fills the page's width, unless its columns would each be this much wider than they need. */
const MOST_SPARE = 22;

const SMALLEST_FONT = 2;

export interface SetColumn {
  column: TableColumn;
  /** One for each row. */
  texts: string[];
  alignment: Alignment;
  /** In mm: with its padding, and on each side of a cell. */
  width: number;
  padding: number;
}

/** As many of a table's columns as stand side by side. */
export interface TablePart {
  columns: SetColumn[];
  size: number;
}

/** The widths at which a column is: just legible, comfortable, without a wrapped cell, and without a wrapped heading. */
type Needs = [least: number, fair: number, cells: number, whole: number];

type MeasuredColumn = Omit<SetColumn, "width" | "padding"> & { needs: Needs; meanWidth: number };

/** Neighbours under one `over` heading; any other column stands alone. */
export function underHeadings<Item extends { column: TableColumn }>(items: readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && item.column.over && last[0]?.column.over === item.column.over) last.push(item);
    else groups.push([item]);
  }
  return groups;
}

function measured({ columns, rows }: Table, { measure }: Room): MeasuredColumn[] {
  const widest = (texts: readonly string[], font: Font): number =>
    texts.reduce((most, text) => Math.max(most, widthOf(text, font, measure)), 0);
  const cellsOf = columns.map((column, index) => ({ column, cells: rows.map(({ cells }) => cells[index] ?? null) }));
  return underHeadings(cellsOf).flatMap((group) =>
    group.map(({ column, cells }): MeasuredColumn => {
      const over = column.over ?? "";
      const texts = cells.map((cell) => formatCell(cell, column));
      let word = Math.max(
        widest(wordsOf(column.heading), BOLD_EM),
        widest(wordsOf(over), BOLD_EM) / group.length,
        widest([unitLabel(column.unit ?? "")], EM),
      );
      let [line, total] = [0, 0];
      texts.forEach((text, row) => {
        const font = rows[row]?.emphasis ? BOLD_EM : EM;
        const width = text.includes("\n") ? widest(text.split("\n"), font) : widthOf(text, font, measure);
        line = Math.max(line, width);
        total += width;
        if (width > word) word = Math.max(word, widest(wordsOf(text), font));
      });
      const least = Math.min(word, LONGEST_WORD);
      const heading = Math.max(widest(column.heading.split("\n"), BOLD_EM), widest([over], BOLD_EM) / group.length);
      const needs = [0, Math.min(line, SHORT_CELL), line, Math.max(line, heading)];
      const isNumeric = cells.some((cell) => typeof cell === "number") && line <= SHORT_CELL;
      return {
        column,
        texts,
        meanWidth: total / Math.max(1, rows.length),
        alignment: isNumeric ? "end" : "start",
        needs: needs.map((need) => Math.max(least, need) + 2 * CELL_PADDING) as Needs,
      };
    }),
  );
}

const needOf = (columns: readonly MeasuredColumn[], level: 0 | 1): number => sum(columns, ({ needs }) => needs[level]);

/**
 * Meets each level of need in turn, and shares out the one that cannot be met in full: evenly, but for the room that
 * saves cells from wrapping, which goes where there is most text.
 */
function widthsWithin(columns: readonly MeasuredColumn[], room: number): number[] {
  const levels = columns.map(({ needs }) => [...needs, needs[3] + MOST_SPARE]);
  let widths = levels.map((needs) => itemAt(needs, 0));
  for (const level of [1, 2, 3, 4]) {
    const met = widths;
    const widened = (by: number): number[] =>
      columns.map(({ meanWidth }, index) => {
        const share = level === 2 ? 1 + meanWidth : 1;
        return Math.min(itemAt(itemAt(levels, index), level), itemAt(met, index) + by * share);
      });
    if (sum(widened(room), Number) > room) {
      return widened(findRoot((by) => sum(widened(by), Number) - room, 0, room, 1e-4) ?? 0);
    }
    widths = widened(room);
  }
  return widths;
}

/** Parts of about equal width, each led by the first column, and cut between `over` headings where that can be. */
function split([first, ...rest]: readonly MeasuredColumn[], room: number): MeasuredColumn[][] {
  if (!first) return [];
  const free = room - first.needs[1];
  const groups = underHeadings(rest).flatMap((group) =>
    needOf(group, 1) > free ? group.map((one) => [one]) : [group],
  );
  const share = needOf(rest, 1) / Math.ceil(needOf(rest, 1) / free);
  const parts: MeasuredColumn[][] = [];
  let passed = 0;
  for (const group of groups) {
    const [last, need] = [parts.at(-1), needOf(group, 1)];
    const belongs = passed + need / 2 <= share * parts.length + 1e-9;
    if (last && belongs && needOf(last, 1) + need <= free) last.push(...group);
    else parts.push([...group]);
    passed += need;
  }
  return parts.map((part) => [first, ...part]);
}

/** A table that is too wide first shrinks, then wraps its short cells, and at last is split. */
export function partsOf(table: Table, room: Room): TablePart[] {
  const all = measured(table, room);
  // The first column names the rows, and is not worth wrapping to save a split.
  const fits = (needOf(all.slice(0, 1), 1) + needOf(all.slice(1), 0)) * SMALLEST_FONT <= room.width;
  return (fits ? [all] : split(all, room.width / SMALLEST_FONT)).map((columns) => {
    const size = Math.max(SMALLEST_FONT, Math.min(FONTS.table.size, room.width / needOf(columns, 1)));
    const widths = widthsWithin(columns, room.width / size);
    const set = columns.map(({ column, texts, alignment, needs }, index): SetColumn => {
      const width = itemAt(widths, index);
      const padding = clamp(CELL_PADDING + (width - needs[3]) / 2, CELL_PADDING, MOST_PADDING);
      return { column, texts, alignment, width: width * size, padding: padding * size };
    });
    return { size, columns: set };
  });
}
