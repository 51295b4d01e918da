import { Sheet } from "@sariya/calc";
import { beamBendingAt, beamResistance, beamSteelRequired, designBeamRun, placeInBeamSpan } from "@sariya/design";
import { describe, expect, it } from "vitest";
import { column, materialsOf, runOf } from "../../packages/design/src/beam/run.fixture.js";

const simpleSpan = (moment: number) =>
  runOf(
    materialsOf(20, 415, 25),
    [column(450), column(450)],
    [{ length: 6000, b: 230, D: 500, cases: [{ w: moment / 4.5, moments: [0, 0] }] }],
  );

describe("there is no gap between singly and doubly reinforced design", () => {
  it.each([
    ["a rectangle", undefined],
    ["a T", { width: 700, thickness: 100 }],
  ])("the steel of %s never falls or jumps, and resists its moment", (_, flange) => {
    const section = { b: 230, flange, fck: 20, fy: 415, k: 0.48 };
    let before = beamSteelRequired(section, 59.75e6, 440, 50);
    for (let moment = 60e6; moment <= 400e6; moment += 0.25e6) {
      const { tension, compression } = beamSteelRequired(section, moment, 440, 50);
      expect(tension - before.tension).toBeGreaterThanOrEqual(0);
      expect(tension - before.tension).toBeLessThan(3);
      expect(compression).toBeGreaterThanOrEqual(before.compression);
      const resistance = beamResistance(
        Sheet.silent(),
        section,
        { area: tension, depth: 440 },
        { area: compression, depth: 50 },
      );
      expect(resistance.moment / moment).toBeGreaterThan(0.9999);
      before = { tension, compression };
    }
    expect(before.compression).toBeGreaterThan(0);
  });

  it("bars are found for every moment through the limit", () => {
    for (let moment = 100; moment <= 170; moment += 1) {
      expect(designBeamRun(simpleSpan(moment)).spans[0]?.verdict.failures).toEqual([]);
    }
  });
});

it("no assumed bar size survives into the check: d is that of the bars as placed", () => {
  const layer = (count: number, dia: number, depth: number) =>
    ({
      face: "bottom",
      role: "through",
      count,
      dia,
      depth,
      from: -150,
      to: 6150,
      bends: [undefined, undefined],
      laps: [],
    }) as const;
  const placed = placeInBeamSpan(
    simpleSpan(100),
    [layer(3, 20, 457), layer(2, 20, 412)].map((set) => ({ ...set, laps: [] })),
    0,
  );
  expect(beamBendingAt(placed, 3000, "sagging").tension.depth).toBeCloseTo(439, 6);
});
