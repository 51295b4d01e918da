import { describe, expect, it } from "vitest";
import { beamBentAnchorage, beamGreatestGap, beamLapFactor, beamLinkSpacingLimit } from "./index.js";

describe("Table 15", () => {
  it.each([
    [250, 0, 300],
    [415, -30, 125],
    [415, 0, 180],
    [500, -15, 130],
    [500, -7.5, 140],
    [550, 0, 136.4],
  ])("Fe%i with %d %% redistributed allows a gap of %d", (fy, redistribution, gap) => {
    expect(beamGreatestGap(fy, redistribution)).toBeCloseTo(gap, 1);
  });
});

describe("cl. 26.2.5.1(c)", () => {
  it.each([
    [{ dia: 12, atTop: true, cover: 33, gap: 116 }, 1],
    [{ dia: 12, atTop: true, cover: 33, gap: 46 }, 1.4],
    [{ dia: 20, atTop: false, cover: 33, gap: 130 }, 1.4],
    [{ dia: 20, atTop: true, cover: 33, gap: 130 }, 2],
  ])("%o lengthens a lap by %d", (lap, factor) => {
    expect(beamLapFactor(lap)).toBe(factor);
  });
});

it("values a standard bend with no tail at 8φ beyond the straight part", () => {
  expect(beamBentAnchorage({ a: 200, l: 9 * 16, r: 4 * 16, phi: 16 })).toBe(200 - 5 * 16 + 8 * 16);
});

it("spaces links within 0.75 d and 300", () => {
  const links = { f_y: 415, A_sv: 100.5, b: 230 };
  expect([260, 440].map((d) => beamLinkSpacingLimit({ ...links, d }))).toEqual([195, 300]);
});
