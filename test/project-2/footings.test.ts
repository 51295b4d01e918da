// Shah and Karve, Project II, §8.18: sloped pads under axial load. Where the book slips, the figure is recomputed.
import { describe, expect, it } from "vitest";
import {
  baseOf,
  designed,
  errorOf,
  padOf,
  withStarters,
  workingOf,
} from "../../packages/design/src/footing/pad.fixture.js";
import type { FootingInput } from "../../packages/design/src/footing/pad.js";

/** In kN, kN·m and mm. Pairs are for the long bars, which lie along y, and then the short. */
const BOOK = [
  {
    column: "C22",
    P: 878,
    pairs: [16, 12, 16],
    pad: padOf({ x: 1670, y: 1940 }, 500, [20, 8], [17, 8], 150),
    cover: 50,
    pressure: 271.0,
    d: [446, 438],
    moment: [117.3, 136.3],
    steel: [809, 924],
    shear: [124.0, 148.3],
    shearArea: [367_880, 424_433],
    resistance: [127.3, 148.3],
    punching: { force: 708, resistance: 1241 },
  },
  {
    column: "C13",
    P: 1699,
    pairs: [25, 16, 25, 16, 25],
    pad: padOf({ x: 2370, y: 2640 }, 700, [28, 10], [24, 10], 200),
    // The book's shears for this pad imply 45 mm.
    cover: 45,
    pressure: 271.5,
    d: [650, 640],
    moment: [368.4, 410.4],
    steel: [1862, 1971],
    shear: [270.3, 308.3],
    shearArea: [767_058, 847_138],
    resistance: [273.5, 308.9],
    // The book has 2285, from the lower layer. Like its other two pads, this is from the upper: 1.0733 × 4020 × 516.9.
    punching: { force: 1430, resistance: 2230 },
  },
  {
    column: "C3",
    P: 1118,
    pairs: [16, 16, 16, 16, 16],
    pad: padOf({ x: 1900, y: 2170 }, 550, [18, 10], [15, 10], 200),
    cover: 50,
    pressure: 271.2,
    d: [495, 485],
    moment: [179.6, 205.1],
    steel: [1152, 1280],
    shear: [175.2, 205.9],
    shearArea: [519_763, 586_305],
    resistance: [177.4, 206.9],
    punching: { force: 927, resistance: 1488 },
  },
] as const;

function inputOf({ P, pairs, pad }: (typeof BOOK)[number], cover: number): FootingInput {
  const options = { column: { x: 230, y: 500 }, pairs: [...pairs], materials: { fck: 20, fy: 415, cover } };
  return withStarters(baseOf({ P }, { ...options, soil: { bearing: 0.2, depth: 2100 } }), pad);
}

const agrees = (actual: number, expected: number): void => expect(errorOf(actual, expected)).toBeLessThan(0.005);

describe.each(BOOK)("the footing of $column", (book) => {
  const { step, check } = workingOf(inputOf(book, book.cover));

  it.each([
    ["y", 0],
    ["x", 1],
  ] as const)("bends and shears along %s as the book finds", (axis, index) => {
    const of = (symbol: string): number => step(`Bars along ${axis}`, symbol);
    expect(of("d")).toBe(book.d[index]);
    agrees(of("p_u") * 1e3, book.pressure);
    agrees(of("M_u") / 1e6, book.moment[index]);
    agrees(of("A_st_req"), book.steel[index]);
    agrees(of("V_u") / 1e3, book.shear[index]);
    agrees(of("A_v"), book.shearArea[index]);
    agrees((check(`One-way shear, bars along ${axis}`).capacity * of("A_v")) / 1e3, book.resistance[index]);
  });

  it("punches as the book finds", () => {
    agrees(step("Punching", "V_u") / 1e3, book.punching.force);
    agrees(check("Punching shear").utilisation, book.punching.force / book.punching.resistance);
  });

  it("is adequate at the book's size, but for one-way shear, which the book leaves no margin", () => {
    const { failures, sheet } = workingOf(inputOf(book, 50));
    expect(failures.filter((title) => !title.startsWith("One-way shear"))).toEqual([]);
    expect(Math.max(...sheet.checks.map(({ utilisation }) => utilisation))).toBeLessThan(1.02);
  });

  it("is designed here to pass, with no more than 5 % more concrete", () => {
    const ours = workingOf(designed(inputOf(book, 50).base, "sloped"));
    expect(ours.failures).toEqual([]);
    expect(ours.step("Soil", "W")).toBeLessThan(1.05 * step("Soil", "W"));
  });
});

it("C13 fails one-way shear by about 1 % with the 50 mm cover of cl. 26.4.2.2", () => {
  const { utilisation, passes } = workingOf(inputOf(BOOK[1], 50)).check("One-way shear, bars along x");
  expect(passes).toBe(false);
  expect(errorOf(utilisation, 1.01)).toBeLessThan(0.01);
});

it("C3 fails in bending and shear at the 500 depth of the book's summary", () => {
  const input = inputOf(BOOK[2], 50);
  expect(workingOf({ ...input, pad: { ...input.pad, depth: 500 } }).failures).toEqual(
    expect.arrayContaining(["Steel for bending, bars along y", "One-way shear, bars along y"]),
  );
});
