import { itemAt } from "@sariya/calc";
import type { Design } from "@sariya/design";
import { beamSchedule } from "@sariya/schedules";
import { type Block, calculationDocument } from "@sariya/sheets";
import { describe, expect, it } from "vitest";
import { designOf } from "../stages.js";
import { type BeamResult, beamResults } from "./beams.js";

/** Two floors, symmetrical about x = 8.5. The beams along x are mirror images; each outer bay has a secondary beam. */
const building = (beams: string, analysis = "{ redistribution: 15 }"): string => `
format: 1
project: { name: Twin blocks }
materials: { concrete: M25, steel: Fe500 }
soil: { bearing: 250, depth: 1.5 }
analysis: ${analysis}
grid: { x: { A: 0, B: 4.5, C: 7.5, D: 9.5, E: 12.5, F: 17 }, y: { 1: 0, 2: 4 } }
levels: [{ name: First, at: 3, plan: floor }, { name: Roof, at: 6, plan: floor }]
columns: [{ at: grid, size: 400x400 }]
plans:
  floor:
    beams:
${["A/1 C/1", "A/2 C/2", "D/1 F/1", "D/2 F/2", ...[..."ABCDEF"].map((line) => `${line}/1 ${line}/2`)]
  .map((ends) => `      - { from: ${ends.replace(" ", ", to: ")}${beams} }`)
  .join("\n")}
      - { from: [1.5, 0], to: [1.5, 4], size: 230x300 }
      - { from: [15.5, 0], to: [15.5, 4], size: 230x300 }
    slabs: [{ over: all, live: 4, thickness: 125 }]
`;

const design = designOf(building(", size: 230x400"));
const results = beamResults(design);

const beamBlocks = (of: Design): Block[] =>
  calculationDocument(of)
    .chapters.filter(({ title }) => title === "Beams")
    .flatMap(({ sections }) => sections.flatMap(({ blocks }) => blocks));

function spanFrom(x: number): BeamResult {
  return itemAt(
    results.filter(({ level, from, to }) => level === "First" && from[0] === x && from[1] === 0 && to[1] === 0),
    0,
  );
}

it("gives enough to check each span's bending and shear without the program", () => {
  expect(results).toHaveLength(32);
  for (const { status, b, D, fck, fy, clear, stations, bars, links } of results) {
    expect(status).toBe("pass");
    for (const { x, hogging, sagging, shear, bf } of stations.filter((at) => at.x >= clear[0] && at.x <= clear[1])) {
      for (const [face, moment, width] of [
        ["top", hogging, b],
        ["bottom", sagging, bf],
      ] as const) {
        const present = bars.filter((set) => set.face === face && set.from <= x && x <= set.to);
        const forces = present.map(({ count, dia }) => (0.87 * fy * count * Math.PI * dia ** 2) / 4);
        const pull = forces.reduce((total, force) => total + force);
        const d =
          present.reduce(
            (total, { depth }, set) => total + itemAt(forces, set) * (face === "top" ? D - depth : depth),
            0,
          ) / pull;
        expect(pull * (d - (0.42 * pull) / (0.36 * fck * width))).toBeGreaterThan(moment * 1e6);
      }
      if (Math.min(x - clear[0], clear[1] - x) < D / 1000) continue;
      const { dia, legs, spacing } = itemAt(
        links.filter(({ from, to }) => from <= x && x <= to),
        0,
      );
      // Two 12 mm bars are the least, for which Table 19 gives 0.35 or more here.
      expect((0.35 * b + (0.87 * 415 * legs * Math.PI * dia ** 2) / 4 / spacing) * (D - 45)).toBeGreaterThan(
        shear * 1e3,
      );
    }
  }
});

describe("mirror images", () => {
  const [west, east] = [spanFrom(0), spanFrom(12.5)];

  it("share a group, with the bars and hangers end for end", () => {
    expect(east.group).toBe(west.group);
    const extents = west.bars.map(({ from, to }) => [expect.closeTo(4.5 - to, 3), expect.closeTo(4.5 - from, 3)]);
    expect(east.bars.map(({ from, to }) => [from, to])).toEqual(extents);
    expect([west, east].map(({ hangers }) => hangers.map(({ x }) => x))).toEqual([[1.5], [3]]);
  });

  it("share a row of the schedule, which marks one of them as reversed", () => {
    const row = beamSchedule(design).rows.find(({ cells }) => cells[0] === west.group && cells[3] === 4500);
    const names = String(row?.cells[2]).split(/[:;,] /);
    const [own, reversed] = String(row?.cells[10]).includes("at 1500") ? [west, east] : [east, west];
    expect(names).toEqual(expect.arrayContaining([own.mark, `${reversed.mark} (R)`]));
    for (const { count, dia } of west.bars) expect(row?.cells.join(" ")).toContain(`${count}T${dia}`);
  });
});

it("prints each design force as its factors times its case forces", () => {
  const rows = beamBlocks(design).flatMap((block) =>
    block.kind === "table" && block.table.title.startsWith("Design forces") ? block.table.rows : [],
  );
  expect(rows.length).toBeGreaterThan(8);
  for (const { cells } of rows) {
    const [, share = "1", terms = cells[3]] = /^(0\.7) × \((.*)\)$/.exec(String(cells[3])) ?? [];
    const products = String(terms)
      .split(" + ")
      .map((term) =>
        term
          .replace(/[()]/g, "")
          .replace("−", "-")
          .split(" × ")
          .reduce((product, factor) => product * Number(factor), 1),
      );
    expect(Number(share) * products.reduce((total, product) => total + product)).toBeCloseTo(
      Number.parseFloat(String(cells[4])),
      0,
    );
  }
});

describe("beams too small for their load", () => {
  const heavy = ", loads: [{ dead: 90, live: 0 }]";

  it("grow until they pass, if the file gives no size", () => {
    const grown = beamResults(designOf(building(heavy, "{ bracing: braced }")));
    expect(grown.filter(({ status }) => status !== "pass")).toEqual([]);
    expect(Math.max(...grown.map(({ D }) => D))).toBeGreaterThan(380);
  });

  it("keep a given size, and fail in the schedule and on the sheets with a remedy", () => {
    const failing = designOf(building(`, size: 230x300${heavy}`));
    expect(failing.beams.growth).toEqual([]);
    expect(beamSchedule(failing).rows.some(({ emphasis }) => emphasis === "failing")).toBe(true);
    const checks = beamBlocks(failing).flatMap((block) => (block.kind === "check" ? block.check : []));
    expect(checks).toContainEqual(
      expect.objectContaining({ passes: false, remedy: expect.stringContaining("Deepen") }),
    );
  });
});
