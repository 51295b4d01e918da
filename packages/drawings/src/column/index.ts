export * from "./interaction.js";
export * from "./section.js";
export * from "./splice.js";
