export * from "./building.js";
export { readBuilding } from "./read.js";
export * from "./refusal.js";
