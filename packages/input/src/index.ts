export * from "./building.js";
export * from "./refusal.js";
