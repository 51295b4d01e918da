export * from "./beam/index.js";
export * from "./cautions.js";
export * from "./column/index.js";
export * from "./design.js";
export * from "./footing/index.js";
export * from "./notation.js";
export type * from "./outcome.js";
export * from "./slab/index.js";
export * from "./verdict.js";
