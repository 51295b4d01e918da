import { momentInStrip, type Strip } from "@sariya/analysis";
import { itemAt, lookUp } from "@sariya/calc";
import type { Axis } from "@sariya/input";
import { describe, expect, it } from "vitest";
import { type AnalysedFloor, analysedFloor, type FloorFile, panelAt } from "./analysed.fixture.js";

/** 120 thick with 1 of finish and 2 imposed: 9 kN/m² factored, or 6 unloaded. */
const SLAB = { over: "all", thickness: 120, finish: 1, live: 2 };
const [FULL, DEAD] = [9, 6];

const stripsAt = (floor: AnalysedFloor, x: number, y: number, axis: Axis): Strip[] =>
  lookUp(floor.panels, panelAt(floor, x, y).id).strips.filter((strip) => strip.axis === axis);

/** In kN·m, at a distance in m. */
const hoggingAt = ({ cases, length }: Strip, x: number): number =>
  Math.max(0, ...cases.map((each) => -momentInStrip(each, length, 1000 * x))) / 1e6;

/** In kN·m: hogging at the start, the greatest sagging, and hogging at the end. */
function momentsOf(strip: Strip): number[] {
  const { cases, length } = strip;
  const places = Array.from({ length: 1001 }, (_, step) => (step * length) / 1000);
  const sagging = Math.max(0, ...cases.flatMap((each) => places.map((x) => momentInStrip(each, length, x))));
  return [hoggingAt(strip, 0), sagging / 1e6, hoggingAt(strip, length / 1000)];
}

const momentsAt = (file: FloorFile, x: number, y: number, axis: Axis): number[] =>
  momentsOf(itemAt(stripsAt(analysedFloor(file), x, y, axis), 0));

const near = (...values: number[]): unknown[] => values.map((value) => expect.closeTo(value, 2));

describe("one-way slabs", () => {
  it("a simple span takes wL²/8", () => {
    expect(momentsAt({ x: [3], y: [7], slabs: [SLAB] }, 1, 1, "x")).toEqual(near(0, (FULL * 9) / 8, 0));
  });

  it.each([
    [1.5, DEAD],
    [1, 4],
  ])("two equal spans, with %f of the dead load on the unloaded one", (minimumDead, light) => {
    const reaction = (FULL * 3) / 2 - ((FULL + light) * 3) / 16;
    expect(momentsAt({ x: [3, 3], y: [7], slabs: [SLAB], minimumDead }, 1, 1, "x")).toEqual(
      near(0, reaction ** 2 / (2 * FULL), (FULL * 9) / 8),
    );
  });

  it("three equal spans: 1/10 and 7/60 at the supports, 1/40 and 3/40 in the middle", () => {
    const support = 9 * (DEAD / 10 + (7 * 3) / 60);
    expect(momentsAt({ x: [3, 3, 3], y: [7], slabs: [SLAB] }, 4, 1, "x")).toEqual(
      near(support, 9 * (DEAD / 40 + (3 * 3) / 40), support),
    );
  });

  it("unequal spans and thicknesses satisfy the equation of three moments", () => {
    const slabs = [SLAB, { over: ["A/1", "B/2"], thickness: 160 }];
    const [a, b] = [4 / 160 ** 3, 1.5 / 120 ** 3];
    const support = (10.5 * 4 ** 2 * a + FULL * 1.5 ** 2 * b) / (8 * (a + b));
    const short = itemAt(stripsAt(analysedFloor({ x: [4, 1.5], y: [9], slabs }), 5, 1, "x"), 0);
    expect(hoggingAt(short, 0)).toBeCloseTo(support, 3);
    expect(hoggingAt(short, 1.4)).toBeGreaterThan(0);
  });

  it("a neighbour along part of an edge gives a continuous strip and a simple one", () => {
    const beams = [{ from: [3, 3.5], to: [6, 3.5], size: "230x300" }];
    const slabs = [
      { ...SLAB, span: "x" },
      {
        over: [
          [3, 3.5],
          [6, 7],
        ],
        open: true,
      },
    ];
    const strips = stripsAt(analysedFloor({ x: [3, 3], y: [7], beams, slabs }), 1, 1, "x");
    expect(strips.map(({ ends }) => ends[1].kind)).toEqual(["continuous", "discontinuous"]);
    expect(momentsOf(itemAt(strips, 1))).toEqual(near(0, (FULL * 9) / 8, 0));
  });

  it.each([{ span: "y" }, { sunk: 200 }])("a neighbour with %o gives no continuity", (neighbour) => {
    const slabs = [SLAB, { over: ["B/1", "C/2"], ...neighbour }];
    expect(momentsAt({ x: [3, 3], y: [7], slabs }, 1, 1, "x")).toEqual(near(0, (FULL * 9) / 8, 0));
  });

  it("a short roof span takes 3.75 kN on each metre's width", () => {
    const slabs = [{ over: "all", thickness: 120, use: "roof" }];
    const sagging = (1.5 * (4 * 1.5 + 3.75) * 1.5) / 8;
    expect(momentsAt({ x: [1.5], y: [7], slabs }, 1, 1, "x")).toEqual(near(0, sagging, 0));
  });
});

describe("two-way slabs", () => {
  it("4.13 by 5.13 with one short edge discontinuous, under 14.25 kN/m²", () => {
    const floor = analysedFloor({ x: [4.13, 4.13, 4.13], y: [5.13, 5.13], slabs: [{ ...SLAB, live: 5.5 }] });
    const tabulated = (axis: Axis): number[] => {
      const strip = itemAt(stripsAt(floor, 6, 1, axis), 0);
      return momentsOf({ ...strip, cases: strip.cases.slice(0, 1) });
    };
    expect(tabulated("x")).toEqual(near(11.97, 9.06, 11.97));
    expect(tabulated("y")).toEqual(near(0, 6.81, 8.99));
    expect(lookUp(floor.panels, panelAt(floor, 6, 1).id).corners).toEqual([1, 1, 0, 0]);
  });

  it("both panels take the larger moment at their shared edge", () => {
    const file = { x: [4, 2], y: [4], slabs: [SLAB] };
    const larger = 0.057 * FULL * 16;
    expect(momentsAt(file, 1, 1, "x")).toEqual(near(0, 0.043 * FULL * 16, larger));
    expect(momentsAt(file, 5, 1, "x")).toEqual(near(larger, 0.073 * FULL * 4, 0));
  });

  it("a one-way neighbour sags as a simple span, and hogs as much as the two-way panel", () => {
    expect(momentsAt({ x: [4, 1.5], y: [4], slabs: [SLAB] }, 5, 1, "x")).toEqual(
      near(0.057 * FULL * 16, (FULL * 1.5 ** 2) / 8, 0),
    );
  });

  it("a longer one-way neighbour hands it wL²/8", () => {
    const slabs = [SLAB, { over: ["B/1", "C/2"], span: "x" }];
    expect(momentsAt({ x: [3, 4], y: [3], slabs }, 1, 1, "x")[2]).toBeCloseTo((FULL * 16) / 8, 6);
  });

  it("a lone panel takes Table 26 on four columns, and Table 27 with a corner on beams", () => {
    expect(momentsAt({ x: [4], y: [4], slabs: [SLAB] }, 1, 1, "x")).toEqual(near(0, 0.056 * FULL * 16, 0));
    const beams = [{ from: [4, 0], to: [4, 4], size: "230x300" }];
    const floor = analysedFloor({
      x: [6],
      y: [4],
      beams,
      slabs: [
        SLAB,
        {
          over: [
            [4, 0],
            [6, 4],
          ],
          open: true,
        },
      ],
    });
    expect(momentsOf(itemAt(stripsAt(floor, 1, 1, "x"), 0))).toEqual(near(0, 0.062 * FULL * 16, 0));
    expect(lookUp(floor.panels, panelAt(floor, 1, 1).id).corners).toEqual([0, 0, 0, 0]);
  });
});

describe("cantilevers", () => {
  const withBalcony = (balcony: object, span = "y"): FloorFile => ({
    x: [7],
    y: [3, 3],
    slabs: [{ ...SLAB, span }],
    cantilevers: [{ from: "A/1", to: "B/1", width: 1.2, thickness: 120, use: "balcony", ...balcony }],
  });
  const root = (1.5 * (4 + 3) * 1.2 ** 2) / 2;

  it("the root takes wL²/2, and so does the slab behind, whose sagging it never relieves", () => {
    expect(momentsAt(withBalcony({}), 1, -1, "y")).toEqual(near(0, 0, root));
    const [start, sagging, end] = momentsAt(withBalcony({}), 1, 1, "y");
    const [, alone] = momentsAt({ ...withBalcony({}), cantilevers: undefined }, 1, 1, "y");
    expect([start, sagging, end]).toEqual(near(root, alone ?? 0, (FULL * 9) / 8));
  });

  it("a quarter of the root moment carries over to the next support", () => {
    const line = itemAt(stripsAt(analysedFloor(withBalcony({})), 1, 1, "y"), 0).line?.working;
    expect(line?.held[0]?.moments.map((moment) => moment / 1e6)).toEqual(near(root, -root / 4, 0));
  });

  it("on a short balcony the edge load governs", () => {
    const moment = 1.5 * ((4 * 0.6 ** 2) / 2 + 1.5 * 0.6);
    expect(momentsAt(withBalcony({ width: 0.6 }), 1, -0.3, "y")[2]).toBeCloseTo(moment, 6);
  });

  it("a parapet loads the tip and the edge strip, and is pushed both ways", () => {
    const width = (0.6 * (1.2 - 0.115)) / 2 + 0.1;
    const moment = root + 1.5 * (((2 / width) * 1.2 ** 2) / 2 + 2 * 1.2 + 0.75);
    expect(momentsAt(withBalcony({ wall: "parapet" }), 1, -1, "y")).toEqual(near(1.125, 1.125, moment));
  });

  it("a slab that spans along the root balances it by its weight", () => {
    const strip = itemAt(stripsAt(analysedFloor(withBalcony({}, "x")), 1, 1, "y"), 0);
    const reach = Math.sqrt((2 * root) / DEAD);
    expect([0, reach / 2, reach, 2.5].map((x) => hoggingAt(strip, x))).toEqual(near(root, root / 4, 0, 0));
  });
});
