import { designBuilding } from "@sariya/pipeline";
import { expect, it } from "vitest";
import { summary } from "./summary.js";

/** The long span lifts the far column of the short one. */
const SEESAW = `
materials: { concrete: M25, steel: Fe500 }
soil: { bearing: 300, depth: 1.5 }
analysis: { bracing: braced }
grid: { x: [1.2, 8], y: [4] }
levels: [{ name: Roof, at: 3, plan: roof }]
columns: [{ at: grid, size: 300x300 }]
plans:
  roof:
    beams: [{ along: grid, size: 300x600 }]
    slabs: [{ over: all, live: 10 }]
`;

it("says in words that a check has no capacity", () => {
  expect(summary(designBuilding(SEESAW), "out", [])).toMatch(/Worst: F\d, no capacity \(Net uplift\)/);
});
