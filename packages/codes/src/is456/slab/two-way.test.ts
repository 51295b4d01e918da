import { describe, expect, it } from "vitest";
import { slabShearFactor } from "./detailing.js";
import { liftingCoefficients, restrainedCase, restrainedCoefficients } from "./two-way.js";

const thousandths = (short: number, long: number, ratio: number): number[] => {
  const { x, y } = restrainedCoefficients(restrainedCase(short, long), ratio);
  return [x.support, x.span, y.support, y.span].map((alpha) => Math.round(alpha * 1e4) / 10);
};

describe("Table 26", () => {
  it.each([
    [1, 0, 0, 1.0, [32, 24, 32, 24]],
    [2, 1, 0, 1.3, [51, 39, 37, 28]],
    [3, 0, 1, 1.75, [77, 59, 37, 28]],
    [4, 1, 1, 1.5, [75, 56, 47, 35]],
    [5, 2, 0, 2.0, [69, 52, 0, 35]],
    [6, 0, 2, 1.2, [0, 51, 45, 35]],
    [7, 2, 1, 1.1, [64, 48, 0, 43]],
    [8, 1, 2, 1.4, [0, 71, 57, 43]],
    [9, 2, 2, 2.0, [0, 107, 0, 56]],
  ])("case %i: %i short and %i long edges discontinuous, at %f", (number, short, long, ratio, cells) => {
    expect(restrainedCase(short, long).number).toBe(number);
    expect(thousandths(short, long, ratio)).toEqual(cells);
  });

  it("interpolates on the ratio", () => {
    expect(thousandths(1, 1, 1.625)).toEqual([79.5, 59.5, 47, 35]);
  });

  const cases = [0, 1, 2].flatMap((short) => [0, 1, 2].map((long) => [short, long] as const));

  it.each(cases)("gives a square the same moments when it is turned (%i, %i)", (short, long) => {
    expect(thousandths(short, long, 1).slice(0, 2)).toEqual(thousandths(long, short, 1).slice(2));
  });

  it.each(cases)("has support moments of about 4/3 of the span's, as yield lines give (%i, %i)", (short, long) => {
    for (const ratio of long < 2 ? [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2] : []) {
      const [support = 0, span = 0] = thousandths(short, long, ratio);
      expect(Math.abs(support - (4 / 3) * span)).toBeLessThan(2);
    }
    expect(thousandths(short, long, 1)[0] === 0).toBe(long === 2);
  });
});

it.each([1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3])("Table 27 at %f is Rankine and Grashof's", (ratio) => {
  const { x, y } = liftingCoefficients(ratio);
  expect(Math.abs(x.span - ratio ** 4 / (1 + ratio ** 4) / 8)).toBeLessThan(0.001);
  expect(Math.abs(y.span - ratio ** 2 / (1 + ratio ** 4) / 8)).toBeLessThan(0.001);
});

it.each([
  [110, 1.3],
  [150, 1.3],
  [200, 1.2],
  [275, 1.05],
  [400, 1],
])("a slab %i thick takes k = %f in shear", (D, k) => {
  expect(slabShearFactor({ D })).toBeCloseTo(k, 9);
});
