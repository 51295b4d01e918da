import type { Actions } from "@sariya/analysis";
import type { BeamDesign } from "./beam/index.js";
import type { ColumnDesign } from "./column/index.js";
import type { FootingDesign } from "./footing/index.js";
import type { Outcome } from "./outcome.js";
import type { SlabDesign } from "./slab/index.js";

/** A designed building. Through `actions` it holds every earlier stage too. */
export interface Design {
  actions: Actions;
  slabs: SlabDesign;
  beams: BeamDesign;
  columns: ColumnDesign;
  footings: FootingDesign;
}

export const outcomesOf = ({ slabs, beams, columns, footings }: Design): Outcome[] =>
  [slabs, beams, columns, footings].flatMap(({ outcomes }) => [...outcomes.values()]);

export const statusOf = (design: Design): "pass" | "fail" =>
  outcomesOf(design).every(({ verdict }) => verdict.status === "pass") ? "pass" : "fail";
