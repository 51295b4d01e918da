import type { EndRestraint } from "@sariya/analysis";
import { describe, expect, it } from "vitest";
import { barsRound, cageOf, checked, FIXED, type LiftOptions, liftOf, PINNED } from "./column.fixture.js";

const SLAB: EndRestraint = { kind: "slab" };
const FREE: EndRestraint = { kind: "free" };
const beams = (overColumns: number): EndRestraint => ({ kind: "beams", columns: 1e6, beams: overColumns * 1e6 });

function run(options: LiftOptions) {
  const lift = liftOf(options);
  return checked(lift, cageOf(barsRound(lift.size, 2, 3, 20, 58)));
}

const ratio = (braced: boolean, top: EndRestraint, bottom: EndRestraint): number =>
  run({ braced, ends: [top, bottom], length: 3000 }).lengths.x.effective / 3000;

describe("effective lengths", () => {
  it.each([
    ["held, fixed and fixed", true, FIXED, FIXED, 0.65],
    ["held, fixed and pinned", true, PINNED, FIXED, 0.8],
    ["held, pinned and pinned", true, PINNED, PINNED, 1],
    ["held by slabs alone", true, SLAB, SLAB, 1],
    ["swaying, fixed and fixed", false, beams(1e9), FIXED, 1.2],
    ["swaying, fixed above a pin", false, beams(1e9), PINNED, 2],
    ["a cantilever", false, FREE, FIXED, 2],
    ["a cantilever on a braced frame", true, FREE, FIXED, 2],
    ["leaning between slabs", false, SLAB, SLAB, 2],
    ["leaning from a pin", false, SLAB, PINNED, 2],
  ])("follow Table 28: %s", (_, braced, top, bottom, expected) => {
    expect(ratio(braced, top, bottom)).toBeCloseTo(expected, 2);
  });

  it("are near the exact buckling lengths of a frame that sways", () => {
    // Equal ends, G = 1: u / tan u = G u² / 12 − 3 / G with u = π / k. Pinned below: u tan u = 6 / G.
    expect(ratio(false, beams(1), beams(1))).toBeGreaterThan(1.32);
    expect(ratio(false, beams(1), beams(1))).toBeLessThan(1.32 * 1.13);
    expect(ratio(false, beams(1), PINNED)).toBeGreaterThan(2.33);
    expect(ratio(false, beams(1), PINNED)).toBeLessThan(2.33 * 1.1);
  });

  it("make a cantilever longer on a flexible floor", () => {
    expect(ratio(true, FREE, beams(1))).toBeGreaterThan(2.3);
  });

  it.each([
    [true, PINNED],
    [false, PINNED],
    [false, SLAB],
  ])("fail a mechanism by name (braced: %s)", (braced, bottom) => {
    const { failed, lengths } = run({ braced, ends: [FREE, bottom] });
    expect(failed.join()).toMatch(/mechanism along x/);
    expect(lengths.x.effective).toBeLessThan(Infinity);
  });

  it("keep each axis's own length and side", () => {
    const lift = liftOf({ size: { x: 230, y: 500 } });
    lift.restraint.x = { ...lift.restraint.x, clear: { bottom: 0, top: 4600 } };
    const { lengths } = checked(lift, cageOf(barsRound(lift.size, 2, 3, 16, 56)));
    expect(lengths.y.slenderness).toBeCloseTo(20);
    expect(lengths.x.slenderness).toBeCloseTo(5.1);
    expect(lengths.x.eccentricity).toBeCloseTo(2550 / 500 + 500 / 30);
    expect(lengths.y.eccentricity).toBe(20);
  });

  it("hold the limits of cl. 25.3", () => {
    const size = { x: 230, y: 600 };
    expect(run({ size, length: 13_800 }).failed).not.toContain("Length within 60 times the least side");
    expect(run({ size, length: 13_900 }).failed).toContain("Length within 60 times the least side");
    const cantilever = run({ size, length: 8900, ends: [FREE, FIXED] });
    expect(cantilever.verdict.failures.find(({ title }) => title === "Length with a free end")).toMatchObject({
      capacity: (100 * 230 ** 2) / 600,
      where: "along y",
    });
  });
});
