import type { Loads } from "@sariya/takedown";

export type PanelActions = unknown;

/** By the panel's id. */
export function analyseSlabs(_loads: Loads): ReadonlyMap<string, PanelActions> {
  return new Map();
}
