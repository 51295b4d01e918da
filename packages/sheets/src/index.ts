export type * from "./document.js";
export { calculationDocument, scheduleDocument } from "./documents.js";
