export type * from "./actions.js";
export * from "./analyse.js";
export * from "./assumptions.js";
export * from "./distribution.js";
export * from "./envelope.js";
export type * from "./frame/working.js";
export * from "./slab/index.js";
export * from "./statics.js";
