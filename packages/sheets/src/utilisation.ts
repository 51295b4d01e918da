import { type Cell, UNBOUNDED_UTILISATION } from "@sariya/calc";

const NO_CAPACITY = "no capacity";

/** The number that stands for an unbounded ratio is not a ratio, so it is put in words. */
export const utilisationCell = (utilisation: number): Cell =>
  utilisation < UNBOUNDED_UTILISATION ? utilisation : NO_CAPACITY;

export const utilisationText = (utilisation: number): string =>
  utilisation < UNBOUNDED_UTILISATION ? utilisation.toFixed(2) : NO_CAPACITY;

/** To follow "governs, ". */
export const utilisationPhrase = (utilisation: number): string =>
  utilisation < UNBOUNDED_UTILISATION ? `at a utilisation of ${utilisation.toFixed(2)}` : `with ${NO_CAPACITY}`;
