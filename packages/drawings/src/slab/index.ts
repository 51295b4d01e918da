export { slabSection } from "./section.js";
export { typicalSlabCorner, typicalSlabSection } from "./typical.js";
