import { analyse } from "@sariya/analysis";
import { itemAt, lookUp } from "@sariya/calc";
import { type Design, designColumns } from "@sariya/design";
import { readBuilding } from "@sariya/input";
import { planStructure } from "@sariya/planning";
import { columnSchedule } from "@sariya/schedules";
import { takeDown } from "@sariya/takedown";
import { describe, expect, it } from "vitest";
import { columnResults } from "../../packages/pipeline/src/results/columns.js";
import { columnChapter, columnScheduleChapter } from "../../packages/sheets/src/column/index.js";

interface Options {
  columns?: string;
  beams?: string;
  analysis?: string;
  materials?: string;
  live?: number;
}

/** One square bay of three storeys, with C1 at the origin. Only the columns are designed. */
function designed(options: Options = {}): Design {
  const { columns = "{ at: grid, size: 300x450 }", beams = "{ along: grid, size: 230x450 }", live = 3 } = options;
  const building = readBuilding(`
format: 1
project: { name: Bay }
materials: { concrete: M25, steel: Fe500, ${options.materials ?? "exposure: mild"} }
soil: { bearing: 200, depth: 1.5 }
analysis: { ${options.analysis ?? "bracing: braced"} }
grid: { x: [5], y: [5] }
levels:
  - { name: First, at: 3, plan: floor }
  - { name: Second, at: 6, plan: floor }
  - { name: Roof, at: 9, plan: floor }
columns: [{ at: A/1, mark: C1 }, { at: B/2, mark: C4 }, ${columns}]
plans:
  floor:
    beams: [${beams}]
    slabs: [{ over: all, live: ${live}, thickness: 150 }]
`);
  const actions = analyse(takeDown(planStructure(building)));
  return { actions, columns: designColumns(actions) } as Design;
}

const failuresOf = ({ columns }: Design): string[] =>
  [...columns.outcomes.values()].flatMap(({ verdict }) => verdict.failures.map(({ title }) => title));

const liftsOf = (design: Design, mark: string) => columnResults(design).filter((lift) => lift.mark === mark);

describe("the columns of a building", () => {
  it("share a group when turned, and each gets the bars its own way round", () => {
    const design = designed({ columns: "{ at: grid, size: 300x450 }, { at: B/2, size: 450x300 }" });
    expect(failuresOf(design)).toEqual([]);
    expect(design.columns.groups).toHaveLength(1);
    const [plain, turned] = [itemAt(liftsOf(design, "C1"), 0), itemAt(liftsOf(design, "C4"), 0)];
    expect(turned.size).toEqual([450, 300]);
    expect(turned.bars).toEqual(plain.bars.map(({ x, y, dia }) => ({ x: y, y: x, dia })));
    expect(columnSchedule(design).rows[0]?.cells.slice(0, 3)).toEqual(["CG1", "C1, C2, C3", "C4"]);
  });

  it("report lengths by the direction of sway", () => {
    const beams = "{ along: grid, size: 230x450 }, { from: A/1, to: B/1, size: 230x600 }";
    const lift = itemAt(liftsOf(designed({ beams }), "C1"), 1);
    expect(lift).toMatchObject({ level: "Second", at: [0, 0], unsupported: [2.4, 2.55] });
    expect(lift.effective[0]).toBeLessThan(lift.effective[1]);
    expect(lift.links).toMatchObject([{ dia: 8, from: 0, to: 3 }]);
  });

  it("take dowels where the size steps, and the schedule and its detail show them", () => {
    const design = designed({ columns: "{ at: grid, size: 450x600, sizes: { Roof: 300x300 } }" });
    expect(failuresOf(design)).toEqual([]);
    const { columns, rows } = columnSchedule(design);
    const cell = (heading: string) => rows.at(-1)?.cells[columns.findIndex((column) => column.heading === heading)];
    expect(cell("dowels")).toBe(cell("all"));
    expect(JSON.stringify(columnScheduleChapter(design))).toContain("Lap with dowels");
  });

  it("end at the roof in a leg that the schedule gives", () => {
    const design = designed({ beams: "{ along: grid, size: 230x450 }, { from: A/1, to: B/1, size: 230x400 }" });
    const { columns, rows } = columnSchedule(design);
    const bent = columns.flatMap(({ over }, index) => (over?.startsWith("Bent") ? [rows.at(-1)?.cells[index]] : []));
    const [bars, leg, into] = bent;
    const dia = Number(/T(\d+)/.exec(String(bars))?.[1]);
    // Ld is 48.5 φ. The bar rises 400 − 75, and its bend is worth 8 φ in place of 14 φ of straight bar.
    expect(leg).toBeGreaterThanOrEqual(54.5 * dia - 325);
    expect(into).toBe("beams");
  });

  it("report their cover, bracing, laps and bends", () => {
    const lifts = liftsOf(designed(), "C1");
    expect(lifts.map(({ lap }) => lap?.crank?.height)).toEqual([undefined, 450, 450]);
    expect(lifts.at(-1)).toMatchObject({ cover: 40, braced: [true, true], bends: { bars: lifts.at(-1)?.bars } });
    expect(liftsOf(designed({ analysis: "bracing: sway" }), "C1")[0]?.braced).toEqual([false, false]);
  });

  it("give each lift a line for shear that a checker can multiply out", () => {
    const design = designed();
    const rows = columnChapter(design)
      .sections.flatMap(({ blocks }) => blocks)
      .flatMap((block) => (block.kind === "table" && block.table.title.includes("in shear") ? block.table.rows : []));
    expect(rows).toHaveLength(12);
    for (const { cells } of rows) {
      const [, where, P, web, tau, delta, concrete] = cells;
      const [b = 0, d = 0] = String(web).split(" × ").map(Number);
      expect(where).toMatch(/^[xy], (top|bottom), 1.5 D/);
      expect(delta).toBeCloseTo(Math.min(1.5, 1 + (3 * Number(P)) / (300 * 450 * 25)));
      expect((Number(delta) * Number(tau) * b * d) / Number(concrete)).toBeCloseTo(1, 2);
    }
  });

  it("ask to grow only if unsized, and only if that can help", () => {
    expect(designed({ columns: "{ at: grid }", live: 20 }).columns.growth).toHaveLength(4);
    expect(designed({ columns: "{ at: grid, size: 230x230 }", live: 20 }).columns.growth).toEqual([]);
    const exposed = designed({ columns: "{ at: grid }", live: 1, materials: "exposure: severe" });
    expect(failuresOf(exposed)).toContain("Least grade of concrete, severe exposure");
    expect(exposed.columns.growth).toEqual([]);
  });

  it("ask for deeper beams instead, where shallow ones leave them to sway", () => {
    const swaying = { columns: "{ at: grid, size: 380x380 }", analysis: "bracing: sway, base: pinned", live: 20 };
    const { growth } = designed({ ...swaying, beams: "{ along: grid }" }).columns;
    expect(new Set(growth.map(({ by }) => by))).toEqual(new Set(["depth"]));
    expect(designed({ ...swaying, beams: "{ along: grid, size: 230x380 }" }).columns.growth).toEqual([]);
  });

  it("show every failure on the sheets, with no number that is not one", () => {
    const design = designed({ columns: "{ at: grid, size: 230x230 }", live: 20, analysis: "bracing: sway" });
    const blocks = columnChapter(design).sections.flatMap((section) => section.blocks);
    const listed = blocks.flatMap((block) =>
      block.kind === "table" && block.table.title.startsWith("Failures") ? block.table.rows : [],
    );
    expect(listed.length).toBeGreaterThan(0);
    expect(listed).toHaveLength(failuresOf(design).length);
    JSON.stringify([blocks, columnResults(design)], (key, value) => {
      if (typeof value === "number") expect(value, key).not.toBeNaN();
      return value;
    });
  });

  it("print design forces that are the printed factors times the printed cases", () => {
    const design = designed({ analysis: "bracing: sway" });
    const forces = columnChapter(design).sections[0]?.blocks.find((block) => block.kind === "table");
    const rows = forces?.kind === "table" ? forces.table.rows : [];
    const cases = new Map(rows.map(({ cells }) => [String(cells[0]).split(":")[0], cells.map(Number)]));
    const totals = rows.filter(({ emphasis }) => emphasis === "total");
    expect(totals.length).toBeGreaterThan(0);
    for (const { cells } of totals) {
      const terms = String(cells[0])
        .split(" + ")
        .map((term) => term.split(" ").reverse());
      for (let force = 1; force < cells.length; force++) {
        const parts = terms.map(([name, factor = "1"]) => Number(factor) * itemAt(lookUp(cases, name), force));
        expect(parts.reduce((a, b) => a + b)).toBeCloseTo(Number(cells[force]), 2);
      }
    }
  });
});
