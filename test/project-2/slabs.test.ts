import { itemAt } from "@sariya/calc";
import { is456 } from "@sariya/codes";
import { slabBarsName, slabBarsOf } from "@sariya/design";
import { describe, expect, it } from "vitest";
import { steelFor } from "../../packages/design/src/slab/section.js";
import { type DesignedFloor, designedFloor, slabChecks } from "../slabs/designed.fixture.js";

// Shah and Karve, Project II, section 8.6: slabs 110 thick, continuous over eight spans of 3.05 m.
const bookFloor = (finish: number, live: number): DesignedFloor =>
  designedFloor({
    x: Array.from({ length: 8 }, () => 3.05),
    y: [6.2],
    slabs: [{ over: "all", thickness: 110, finish, live }],
    materials: { concrete: "M20", steel: "Fe415", links: { 6: "Fe250" }, slabs: { cover: 15 } },
  });

const withinOnePerCent = (value: number, expected: number): void =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(0.01);

describe.each([
  { name: "Roof S1", finish: 2.5, live: 1.5, wu: 10.125, Mu: 9.42, Ast: 313, spacing: 160 },
  { name: "Floor S2", finish: 1, live: 4, wu: 11.625, Mu: 10.81, Ast: 363, spacing: 130 },
])("$name", ({ finish, live, wu, Mu, Ast, spacing }) => {
  const floor = bookFloor(finish, live);
  const { slab } = floor.at(1, 1);

  it("carries the book's load", () => {
    expect(Math.max(...itemAt(slab.strips, 0).cases.map(({ w }) => w))).toBeCloseTo(wu, 6);
  });

  it("needs the book's steel for the book's moment, at its d of 90", () => {
    withinOnePerCent(steelFor(slab, 415, Mu * 1e6, 90), Ast);
    expect(is456.slabSteelArea({ phi: 8, b: 1000, s: spacing })).toBeGreaterThanOrEqual(
      steelFor(slab, 415, Mu * 1e6, 90),
    );
  });

  it("needs 165 mm² of mild distribution steel, and gets 6 mm bars at 170", () => {
    const least = slabChecks(slab).find(({ title }) => title.startsWith("Least distribution steel"));
    expect(least?.demand).toBeCloseTo(165, 6);
    expect(slabBarsName(slab.distribution)).toBe("R6 @ 170");
  });

  it("passes at the book's thickness", () => {
    expect(floor.members.flatMap(({ verdict }) => verdict.failures)).toEqual([]);
  });
});

describe("the floor slab's first inner support, where wL²/10 is too little", () => {
  const { slab } = bookFloor(1, 4).at(1, 1);
  const support = itemAt(
    slabBarsOf(slab).filter(({ face, moment }) => face === "top" && moment.under),
    0,
  );

  it("needs 386 mm² for the 11.43 kN·m of IS 456 Table 12", () => {
    withinOnePerCent(steelFor(slab, 415, 11.43e6, 90), 386);
  });

  it("is designed for the exact moment, which is greater still", () => {
    // The coefficients of a long row of equal spans: 0.1057 for dead load, 0.1197 for patterned load.
    withinOnePerCent(support.moment.value / 1e6, (0.1057 * 5.625 + 0.1197 * 6) * 3.05 ** 2);
    expect(support.area).toBeGreaterThan(386);
  });
});
