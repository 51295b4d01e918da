export * from "./arithmetic.js";
export * from "./check.js";
export type { Expression, Operator } from "./expression.js";
export * from "./formula.js";
export * from "./printing.js";
export * from "./quantity.js";
export * from "./sheet.js";
export * from "./table.js";
export * from "./units.js";
