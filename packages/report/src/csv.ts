import { type Cell, inUnit, plainText, type Table, type TableColumn, unitLabel } from "@sariya/calc";
import { stringify } from "csv-stringify/sync";

/** Enough to lose nothing that was designed, and few enough to drop round-off. */
const FIGURES = 10;

/** One row of headings, then the table's rows. The byte order mark tells a spreadsheet that "×" and "²" are UTF-8. */
export function writeCsv({ columns, rows }: Table): string {
  const records = rows.map(({ cells }) => columns.map((column, index) => field(cells[index] ?? null, column)));
  return stringify([columns.map(heading), ...records], {
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    quote_record_delimiter: true,
  });
}

function heading({ heading, over, unit = "" }: TableColumn): string {
  const name = [over, heading].filter(Boolean).join(": ");
  return plainText(unit ? `${name} (${unitLabel(unit)})` : name).replaceAll("\n", " ");
}

function field(cell: Cell, { unit = "", decimals }: TableColumn): string | number {
  if (typeof cell !== "number") return plainText(cell ?? "");
  const value = inUnit(cell, unit);
  return Number(decimals === undefined ? value.toPrecision(FIGURES) : value.toFixed(decimals));
}
