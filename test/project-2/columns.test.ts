import type { EndRestraint } from "@sariya/analysis";
import { findRoot } from "@sariya/calc";
import { type ColumnBar, columnSteelArea, columnStrength } from "@sariya/design";
import { describe, expect, it } from "vitest";
import { chooseStack } from "../../packages/design/src/column/choose.js";
import { cageOf, checked, liftOf, materialsOf, PINNED } from "../../packages/design/src/column/column.fixture.js";
import { catalogueFor, demandOf } from "../../packages/design/src/column/search.js";

// Shah and Karve, Project II, section 8.17: braced columns 230 × 500, M20, Fe415. The figures are recomputed.
const SIZE = { x: 230, y: 500 };
const MATERIALS = materialsOf(20, 415);

const within = (found: number | undefined, expected: number, share: number): void =>
  expect(Math.abs(Number(found) / expected - 1)).toBeLessThanOrEqual(share);

/** The first bars are shared between the two 230 faces; the second stand in evenly spaced pairs between those faces. */
function bookBars(ends: number, endDia: number, sides: number, sideDia: number, tie: number): ColumnBar[] {
  const reach = (side: number, dia: number): number => side / 2 - 40 - tie - dia / 2;
  const along = (count: number, half: number): number[] =>
    Array.from({ length: count }, (_, bar) => half * ((2 * bar) / (count - 1) - 1));
  const [x, y] = [reach(230, endDia), reach(500, endDia)];
  return [-1, 1].flatMap((side) => [
    ...along(ends / 2, x).map((at) => ({ x: at, y: side * y, dia: endDia })),
    ...along(sides / 2 + 2, y)
      .slice(1, -1)
      .map((at) => ({ x: side * reach(230, sideDia), y: at, dia: sideDia })),
  ]);
}

describe("Project II: effective lengths", () => {
  const stiffness = (b: number, D: number, length: number): number => (b * D ** 3) / 12 / length;
  const [short, long] = [2 * stiffness(230, 500, 6200), 2 * stiffness(230, 500, 8400)];
  const [outer, inner] = [2 * stiffness(230, 450, 3050), 2 * stiffness(230, 300, 3050)];

  it.each([
    ["C22, major", [230, 500], short, short, [0.794, 0.835, 0.91]],
    ["C13, major", [230, 500], short + long, short + long, [0.731, 0.773, 0.872]],
    ["C3, major", [230, 500], long, long, [0.827, 0.866, 0.928]],
    ["C22 and C3, minor", [500, 230], inner, outer, [0.647, 0.622, 0.775]],
    ["C13, minor", [500, 230], inner, inner, [0.711, 0.752, 0.859]],
  ] as const)("%s", (_, [b, D], roofBeams, floorBeams, expected) => {
    const [storey, lowest] = [stiffness(b, D, 3350), stiffness(b, D, 3300)];
    const roof: EndRestraint = { kind: "beams", columns: storey, beams: roofBeams };
    const floor: EndRestraint = { kind: "beams", columns: 2 * storey, beams: floorBeams };
    const plinth: EndRestraint = { kind: "beams", columns: storey + lowest, beams: floorBeams };
    const ends = [
      [roof, floor],
      [floor, floor],
      [plinth, PINNED],
    ] as const;
    ends.forEach((pair, lift) => {
      const { lengths } = checked(liftOf({ size: SIZE, ends: pair, length: 3000 }), cageOf(bookBars(4, 16, 2, 12, 8)));
      expect(Math.abs(lengths.x.effective / 3000 - Number(expected[lift]))).toBeLessThanOrEqual(0.02);
    });
  });
});

// Pu, Mux, bars and tie; the capacities about the major and minor axes; the steel needed; the sum with both at once.
const LIFTS = [
  ["C22 roof-3", 213, 54.9, [4, 16, 2, 12, 6], 106.2, 41.8, 0.8, 0.62],
  ["C22 3-2", 407, 41.32, [4, 16, 2, 12, 6], 115.2, 47.9, 0.8, 0.43],
  ["C22 2-1", 591, 41.32, [4, 16, 2, 12, 6], 111.1, 44.4, 0.8, 0.41],
  ["C22 1-plinth", 687, 44.32, [4, 16, 2, 12, 6], 102.9, 41.5, 0.8, 0.47],
  ["C22 bottom", 878, 33.74, [4, 16, 2, 12, 8], 83.5, 34.1, 0.8, 0.52],
  ["C13 roof-3", 344, 81.54, [4, 16, 2, 12, 6], 113.3, 47.2, 0.8, 0.82],
  ["C13 3-2", 744, 81.54, [4, 16, 2, 16, 6], 101.0, 42.4, 0.8, 0.91],
  ["C13 2-1", 1109, 81.54, [6, 16, 4, 16, 6], 98.2, 38.5, 1.45, 1.09],
  ["C13 1-plinth", 1438, 87.63, [4, 25, 4, 16, 8], 92.9, 35.0, 2.32, 1.57],
  ["C13 bottom", 1699, 66.92, [6, 25, 4, 16, 8], 109.2, 36.6, 3.13, 1.24],
  ["C3 roof-3", 256, 129.24, [6, 16, 2, 12, 6], 136.7, 46.3, 1.14, 1.06],
  ["C3 3-2", 508, 104.48, [6, 16, 2, 12, 6], 141.3, 47.3, 0.8, 0.83],
  ["C3 2-1", 744, 104.48, [6, 16, 2, 12, 6], 121.3, 41.9, 0.97, 1.01],
  ["C3 1-plinth", 888, 114.51, [6, 16, 4, 16, 6], 123.3, 46.8, 1.58, 1.11],
  ["C3 bottom", 1118, 88.1, [6, 16, 4, 16, 6], 97.0, 38.1, 1.59, 1.22],
] as const;

describe.each(LIFTS)("Project II: %s", (_, P, Mx, [ends, endDia, sides, sideDia, tie], major, minor, needed, sum) => {
  const bars = bookBars(ends, endDia, sides, sideDia, tie);
  const lift = liftOf({ size: SIZE, materials: MATERIALS, forces: [[{ P, Mx }]] });

  // The book checks the minor axis's minimum eccentricity alone. Here it acts together with the frame's moment.
  it("has its capacities, and its sum with both moments at once", () => {
    const { bending, failed } = checked(lift, cageOf(bars));
    within(bending?.capacity.x, major * 1e6, 0.02);
    within(bending?.capacity.y, minor * 1e6, 0.02);
    within(bending?.sum, sum, 0.02);
    expect(failed.includes("Axial load with biaxial bending")).toBe(sum > 1);
  });

  it("needs its steel, for each moment alone", () => {
    const percent = (100 * columnSteelArea(bars)) / (230 * 500);
    const spare = (p: number): number => {
      const scaled = bars.map((bar) => ({ ...bar, dia: bar.dia * Math.sqrt(p / percent) }));
      const { x, y } = columnStrength({ size: SIZE, bars: scaled, fck: 20, fy: 415 }).about;
      return Math.min((x.under(P * 1e3)?.M ?? 0) - Mx * 1e6, (y.under(P * 1e3)?.M ?? 0) - 20 * P * 1e3);
    };
    within(spare(0.8) >= 0 ? 0.8 : findRoot(spare, 0.8, 6, 1e-4), needed, 0.01);
  });

  it("is given bars that carry both at once", () => {
    const [chosen] = chooseStack([[demandOf(lift)]], catalogueFor(MATERIALS)).reinforcement;
    expect(chosen && checked(lift, chosen).failed).toEqual([]);
    expect((100 * columnSteelArea(chosen?.bars ?? [])) / (230 * 500)).toBeGreaterThanOrEqual(needed);
  });
});
