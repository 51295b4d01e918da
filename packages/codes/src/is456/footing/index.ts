export * from "./bars.js";
export * from "./bearing.js";
export * from "./cantilever.js";
export * from "./punching.js";
export * from "./soil.js";
