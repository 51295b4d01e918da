export * as is456 from "./is456/index.js";
export * as is875 from "./is875/index.js";
