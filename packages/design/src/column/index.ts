import type { Actions } from "@sariya/analysis";
import type { KindDesign } from "../outcome.js";

export interface LiftReinforcement {
  /** From the section's centre. */
  bars: { x: number; y: number; dia: number }[];
  ties: { dia: number; spacing: number };
}

export interface ColumnDesign extends KindDesign<unknown> {
  /** By the lift's id. */
  reinforcement: ReadonlyMap<string, LiftReinforcement>;
}

export declare function designColumns(actions: Actions): ColumnDesign;
