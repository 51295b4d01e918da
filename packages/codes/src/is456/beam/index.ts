export * from "./anchorage.js";
export * from "./detailing.js";
export * from "./links.js";
export * from "./section.js";
