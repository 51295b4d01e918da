export type * from "./loads.js";
export * from "./shapes.js";
