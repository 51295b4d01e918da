import type { Unit } from "./units.js";

export interface TableColumn {
  heading: string;
  /** Numbers in the column are held in N and mm, and shown in this unit. */
  unit?: Unit;
  /** Decimal places; without it, four significant figures. */
  decimals?: number;
  /** A heading over this column and its neighbours with the same `over`. */
  over?: string;
}

export type Cell = string | number | null;

export interface TableRow {
  cells: Cell[];
  emphasis?: "total" | "failing";
}

export interface Table {
  title: string;
  columns: TableColumn[];
  rows: TableRow[];
  notes?: string[];
}
