import type { Actions } from "@sariya/analysis";
import type { ColumnDesign } from "../column/index.js";
import type { KindDesign } from "../outcome.js";

export type FootingDesign = KindDesign<unknown>;

export declare function designFootings(actions: Actions, columns: ColumnDesign): FootingDesign;
