export * from "./imposed.js";
