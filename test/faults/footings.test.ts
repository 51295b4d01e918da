import { padBarsText } from "@sariya/schedules";
import { expect, it } from "vitest";
import { baseOf, padOf, withStarters, workingOf } from "../../packages/design/src/footing/pad.fixture.js";

it("an assumed bar size does not survive into the check: 500 deep, cover 50, 20 mm bars", () => {
  const { step } = workingOf(withStarters(baseOf({ P: 1200 }), padOf({ x: 2600, y: 2400 }, 500, [10, 20], [10, 20])));
  expect([step("Bars along x", "d"), step("Bars along y", "d")]).toEqual([440, 420]);
});

it("count, spacing and area agree: 1,478 mm² of 12 mm bars across 2,250", () => {
  // The load whose moment at the face of a 450 column needs 1,478 mm² at d = 444.
  const moment = 0.87 * 500 * 1478 * 444 * (1 - (1478 * 500) / (2250 * 444 * 25));
  const base = baseOf({ P: (moment * 2 * 2400) / 975 ** 2 / 1e3 }, { column: { x: 450, y: 300 } });
  const input = (count: number) => withStarters(base, padOf({ x: 2400, y: 2250 }, 500, [count, 12], [16, 12]));
  const steel = (count: number) => workingOf(input(count)).check("Steel for bending, bars along x");

  expect(steel(14)).toMatchObject({ demand: expect.closeTo(1478, -1), passes: true });
  expect(steel(13).passes).toBe(false);
  expect(padBarsText(input(14), "x")).toBe("14T12 @ 164");
});

it("a sloped pad's sections for shear are worked on the sheet", () => {
  // It falls 300 over 975 − 75 along x. The lower bars have d = 600 − 50 − 6 = 544, and the upper 532.
  const pad = { ...padOf({ x: 2400, y: 2400 }, 600, [16, 12], [16, 12]), edgeDepth: 300 };
  const { step } = workingOf(withStarters(baseOf({ P: 1200 }, { column: { x: 450, y: 300 } }), pad));
  expect(step("Bars along x", "d_s")).toBeCloseTo(544 - 469 / 3);
  expect(step("Bars along x", "b_s")).toBeCloseTo(450 + (1950 * 469) / 900);
  expect(step("Punching", "d_p")).toBeCloseTo(532 - (266 - 75) / 3);
});
