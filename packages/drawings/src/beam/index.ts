export { beamScheduleKey } from "./key.js";
export { beamElevation } from "./run.js";
export { beamSection } from "./section.js";
