export { footingOutlines } from "./outlines.js";
export { footingSketches, type PadLabels } from "./sketches.js";
