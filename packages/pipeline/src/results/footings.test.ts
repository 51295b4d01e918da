import { itemAt } from "@sariya/calc";
import { calculationDocument } from "@sariya/sheets";
import { describe, expect, it } from "vitest";
import { designOf } from "../stages.js";
import { columnResults } from "./columns.js";
import { type FootingResult, footingResults } from "./footings.js";

/** One storey on two unequal bays, with no plinth beams: the bases have moments, and the columns sway. */
const shed = (more = ""): string => `
materials: { concrete: M25, steel: Fe500 }
soil: { bearing: 120, depth: 1.5 }
grid: { x: [5, 3], y: [4] }
levels: [{ name: Roof, at: 3.3, plan: roof }]
columns: [{ at: grid, size: 450x300 }]
plans:
  roof:
    beams: [{ along: grid }]
    slabs: [{ over: all, use: office }]
${more}`;

const first = (text: string): FootingResult => itemAt(footingResults(designOf(text)), 0);

describe("a footing's results", () => {
  const design = designOf(shed());
  const results = footingResults(design);

  it("are enough to find its pressure again", () => {
    expect(results.map(({ status }) => status)).toEqual(Array(6).fill("pass"));
    for (const { size, depth, serviceForces, pressure } of results) {
      const [x, y] = [size[0] / 1e3, size[1] / 1e3];
      const corners = serviceForces.map(
        ({ P, Mx, My }) =>
          P / (x * y) + 0.025 * depth + (6 * Math.abs(Mx)) / (x * y * y) + (6 * Math.abs(My)) / (y * x * x),
      );
      expect(pressure).toBeCloseTo(Math.max(...corners), 2);
      expect(pressure).toBeLessThanOrEqual(120);
    }
  });

  it("give bars that resist the factored moment at each face", () => {
    for (const { size, forces, bars } of results) {
      for (const { direction, count, dia, d } of bars) {
        const [L, B, column] = direction === "x" ? [size[0], size[1], 450] : [size[1], size[0], 300];
        const edge = forces.map(
          ({ P, Mx, My }) => (1e3 * P) / L + (6e6 * Math.abs(direction === "x" ? My : Mx)) / L ** 2,
        );
        const force = (0.87 * 500 * count * Math.PI * dia ** 2) / 4;
        expect(force * (d - (0.42 * force) / (0.36 * 25 * B))).toBeGreaterThan(
          (Math.max(...edge) * (L - column) ** 2) / 8,
        );
      }
    }
  });

  it("show forces that are their factors times their cases", () => {
    for (const { base, cases } of design.footings.groups.flatMap(({ members }) => members)) {
      for (const { terms, forces } of [...base.service, ...base.collapse]) {
        for (const force of ["P", "Mx", "My"] as const) {
          const parts = terms.map(
            (term) => term.factor * (cases.find(({ name }) => name === term.case)?.forces[force] ?? Number.NaN),
          );
          expect(parts.reduce((a, b) => a + b)).toBeCloseTo(forces[force], 3);
        }
      }
    }
  });

  it("are all in the chapter, with the checks that were made in design", () => {
    const sections = calculationDocument(design).chapters.find(({ title }) => title === "Footings")?.sections ?? [];
    const marks = sections.flatMap(({ title }) => title.match(/\bF\d+/g) ?? []);
    expect(marks.sort()).toEqual(results.map(({ mark }) => mark).sort());
    const checks = sections.flatMap(({ blocks }) =>
      blocks.flatMap((block) => (block.kind === "check" ? [block.check] : [])),
    );
    const most = Math.max(...checks.filter(({ kind }) => kind === "strength").map(({ utilisation }) => utilisation));
    expect(most).toBeCloseTo(Math.max(...results.map(({ utilisation }) => utilisation)), 3);
  });
});

it("a slender column that sways adds its additional moment at a fixed base, and not at a pinned or braced one", () => {
  const { forces, serviceForces } = first(shed());
  const [factored] = forces.filter(({ combination }) => /^1.5 D \+ 1.5 L\b/.test(combination));
  const [service] = serviceForces.filter(({ combination }) => /^D \+ L\b/.test(combination));
  // At least that of 1.2 times a clear height of 4.2 m, on the 300 side.
  const least = ((factored?.P ?? Number.NaN) * 0.3 * ((1.2 * 4.2) / 0.3) ** 2) / 2000;
  expect(Math.abs(factored?.Mx ?? Number.NaN) - 1.5 * Math.abs(service?.Mx ?? Number.NaN)).toBeGreaterThan(least);
  for (const analysis of ["{ base: pinned }", "{ bracing: braced }"]) {
    expect(first(shed(`analysis: ${analysis}`)).forces.filter(({ combination }) => combination.includes("Ax"))).toEqual(
      [],
    );
  }
});

it("pads are flat unless the file asks for sloped ones", () => {
  expect([first(shed()).kind, first(shed("footings: { kind: sloped }")).kind]).toEqual(["flat", "sloped"]);
});

it("a footing's results hold the file's safe pressure, the cover and the column's bars as starters", () => {
  const design = designOf(shed());
  const { safePressure, cover, starters } = itemAt(footingResults(design), 0);
  expect([safePressure, cover]).toEqual([120, 50]);
  expect(starters.bars).toEqual(itemAt(columnResults(design), 0).bars);
});

it("the sheet shows the full service load, and says where a patterned third of the dead load is", () => {
  const chapter = (more: string): string =>
    JSON.stringify(calculationDocument(designOf(shed(more))).chapters.find(({ title }) => title === "Footings"));
  const patterned = chapter("analysis: { minimumDead: 1 }");
  expect(patterned).toMatch(/"D \+ L[^"]*","in service, fully loaded"/);
  expect(patterned).toContain("the other 0.3333 of the dead load");
  expect(chapter("")).not.toContain("of the dead load is patterned");
});
